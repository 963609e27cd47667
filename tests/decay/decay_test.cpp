#include "dodona/core/phase_space_decay.hpp"
#include "dodona/particles/particle_table.hpp"
#include "support.hpp"

namespace dodona {
namespace {

const Particle& first_with(const Event& event, int id) {
  return *std::ranges::find(event.particles, id, &Particle::id);
}

TEST(PhaseSpace, OfThreeMasslessBodiesIsFlatInTheDalitzPlot) {
  Rng rng(1);
  for (const int which : {0, 1, 2}) {
    const auto energy_fraction = [&] {
      DecayProducts products{{22, 0}, {22, 0}, {22, 0}};
      distribute_in_phase_space(2, products, rng);
      return products[which].p.e;
    };
    EXPECT_TRUE(follows(energy_fraction, [](double x) { return x; }, 0, 1));
  }
}

TEST(Decays, GiveTheMichelSpectrum) {
  const Generator generator = generator_of("source gun; gun.add 15 0 0 0; 15:alloff; 15:onifany 11");
  int number = 0;
  const auto fraction = [&] { return 2 * first_with(generator.event(number++), 11).p.e / 1.777; };
  EXPECT_TRUE(follows(fraction, [](double x) { return x * x * (3 - 2 * x); }, 0, 1));
}

TEST(Decays, FollowTheBranchingRatios) {
  const auto electrons = [](const Event& event) { return count_of(event, 11); };
  EXPECT_TRUE(has_mean(generator_of("source gun; gun.add 111 0 0 1"), 100000, electrons, 0.012));
}

TEST(Decays, HappenAfterAnExponentialFlight) {
  const Generator generator = generator_of("source gun; gun.add 310 0 3 4");
  int number = 0;
  const auto distance = [&] { return generator.event(number++).particles[1].vertex.p(); };
  const double decay_length = 26.762 * 5 / 0.49767;
  EXPECT_TRUE(follows(distance, [&](double d) { return std::exp(-d / decay_length); }, 0, 20 * decay_length));
}

TEST(Decays, StayInsideTheirRegion) {
  const std::string kaon = "source gun; gun.add 310 0 3 4";
  const auto survives = [](const Event& event) { return event.particles[0].is_final() ? 1 : 0; };
  const double per_gev = 26.762 / 0.49767;
  EXPECT_TRUE(has_mean(generator_of(kaon, "MSTJ(22)=2"), 100, survives, 1, 1e-9));
  EXPECT_TRUE(
      has_mean(generator_of(kaon, "MSTJ(22)=3; PARJ(72)=200"), 10000, survives, std::exp(-200 / (5 * per_gev))));
  EXPECT_TRUE(has_mean(generator_of(kaon, "MSTJ(22)=4"), 10000, survives, std::exp(-100 / (3 * per_gev))));
  EXPECT_TRUE(has_mean(generator_of(kaon, "MSTJ(22)=4; PARJ(74)=50"), 10000, survives, std::exp(-50 / (4 * per_gev))));
}

TEST(Decays, MixNeutralBMesons) {
  const Generator generator =
      generator_of("source gun; gun.add 511 0 0 10; 511:alloff; 511:onifmatch 12 -11 -411; 411:may_decay off");
  const auto mixed = [](const Event& event) { return count_of(event, 11); };
  constexpr double x = 0.7;
  EXPECT_TRUE(has_mean(generator, 20000, mixed, x * x / (2 * (1 + x * x))));
}

TEST(Decays, OfEveryHadronBalance) {
  const ParticleTable particles;
  Settings settings = settings_of("source gun");
  for (const Species& species : particles.all()) {
    if (pdg::is_hadron(species.id) && species.mass > 0) settings.set("gun.add", std::to_string(species.id) + " 1 2 3");
  }
  const Summary summary = run(Generator(settings), {.events = 300});
  EXPECT_EQ(summary.retried[Failure::momentum_unbalanced] + summary.retried[Failure::charge_unbalanced], 0);
  EXPECT_EQ(summary.discarded.total(), 0);
}

TEST(Decays, WithoutAnOpenChannelAreAnError) {
  EXPECT_THAT(error_of_card("source gun; gun.add 111 0 0 1; 111:alloff"), testing::HasSubstr("111:may_decay = off"));
}

}  // namespace
}  // namespace dodona
