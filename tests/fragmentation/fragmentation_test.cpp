#include <fmt/format.h>
#include "dodona/fragmentation/flavour_selector.hpp"
#include "dodona/fragmentation/lund_fraction.hpp"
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

TEST(ShapedFraction, FollowsItsFormulas) {
  Rng rng(1);
  const auto draws = [&](double c) { return [&rng, c] { return sample_shaped_z(c, rng); }; };
  EXPECT_TRUE(follows(draws(0.77), [](double z) { return 0.23 + 3 * 0.77 * square(1 - z); }, 0, 1));
  EXPECT_TRUE(follows(draws(3), [](double z) { return square(1 - z); }, 0, 1));
  EXPECT_TRUE(follows(draws(-3), [](double z) { return z * z; }, 0, 1));
  for (const double epsilon : {0.005, 0.05, 0.6}) {
    EXPECT_TRUE(
        follows(draws(-epsilon), [&](double z) { return 1 / (z * square(1 - 1 / z - epsilon / (1 - z))); }, 0, 1));
  }
}

TEST(Strings, GiveALeadingMesonAsOftenAsTheReference) {
  const auto is_meson = [](const Event& event) {
    return pdg::is_baryon(event.particles[event.particles.size() - 1].id) ? 0 : 1;
  };
  // From 15,000 events of PYTHIA 6.4.28 each.
  for (const auto& [diquark, share] : {std::pair{2101, 0.342}, {2103, 0.703}, {2203, 0.767}, {3203, 0.648}}) {
    const Generator generator =
        generator_of(fmt::format("source gun; gun.add 2 0 0 25; gun.add {} 0 0 -25; MSTJ(21)=0", diquark));
    EXPECT_TRUE(has_mean(generator, 20000, is_meson, share, 0.008)) << diquark;
  }
}

TEST(Reconnection, JoinsTheStringsOfTwoBosonsAsOftenAsTheReference) {
  const auto is_reconnected = [](const Event& event) {
    const Record& record = event.particles;
    std::map<int, int> colours_of_boson;
    for (const Particle& parton : record) {
      const Particle* ancestor = &parton;
      while (parton.is_final() && ancestor->id != 24 && !ancestor->mothers.empty())
        ancestor = &record[ancestor->mothers.first];
      if (!parton.is_final() || ancestor->id != 24) continue;
      ++colours_of_boson[parton.colour];
      --colours_of_boson[parton.anticolour];
    }
    return std::ranges::any_of(colours_of_boson, [](const auto& tag) { return tag.second != 0; }) ? 1 : 0;
  };
  const std::string pairs =
      "beams.a e+; beams.b e-; beams.cm_energy 189; MSEL 0; MSUB(25)=1; 24:offifany 11 13 15; MSTP(111)=0";
  // From 3000 events of PYTHIA 6.4.28 each.
  for (const auto& [model, share] : {std::pair{0, 0.0}, {1, 0.326}, {2, 0.296}, {3, 0.270}, {5, 0.919}, {11, 1.0}}) {
    EXPECT_TRUE(has_mean(generator_of(pairs, fmt::format("MSTP(115)={}", model)), 2000, is_reconnected, share, 0.02))
        << model;
  }
}

TEST(BoseEinstein, RaisesTheNumberOfClosePairsByLambda) {
  const auto close_pairs = [](const char* more) {
    double pairs = 0;
    for (const Event& event :
         generator_of("source gun; gun.add 2 0 0 20; gun.add -2 0 0 -20; MSTJ(21)=0", more).events(40000)) {
      const std::vector<Vec4> pions = final_momenta(event.particles, [](const Particle& p) { return p.id == 211; });
      for (const Vec4& a : pions)
        pairs += static_cast<double>(
            std::ranges::count_if(pions, [&](const Vec4& b) { return -(a - b).mass2() < 0.04; }) - 1);
    }
    return pairs;
  };
  EXPECT_NEAR(close_pairs("MSTJ(51)=2; MSTJ(54)=0; PARJ(93)=0.5") / close_pairs(""), 1.9, 0.3);
}

TEST(FlavourSelector, SuppressesStrangenessAndConservesCharge) {
  const ParticleTable particles;
  const FlavourSelector flavours(Settings().config(), particles);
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

// The rates are those of PYTHIA 6.4.28. They depend on which end of a short string takes its turn first.
TEST(HeavyStrings, HaveTheReferenceRateOfHeavyBaryons) {
  const auto bottom_baryons = [](const Event& event) {
    return static_cast<double>(
        std::ranges::count_if(event.particles, [](const Particle& p) { return p.id / 1000 == pdg::bottom; }));
  };
  const std::string card = "source gun; MSTJ(21)=0\n";
  EXPECT_TRUE(has_mean(generator_of(card, "gun.add 5 0 0 8.773; gun.add -5 0 0 -8.773; MSTJ(12)=1"), 40'000,
                       bottom_baryons, 0.0736));
  EXPECT_TRUE(has_mean(generator_of(card, "gun.add 5 0 0 5.095; gun.add -5 0 0 -5.095"), 20'000, bottom_baryons, 0.0542,
                       0.003));
}

}  // namespace
}  // namespace dodona
