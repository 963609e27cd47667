#include <fmt/format.h>
#include "dodona/fragmentation/flavour_selector.hpp"
#include "dodona/fragmentation/string_break.hpp"
#include "support.hpp"

namespace dodona {
namespace {

TEST(LundFraction, FollowsItsFormula) {
  Rng rng(1);
  struct Shape {
    double a, b, c;
  };
  for (const Shape s :
       {Shape{0.3, 0.58, 1}, {0.3, 0.02, 1}, {0, 2, 1}, {0.8, 0.6, 0.5}, {0.3, 16, 15}, {2, 0.1, 1.5}, {0.3, 60, 1}}) {
    const auto density = [&](double z) { return std::pow(1 - z, s.a) * std::exp(-s.b / z) / std::pow(z, s.c); };
    EXPECT_TRUE(follows([&] { return sample_lund_z(s.a, s.b, s.c, rng); }, density, 0, 1))
        << s.a << " " << s.b << " " << s.c;
  }
}

TEST(FlavourSelector, SuppressesStrangenessAndConservesCharge) {
  const ParticleTable particles;
  const FlavourSelector flavours(Settings().config().flavour, particles);
  Rng rng(2);
  double strange = 0;
  double down = 0;
  EndFlavour end{pdg::up};
  for (int i = 0; i < 200000; ++i) {
    const FlavourSelector::Step step = flavours.step(end, rng);
    ASSERT_EQ(particles.charge3(end.id), particles.charge3(step.hadron) + particles.charge3(step.next.id));
    end = step.next;
    const int after_charm = flavours.step({pdg::charm}, rng).next.id;
    strange += after_charm == pdg::strange ? 1 : 0;
    down += after_charm == pdg::down ? 1 : 0;
  }
  EXPECT_NEAR(strange / down, 0.3, 0.01);
}

TEST(Strings, HaveNoStrangeHadronsWithoutStrangeness) {
  const std::string string = "source gun; gun.add 2 0 0 45; gun.add -2 0 0 -45; MSTJ(21)=0";
  const auto kaons = [](const Event& event) { return count_of(event, 321) + count_of(event, 311); };
  EXPECT_TRUE(has_mean(generator_of(string, "PARJ(2)=0"), 2000, kaons, 0));
  EXPECT_FALSE(has_mean(generator_of(string), 2000, kaons, 0, 0.3));
}

TEST(Strings, WorkDownToThreshold) {
  for (const double momentum : {0.1, 0.3, 0.6, 1.1, 2.0}) {
    const Generator generator =
        generator_of(fmt::format("source gun; gun.add 2 0 0 {0}; gun.add 2101 0 0 -{0}; MSTJ(21)=0", momentum + 0.3));
    for (const Event& event : generator.events(500)) {
      const auto baryons =
          std::ranges::count_if(event.particles, [](const Particle& p) { return pdg::is_baryon(p.id); });
      ASSERT_EQ(baryons % 2, 1);
      ASSERT_EQ(event.discarded.total(), 0);
    }
  }
  EXPECT_EQ(
      run(generator_of("source gun; gun.add 1 0 0 1.11; gun.add 2103 0 0 -1.11"), {.events = 1000}).discarded.total(),
      0);
}

TEST(Strings, BelowEveryHadronPairAreAnError) {
  const Generator generator = generator_of("source gun; gun.add 21 0 0 0.1; gun.add 21 0 0 -0.1");
  EXPECT_THAT(error_of([&] { (void)generator.event(0); }), testing::HasSubstr("too light"));
}

TEST(Strings, NeedAColourSinglet) {
  EXPECT_THAT(error_of_card("source gun\ngun.add 2 0 0 5\ngun.add 2 0 0 -5"),
              testing::HasSubstr("test.card:3: gun.add: the partons form no"));
}

}  // namespace
}  // namespace dodona
