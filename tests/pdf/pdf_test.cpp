#include "dodona/pdf/fitted_set.hpp"
#include "dodona/pdf/lepton_distribution.hpp"
#include "support.hpp"

namespace dodona {
namespace {

TEST(Cteq5l, IsWithinOnePercentOfTheReference) {
  const HadronDistribution proton = proton_set(Settings().config().pdf);
  constexpr std::array ids{21, 1, 2, -1, -2, 3, 4};
  struct Row {
    double x, q2;
    std::array<double, 7> xf;
  };
  // From PYTHIA 6.4.28.
  for (const Row& row : {Row{0.2452, 4.999, {0.3800, 0.2981, 0.6241, 0.04848, 0.03166, 0.01846, 0.002381}},
                         {1.025e-4, 177.3, {77.31, 2.070, 2.065, 2.067, 2.037, 1.917, 1.744}},
                         {0.01885, 1130, {4.835, 0.5077, 0.6083, 0.3415, 0.3221, 0.2393, 0.1615}}}) {
    for (std::size_t i = 0; i < ids.size(); ++i) EXPECT_NEAR(proton.at(row.x, row.q2)[ids[i]] / row.xf[i], 1, 0.01);
  }
}

TEST(ProtonSets, ObeyTheSumRules) {
  for (const char* card : {"pdf.proton = cteq5l", "MSTP(52)=2; MSTP(51)=10042"}) {
    const HadronDistribution proton = proton_set(settings_of(card).config().pdf);
    double momentum = 0;
    double up = 0;
    double down = 0;
    constexpr double step = 0.005;
    for (int i = 0; i < 2760; ++i) {
      const double x = std::exp(-(i + 0.5) * step);
      const Densities xf = proton.at(x, 100);
      momentum += x * (xf[pdg::gluon] + xf.quarks()) * step;
      if (x < 2e-4) continue;  // where the valence quarks of CTEQ5L drown in the error of its sea
      up += (xf[2] - xf[-2]) * step;
      down += (xf[1] - xf[-1]) * step;
    }
    EXPECT_NEAR(momentum, 1, 0.02) << card;
    EXPECT_NEAR(up, 2, 0.2) << card;
    EXPECT_NEAR(down, 1, 0.1) << card;
  }
}

TEST(ProtonSets, VanishTowardsXOfOne) {
  for (const char* card : {"pdf.proton = cteq5l", "pdf.proton = cteq6l1"}) {
    const HadronDistribution proton = proton_set(settings_of(card).config().pdf);
    for (int i = 0; i < 1000; ++i) {
      for (const double q2 : {0.5, 3.0, 30.0, 1e4, 1e10}) {
        const Densities xf = proton.at(0.95 + 5e-5 * i, q2);
        ASSERT_LT(xf[pdg::gluon] + xf.quarks(), 0.003) << card;
      }
    }
  }
}

TEST(HadronDistribution, OfAnAntineutronFollowsFromTheProton) {
  const HadronDistribution proton = proton_set(Settings().config().pdf);
  HadronDistribution antineutron = proton;
  antineutron.exchange_up_and_down();
  antineutron.conjugate();
  EXPECT_EQ(antineutron.at(0.3, 50)[-pdg::down], proton.at(0.3, 50)[pdg::up]);
  EXPECT_EQ(antineutron.at(0.3, 50)[pdg::up], proton.at(0.3, 50)[-pdg::down]);
}

TEST(LeptonDistribution, HasTheReferenceValues) {
  const LeptonDistribution electron(0.00051, 0.00729735);
  EXPECT_NEAR(electron.xf(1e-5, 100), 2727.67, 0.1);
  EXPECT_NEAR(electron.xf(1 - 0.1471, 300), 4.20617e-3, 1e-7);
}

}  // namespace
}  // namespace dodona
