#include "dodona/core/alias_table.hpp"
#include "dodona/core/elementary.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "support.hpp"

namespace dodona {
namespace {

TEST(Rng, DependsOnSeedAndStreamAlone) {
  Rng used(7, 3);
  for (int i = 0; i < 500; ++i) used.uniform();
  used.reset(1, 2);
  Rng fresh(1, 2);
  for (int i = 0; i < 500; ++i) ASSERT_EQ(used.uniform(), fresh.uniform());
  EXPECT_EQ(fresh.draws(), 500);
  EXPECT_NE(Rng(1, 2).uniform(), Rng(2, 1).uniform());
}

TEST(Rng, IsUniformAlongAndAcrossStreams) {
  Rng rng(1);
  const auto flat = [](double) { return 1.0; };
  EXPECT_TRUE(follows([&] { return rng.uniform(); }, flat, 0, 1));
  std::uint64_t stream = 0;
  EXPECT_TRUE(follows([&] { return Rng(1, stream++).uniform(); }, flat, 0, 1));
  EXPECT_TRUE(follows([&] { return rng.uniform() * rng.uniform(); }, [](double x) { return -std::log(x); }, 0, 1));
  EXPECT_FALSE(follows([&] { return rng.uniform(); }, [](double x) { return 3 + x; }, 0, 1));
}

TEST(Samplers, FollowTheirFormulas) {
  Rng rng(2);
  const auto flat = [](double) { return 1.0; };
  EXPECT_TRUE(follows([&] { return random_azimuth(rng).phi(); }, flat, -pi, pi));
  EXPECT_TRUE(follows([&] { return random_direction(rng).x; }, flat, -1, 1));
  EXPECT_TRUE(follows([&] { return random_direction(rng).z; }, flat, -1, 1));
  EXPECT_TRUE(follows([&] { return random_gaussian(rng); }, [](double x) { return std::exp(-x * x / 2); }, -6, 6));
  EXPECT_TRUE(
      follows([&] { return random_gaussian_pt(2, rng).pt2(); }, [](double x) { return std::exp(-x / 4); }, 0, 80));
  EXPECT_TRUE(follows([&] { return random_logarithmic(2, 50, rng); }, [](double x) { return 1 / x; }, 2, 50));
}

TEST(Rng, ExponentialsAndPhasesFollowTheirFormulas) {
  Rng rng(5);
  EXPECT_TRUE(follows([&] { return rng.exponential(); }, [](double x) { return std::exp(-x); }, 0, 40));
  for (int i = 0; i < 1000; ++i) ASSERT_NEAR(random_azimuth(rng).pt2(), 1, 1e-15);
}

TEST(Elementary, FunctionsAgreeWithTheLibrary) {
  Rng rng(6);
  for (int i = 0; i < 20000; ++i) {
    const double x = i % 2 == 0 ? rng.uniform() : std::exp(rng.uniform(-40, 40));
    ASSERT_NEAR(logarithm(x), std::log(x), 5e-16 * std::abs(std::log(x)));
    ASSERT_THAT(log_above(x) - std::log(x), testing::AllOf(testing::Ge(0), testing::Le(log_gap + 1e-12)));
    const double angle = rng.uniform(-0.5 * pi, 0.5 * pi);
    const auto [cosine, sine] = scaled_cos_sin(angle);
    ASSERT_NEAR(std::atan2(sine, cosine), angle, 3e-13);
  }
}

TEST(AliasTable, DrawsInProportionToTheWeights) {
  const std::vector<double> weights{5, 0, 1, 0.2, 9};
  std::vector<Weighted<int>> choices;
  choices.reserve(weights.size());
  for (const double weight : weights) choices.push_back({static_cast<int>(choices.size()), weight});
  const AliasTable table(choices);
  Rng rng(3);
  EXPECT_TRUE(follows([&] { return table(rng) + rng.uniform(); },
                      [&](double x) { return weights[static_cast<int>(x)]; }, 0, 5));
}

TEST(Lorentz, KeepsProductsAndHasAnInverse) {
  Rng rng(4);
  const auto random_vector = [&] { return on_shell(rng.uniform(0, 20) * random_direction(rng), 1); };
  for (int i = 0; i < 200; ++i) {
    const Vec4 a = random_vector();
    const Vec4 b = random_vector();
    const Lorentz map = Lorentz::from_rest(random_vector(), 1) * Lorentz::z_to(random_vector());
    EXPECT_NEAR(dot(map * a, map * b), dot(a, b), 1e-8);
    EXPECT_LT((map.inverse() * (map * a) - a).p(), 1e-8);
    EXPECT_LT((Lorentz::z_to(a) * Vec4{0, 0, a.p(), a.e} - a).p(), 1e-12);
    EXPECT_LT((Lorentz::to_rest(a, 1) * a).p(), 1e-10);
  }
}

}  // namespace
}  // namespace dodona
