#include "dodona/core/units.hpp"
#include "dodona/process/annihilation/four_jets.hpp"
#include "dodona/process/annihilation/three_jets.hpp"
#include "support.hpp"

namespace dodona {
namespace {

TEST(Continuum, AtLowEnergyHasTheChargesOfItsQuarks) {
  const std::string card = "source ee_continuum; beams.cm_energy 8; MSTJ(101)=0; MSTJ(104)=3\n";
  const double point = 4 * pi * square(0.00729735) / (3 * 64) * mb_gev2 * pb_per_mb;
  EXPECT_NEAR(generator_of(card).info().cross_section.value / point, 2, 0.005);
  EXPECT_NEAR(generator_of(card, "PARJ(131)=0.5; PARJ(132)=0.5").info().cross_section.value / point, 1.5, 0.005);
  EXPECT_TRUE(has_mean(
      generator_of(card, "MSTJ(105)=0"), 5000, [](const Event& event) { return count_of(event, 2); }, 2.0 / 3));
}

TEST(ThreeJets, HaveTheIntegralOfTheirMatrixElement) {
  constexpr double y = 0.02;
  constexpr int steps = 2000;
  double sum = 0;
  for (int i = 0; i < steps; ++i) {
    for (int j = 0; j < steps; ++j) {
      const double a = (i + 0.5) / steps;
      const double b = (j + 0.5) / steps;
      if (std::min({a, b, 1 - a - b}) > y) sum += (square(1 - a) + square(1 - b)) / (a * b * steps * steps);
    }
  }
  EXPECT_NEAR(three_jet_rate(y, GluonModel::qcd) / (0.5 * c_f * sum), 1, 0.002);
}

TEST(FourJets, HaveTheRateOfTheReferenceAndRespectTheirCut) {
  constexpr double y = 0.01;
  const FourJets jets(y, GluonModel::qcd);
  EXPECT_NEAR(jets.rate(FourJets::Kind::gluons, y) + jets.rate(FourJets::Kind::quarks, y), 83.9, 1.5);
  Rng rng(1);
  for (int event = 0; event < 200; ++event) {
    const FourJets::Momenta p = jets.sample(FourJets::Kind::gluons, y, rng);
    ASSERT_NEAR((p[0] + p[1] + p[2] + p[3]).mass2(), 1, 1e-9);
    for (const auto& [i, j] : {std::pair{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}})
      ASSERT_GE((p[i] + p[j]).mass2(), y * (1 - 1e-9));
  }
}

TEST(Continuum, MakesTheNumberOfPartonsThatIsAskedFor) {
  for (const auto& [order, partons] : {std::pair{"0", 2}, {"-1", 3}, {"-2", 4}, {"-4", 4}}) {
    const Generator generator =
        generator_of("source ee_continuum; beams.cm_energy 91; MSTJ(104)=3", std::string("MSTJ(101)=") + order);
    for (const Event& event : generator.events(50)) EXPECT_EQ(parton_multiplicity(event.particles), partons) << order;
  }
}

TEST(Continuum, FollowsTransversePolarization) {
  const Generator generator =
      generator_of("source ee_continuum; beams.cm_energy 20; MSTJ(101)=0; MSTJ(102)=1; MSTJ(104)=2; PARJ(133)=0.8");
  // 1 + cos^2(theta) + P^2 sin^2(theta) cos(2 phi).
  const auto quadrupole = [](const Event& event) {
    return std::cos(2 * std::ranges::find_if(event.particles, pdg::is_quark, &Particle::id)->p.phi());
  };
  EXPECT_TRUE(has_mean(generator, 10000, quadrupole, 0.25 * 0.64));
}

}  // namespace
}  // namespace dodona
