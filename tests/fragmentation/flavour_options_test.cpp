#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

constexpr const char* light_string = "source gun; gun.add 2 0 0 25; gun.add -2 0 0 -25; MSTJ(21)=0\n";

/// The mean number of mesons between a baryon and its antibaryon.
double popcorn_mesons(const std::string& more) {
  double pairs = 0;
  double mesons = 0;
  for (const Event& event : generator_of(light_string, more).events(10000)) {
    bool is_open = false;
    for (const Particle& hadron : event.particles) {
      if (!hadron.is_final()) continue;
      const bool is_baryon = pdg::is_baryon(hadron.id);
      pairs += is_baryon && is_open ? 1 : 0;
      mesons += !is_baryon && is_open ? 1 : 0;
      is_open = is_open != is_baryon;
    }
  }
  return mesons / pairs;
}

TEST(AdvancedPopcorn, HasFewerMesonsBetweenBaryonsForALargerBeta) {
  EXPECT_EQ(popcorn_mesons("MSTJ(12)=1"), 0);
  EXPECT_GT(popcorn_mesons("MSTJ(12)=5; PARJ(8)=0.3"), 1.5 * popcorn_mesons("MSTJ(12)=5; PARJ(8)=1.2"));
  EXPECT_LT(popcorn_mesons("MSTJ(12)=5; PARJ(8)=20"), 0.01);
}

TEST(FlavourWeights, GiveTheListedHadronsInTheirRatio) {
  const Generator generator = generator_of(
      "source gun; gun.add 2 0 0 200; gun.add -2 0 0 -200; MSTJ(21)=0; MSTJ(15)=1",
      "flavour_weights.add 2 3 0 3; flavour_weights.add 2 3 1 1; flavour_weights.add 3 2 0 3; PARF(387)=1");
  double kaons = 0;
  double excited = 0;
  double all = 0;
  for (const Event& event : generator.events(2000)) {
    kaons += count_of(event, 321) + count_of(event, -321);
    excited += count_of(event, 323) + count_of(event, -323);
    all += static_cast<double>(final_momenta(event.particles).size());
  }
  EXPECT_NEAR(kaons / excited, 3, 0.4);
  EXPECT_GT((kaons + excited) / all, 0.9);
}

TEST(FlavourWeights, AreCheckedAtStartUp) {
  EXPECT_THAT(error_of_card(std::string(light_string) + "MSTJ(15)=1"), HasSubstr("no weights are set"));
  EXPECT_THAT(error_of_card(std::string(light_string) + "MSTJ(15)=1; flavour_weights.add 2 2203 1 1"),
              HasSubstr("give no hadron"));
}

TEST(MesonMixing, ChoosesTheNeutralStates) {
  const auto omegas = [](const Event& event) { return count_of(event, 223); };
  EXPECT_TRUE(has_mean(generator_of(light_string, "PARF(11)=0; PARF(13)=0"), 500, omegas, 0));
  EXPECT_FALSE(has_mean(generator_of(light_string), 500, omegas, 0, 0.5));
}

TEST(HadronOptions, EachChangeTheEventsAndKeepThemBalanced) {
  const std::string pairs =
      "beams.a e+; beams.b e-; beams.cm_energy 189; MSEL 0; MSUB(25)=1; 24:offifany 11 13 15; MSTJ(51)=2";
  const Generator standard = generator_of(pairs);
  for (const char* option :
       {"MSTJ(53)=1", "MSTJ(53)=2", "MSTJ(55)=1", "MSTJ(56)=1", "PARJ(94)=0.1", "MSTJ(12)=4", "MSTJ(12)=5"}) {
    int changed = 0;
    for (const Event& event : generator_of(pairs, option).events(20)) {
      changed += event.particles == standard.event(event.number).particles ? 0 : 1;
      EXPECT_EQ(event.retried[Failure::momentum_unbalanced] + event.discarded.total(), 0) << option;
    }
    EXPECT_GT(changed, 0) << option;
  }
}

}  // namespace
}  // namespace dodona
