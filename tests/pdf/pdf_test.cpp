#include <fmt/format.h>

#include "dodona/pdf/hadron_sets.hpp"
#include "dodona/pdf/lepton_distribution.hpp"
#include "dodona/pdf/photon_distribution.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

HadronDistribution partons_of(int hadron, const std::string& card = "") {
  return hadron_distribution(hadron, settings_of(card).config());
}

/// The number of quarks less that of antiquarks.
double net_number(const HadronDistribution& partons, int quark) {
  double sum = 0;
  for (int i = 0; i < 1700; ++i) {
    const Densities xf = partons.at(std::exp(-(i + 0.5) * 0.005), 20);
    sum += (xf[quark] - xf[-quark]) * 0.005;
  }
  return sum;
}

/// An LHAPDF6 grid with x g = (1 - x)^3 ln(Q) and x u = sqrt(x) (1 - x).
std::string mock_grid() {
  std::vector<double> xs;
  for (int i = 0; i <= 200; ++i) xs.push_back(std::pow(1e-5, square(1 - i / 200.0)));
  std::string text = fmt::format("Format: lhagrid1\n---\n{}\n2 4 8 16 32 64\n21 2\n", fmt::join(xs, " "));
  for (const double x : xs) {
    for (const double q : {2, 4, 8, 16, 32, 64})
      text += fmt::format("{} {}\n", std::pow(1 - x, 3) * std::log(q), std::sqrt(x) * (1 - x));
  }
  return text + "---\n";
}

TEST(LhapdfSet, IsFoundByNameNumberAndPath) {
  const Scratch scratch;
  create_directory(scratch.path("Mock"));
  scratch.write("Mock/Mock.info", "SetIndex: 70000\nNumMembers: 2\nAlphaS_Lambda4: 0.25\n");
  scratch.write("Mock/Mock_0001.dat", mock_grid());
  setenv("LHAPDF_DATA_PATH", scratch.path().c_str(), 1);
  for (const std::string& card :
       std::vector<std::string>{"pdf.proton = Mock/1", "MSTP(52)=2; MSTP(51)=70001",
                                "pdf.proton = " + scratch.path("Mock/Mock_0001.dat").string()}) {
    const Densities xf = partons_of(pdg::proton, card).at(0.2, 100);
    EXPECT_NEAR(xf[pdg::gluon], 0.512 * std::log(10.0), 1e-3) << card;
    EXPECT_NEAR(xf[pdg::up], 0.8 * std::sqrt(0.2), 1e-3) << card;
    EXPECT_EQ(ProtonSetInfo(settings_of(card).config()).lambda4, 0.25);
  }
  EXPECT_THAT(error_of([] { partons_of(pdg::proton, "pdf.proton = Mock"); }), HasSubstr("Mock_0000.dat"));
  EXPECT_THAT(error_of([] { partons_of(pdg::proton, "pdf.proton = Other"); }), HasSubstr("LHAPDF_DATA_PATH"));
  scratch.write("Mock/Mock_0001.dat", mock_grid().substr(0, 20000));
  EXPECT_THAT(error_of([] { partons_of(pdg::proton, "pdf.proton = Mock/1"); }), HasSubstr("Mock_0001.dat:"));
  unsetenv("LHAPDF_DATA_PATH");
}

TEST(HadronSets, HoldTheValenceQuarksOfTheirHadron) {
  for (const int hadron : {211, -211, 321, -311, 3122, 3334, -3222}) {
    const HadronDistribution partons = partons_of(hadron);
    for (const int quark : {pdg::down, pdg::up, pdg::strange})
      EXPECT_NEAR(net_number(partons, quark), pdg::net_quarks(hadron, quark), 0.15) << hadron;
  }
}

TEST(Cteq5l, IsWithinOnePercentOfTheReference) {
  const HadronDistribution proton = partons_of(pdg::proton);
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
    const HadronDistribution proton = partons_of(pdg::proton, card);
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
    const HadronDistribution proton = partons_of(pdg::proton, card);
    for (int i = 0; i < 1000; ++i) {
      for (const double q2 : {0.5, 3.0, 30.0, 1e4, 1e10}) {
        const Densities xf = proton.at(0.95 + 5e-5 * i, q2);
        ASSERT_LT(xf[pdg::gluon] + xf.quarks(), 0.003) << card;
      }
    }
  }
}

TEST(HadronDistribution, OfAnAntineutronFollowsFromTheProton) {
  const HadronDistribution proton = partons_of(pdg::proton);
  const HadronDistribution antineutron = partons_of(-pdg::neutron);
  EXPECT_EQ(antineutron.at(0.3, 50)[-pdg::down], proton.at(0.3, 50)[pdg::up]);
  EXPECT_EQ(antineutron.at(0.3, 50)[pdg::up], proton.at(0.3, 50)[-pdg::down]);
}

TEST(LeptonDistribution, HasTheReferenceValues) {
  const LeptonDistribution electron(0.00051, 0.00729735, Settings().config().pdf);
  EXPECT_NEAR(electron.xf(1e-5, 100), 2727.67, 0.1);
  EXPECT_NEAR(electron.xf(1 - 0.1471, 300), 4.20617e-3, 1e-7);
}

TEST(DampedPartons, HaveTheReferenceValuesInEachRegion) {
  struct Row {
    int hadron;
    double x, q2, gluon, up, antiup;
  };
  // From PYPDFL of PYTHIA 6.4.28.
  for (const Row& row : {Row{2212, 0.3, 0.3, 0.13257, 0.38224, 0.01053}, Row{2212, 1e-3, 0.3, 0.41112, 0.05353, 0.0447},
                         Row{2212, 1e-3, 8, 12.156, 0.50908, 0.44547}, Row{211, 0.01, 1, 1.6297, 0.09888, 0.05481}}) {
    const Densities xf = partons_of(row.hadron, "MSTP(57)=3").at(row.x, row.q2);
    EXPECT_NEAR(xf[pdg::gluon] / row.gluon, 1, 0.005);
    EXPECT_NEAR(xf[pdg::up] / row.up, 1, 0.005);
    EXPECT_NEAR(xf[-pdg::up] / row.antiup, 1, 0.005);
  }
  EXPECT_EQ(partons_of(pdg::proton, "MSTP(57)=2").at(0.01, 0)[pdg::up], 0);
  EXPECT_EQ(partons_of(pdg::proton, "MSTP(57)=2").at(0.01, 100).values, partons_of(pdg::proton).at(0.01, 100).values);
  EXPECT_EQ(partons_of(pdg::pion, "MSTP(57)=2").at(0.01, 1).values, partons_of(pdg::pion).at(0.01, 1).values);
  EXPECT_THAT(generator_of(lep, "MSTP(57)=2").info().notes, testing::Contains(HasSubstr("damps neither")));
}

TEST(LhapdfSet, GivesAnUndividedPhoton) {
  const Scratch scratch;
  scratch.write("Mock_0000.dat", mock_grid());
  const std::string set = "photons.set = " + scratch.path("Mock_0000.dat").string();
  const PhotonDistribution photon(settings_of(set).config());
  EXPECT_NEAR(photon.at(PhotonClass::resolved, 0.2, 100, 0)[-pdg::up], 0.8 * std::sqrt(0.2), 1e-3);
  const std::string jets =
      "beams.a gamma; beams.b p; beams.cm_energy 200; MSTP(14)=1; CKIN(3)=10; MSTP(81)=0; MSTP(56)=2\n";
  EXPECT_GT(generator_of(jets, set).event(0).particles.size(), 20);
  EXPECT_THAT(error_of_card(jets), HasSubstr("needs an LHAPDF set"));
  EXPECT_THAT(error_of_card(jets + "MSTP(55)=5003"), HasSubstr("LHAPDF_DATA_PATH"));
  scratch.write("Mock.info", "Particle: 2212\n");
  EXPECT_THAT(error_of_card(jets + set), HasSubstr("a set for the particle 2212, not 22"));
}

}  // namespace
}  // namespace dodona
