#include "dodona/pdf/beam_content.hpp"
#include "support.hpp"

namespace dodona {
namespace {

constexpr const char* jets = "beams.a p; beams.b pbar; beams.cm_energy 1960; CKIN(3)=30\n";

TEST(Companion, IsOneQuarkThatFollowsItsDistribution) {
  for (const int power : {0, 4}) {
    const Companion companion(0.05, power);
    constexpr int steps = 10000;
    double number = 0;
    double momentum = 0;
    for (int i = 0; i < steps; ++i) {
      const double x = (i + 0.5) / steps;
      number += companion.xf(x) / x / steps;
      momentum += companion.xf(x) / steps;
    }
    EXPECT_NEAR(number, 1, 0.01);
    EXPECT_NEAR(momentum / companion.mean_x(), 1, 0.02);
    Rng rng(1);
    EXPECT_TRUE(follows([&] { return companion.sample(rng); }, [&](double x) { return companion.xf(x) / x; }, 0, 0.95));
  }
}

int baryon_number(const Record& record) {
  int sum = 0;
  for (const Particle& particle : record)
    sum += particle.is_final() && pdg::is_baryon(particle.id) ? pdg::sign(particle.id) : 0;
  return sum;
}

TEST(NewerModels, KeepTheBaryonsOfTheBeams) {
  for (const char* model : {"MSTP(81)=11", "MSTP(81)=21", "MSTP(81)=21; MSTP(88)=2; PARP(80)=1; MSTP(95)=8"}) {
    for (const Event& event : generator_of(lhc, model).events(200)) {
      EXPECT_EQ(baryon_number(event.particles), 2);
      EXPECT_EQ(event.retried[Failure::momentum_unbalanced] + event.retried[Failure::not_a_colour_singlet], 0);
    }
  }
}

void expect_effects(const std::string& base, std::initializer_list<const char*> options) {
  const auto sample = [&](const char* option) {
    std::vector<Record> records;
    for (const Event& event : generator_of(base, option).events(50)) {
      EXPECT_EQ(event.retried[Failure::momentum_unbalanced] + event.retried[Failure::charge_unbalanced], 0) << option;
      records.push_back(event.particles);
    }
    return records;
  };
  const std::vector<Record> plain = sample("");
  for (const char* option : options) EXPECT_FALSE(sample(option) == plain) << option;
}

TEST(InterleavedModel, FollowsEachOption) {
  expect_effects(std::string(jets) + "MSTP(81)=21", {"MSTP(81)=20",
                                                     "MSTP(82)=1",
                                                     "MSTP(82)=3",
                                                     "MSTP(82)=5; PARP(83)=1.8",
                                                     "MSTP(84)=0",
                                                     "MSTP(85)=0",
                                                     "MSTP(86)=3",
                                                     "MSTP(87)=0",
                                                     "MSTP(88)=2",
                                                     "MSTP(89)=0",
                                                     "MSTP(89)=2",
                                                     "MSTP(90)=1",
                                                     "MSTP(90)=2",
                                                     "MSTP(95)=0",
                                                     "MSTP(95)=2",
                                                     "MSTP(95)=4",
                                                     "MSTP(95)=6",
                                                     "MSTP(95)=8",
                                                     "MSTP(64)=3",
                                                     "MSTP(67)=0",
                                                     "MSTP(70)=1",
                                                     "MSTP(70)=2",
                                                     "MSTP(70)=3; PARP(73)=1",
                                                     "MSTP(72)=0",
                                                     "MSTP(72)=2",
                                                     "MSTP(33)=10"});
}

TEST(OldModel, FollowsEachOption) {
  expect_effects(jets, {"MSTP(82)=1", "MSTP(82)=2", "MSTP(152)=1", "MSTP(91)=2", "MSTP(92)=1", "MSTP(94)=2",
                        "MSTP(62)=1", "MSTP(63)=0", "MSTP(64)=1", "MSTP(65)=0", "MSTP(95)=6", "MSTJ(41)=12"});
}

TEST(ColourAnnealing, LowersTheMultiplicity) {
  const auto pions = [](const char* option) {
    int sum = 0;
    for (const Event& event : generator_of(std::string(jets) + "MSTP(81)=21", option).events(300))
      sum += count_of(event, pdg::pion);
    return sum;
  };
  const int annealed = pions("MSTP(95)=6; PARP(78)=1");
  EXPECT_LT(annealed, 0.85 * pions("MSTP(95)=0"));
  EXPECT_LT(annealed, 0.95 * pions("MSTP(95)=6; PARP(78)=1; PARP(77)=10"));
}

TEST(Joinings, AreCountedOnlyIfAsked) {
  const auto joinings = [](const char* option) {
    int sum = 0;
    for (const Event& event : generator_of(std::string(jets) + "MSTP(81)=21; MSTP(111)=0", option).events(300))
      sum += event.beams.joinings;
    return sum;
  };
  EXPECT_EQ(joinings(""), 0);
  EXPECT_GT(joinings("MSTP(96)=1"), 5);
}

}  // namespace
}  // namespace dodona
