#include <fmt/format.h>

#include "support.hpp"

namespace dodona {
namespace {

double millibarn(const std::string& card) { return 1e-9 * generator_of(card).info().cross_section.value; }

TEST(SoftCrossSections, HaveTheReferenceValues) {
  EXPECT_NEAR(millibarn("beams.a p; beams.b p; beams.cm_energy 200; MSEL=2"), 51.550, 0.001);
  EXPECT_NEAR(millibarn("beams.a p; beams.b pbar; beams.cm_energy 20; MSEL=0; MSUB(91)=1"), 7.752, 0.01);
  EXPECT_NEAR(millibarn("beams.a p; beams.b p; beams.cm_energy 14000"), 54.71, 0.3);
}

TEST(ElasticScattering, FallsWithTheSlopeOfTheManual) {
  const double slope = 4 * 2.3 + 4 * std::pow(13000.0 * 13000, 0.0808) - 4.2;
  const Generator generator = generator_of(lhc, "MSEL=0; MSUB(91)=1");
  EXPECT_TRUE(has_mean(generator, 20000, [](const Event& event) { return -event.hard.t_hat; }, 1 / slope));
  EXPECT_EQ(count_of(generator.event(0), pdg::proton), 2);
}

TEST(SingleDiffraction, LeavesTheOtherHadronWhole) {
  for (const Event& event : generator_of(lhc, "MSEL=0; MSUB(92)=1").events(300)) {
    EXPECT_EQ(event.particles[2].status, Status::excited);
    EXPECT_GT(event.particles[2].mass, 0.938 + 0.28);
    EXPECT_TRUE(event.particles[3].is_final() && event.particles[3].id == pdg::proton);
  }
}

TEST(Diffraction, GivesBalancedEventsForAnyHadronAndEnergy) {
  for (const char* beam : {"pi-", "K+", "K_S0", "Lambda0", "pbar"}) {
    for (const int energy : {10, 100000}) {
      const Summary summary = run(generator_of(fmt::format("beams.a {}; beams.b n; beams.cm_energy {}", beam, energy),
                                               "MSEL=0; process.enable = 91 92 93 94"),
                                  {.events = 300});
      EXPECT_EQ(summary.retried[Failure::momentum_unbalanced] + summary.retried[Failure::charge_unbalanced], 0);
      EXPECT_LE(summary.discarded.total(), 1) << beam << energy;
    }
  }
}

}  // namespace
}  // namespace dodona
