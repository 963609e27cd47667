#include "dodona/underlying/matter_overlap.hpp"
#include "support.hpp"

namespace dodona {
namespace {

TEST(MatterOverlap, GivesTheMeanNumberOfInteractions) {
  // With b weighted by O(b), the share of collisions is (1 - exp(-n)) / n for n interactions on average.
  constexpr double mean = 5;
  const MatterOverlap overlap(Settings().config().interactions);
  const double strength = overlap.strength(mean);
  Rng rng(1);
  double collisions = 0;
  constexpr int draws = 200000;
  for (int i = 0; i < draws; ++i) {
    const double n = strength * overlap.sample(rng);
    collisions += -std::expm1(-n) / n / draws;
  }
  EXPECT_NEAR(1 / collisions, mean, 0.07);
}

TEST(MultipleInteractions, AreAsManyAsInTheReference) {
  const auto interactions = [](const Event& event) { return event.interactions; };
  const std::string partons = "beams.a p; beams.b p; MSTP(111)=0; MSTP(61)=0; MSTP(71)=0";
  // From 60,000 events of PYTHIA 6.4.28.
  EXPECT_TRUE(has_mean(generator_of(partons, "beams.cm_energy 200"), 20000, interactions, 3.817, 0.06));
  EXPECT_TRUE(has_mean(generator_of(partons, "beams.cm_energy 13000"), 20000, interactions, 8.045, 0.12));
  EXPECT_TRUE(has_mean(generator_of(partons, "beams.cm_energy 200; MSTP(81)=0"), 100, interactions, 1, 1e-9));
}

TEST(MultipleInteractions, LeaveSoftJetsLessThanTheInelasticCrossSection) {
  const std::string soft_jets = std::string(lhc) + "CKIN(3)=4; MSTP(111)=0\n";
  const Generator generator = generator_of(soft_jets);
  const double stored = generator.info().cross_section.value;
  EXPECT_LT(stored, 0.5 * generator_of(soft_jets, "MSTP(81)=0").info().cross_section.value);
  EXPECT_NEAR(run(generator, {.events = 2000}).cross_section.value / stored, 1, 0.01);
}

TEST(BeamRemnants, GiveTheHardProcessPrimordialKt) {
  const Generator generator = generator_of(lhc, "MSEL=11; CKIN(1)=80; MSTP(61)=0; MSTP(81)=0; MSTP(111)=0; PARP(91)=1");
  const auto boson_pt2 = [](const Event& event) {
    return std::ranges::find(event.particles, pdg::z_boson, &Particle::id)->p.pt2();
  };
  EXPECT_TRUE(has_mean(generator, 5000, boson_pt2, 2));
}

}  // namespace
}  // namespace dodona
