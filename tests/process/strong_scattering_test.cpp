#include "dodona/process/standard/strong_scattering.hpp"

#include <fmt/format.h>

#include "support.hpp"

namespace dodona {
namespace {

StrongScattering strong_model(int option) {
  return {settings_of(fmt::format("MSTP(46)={}", option)).config().higgs, 20'000};
}

TEST(StrongScattering, IsUnitaryAndKeepsTheLowEnergyTheorems) {
  for (const int option : {3, 4, 5, 6}) {
    const StrongScattering amplitude = strong_model(option);
    for (const double energy : {300.0, 1000.0, 2500.0, 9000.0}) {
      for (const Complex wave : amplitude.partial_waves(square(energy)))
        EXPECT_NEAR(wave.imag(), std::norm(wave), 1e-12) << option;
    }
    // At s = 1 GeV^2 and t = -1/4 GeV^2, in units of 1 / v^2.
    const auto at_rest = [&](int a, int b, int c) { return square(246.0) * amplitude(a, b, c, 1, 0.5).real(); };
    EXPECT_NEAR(at_rest(24, -24, 23), 1, 1e-4);
    EXPECT_NEAR(at_rest(24, -24, 24), 0.75, 1e-4);
    EXPECT_NEAR(at_rest(24, 24, 24), -1, 1e-4);
    EXPECT_NEAR(at_rest(23, 24, 23), -0.25, 1e-4);
    EXPECT_NEAR(at_rest(23, 23, 23), 0, 1e-4);
  }
}

TEST(StrongScattering, HasATechniRhoOnlyWithPadeUnitarization) {
  EXPECT_NEAR(strong_model(5).partial_waves(square(2054.0))[1].imag(), 1, 1e-9);
  EXPECT_LT(strong_model(6).partial_waves(square(2054.0))[1].imag(), 0.3);
}

TEST(StrongScattering, HasTheCrossSectionsOfTheOriginal) {
  for (const auto& [process, picobarn] : {std::pair{73, 0.0268}, {76, 0.0271}}) {
    const Generator generator =
        generator_of("beams.a e-; beams.b e+; beams.cm_energy 5000; MSTP(11)=0; MSEL=0; CKIN(1)=500; CKIN(3)=100;",
                     fmt::format("MSUB({})=1; MSTP(46)=5; 25:mass 20000", process));
    EXPECT_NEAR(generator.info().cross_section.value, picobarn, 0.04 * picobarn) << process;
  }
}

}  // namespace
}  // namespace dodona
