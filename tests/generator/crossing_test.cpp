// Pile-up, the beam spot, and beams that vary from event to event.
#include <thread>

#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

constexpr const char* rhic = "beams.a p; beams.b p; beams.cm_energy 200\n";

double collisions_of(const Event& event) { return static_cast<double>(event.collisions.size()); }

TEST(Pileup, KeepsEachCollisionApart) {
  const Event event = generator_of(lhc, "MSEL=11; MSTP(131)=1; MSTP(134)=200").event(0);
  ASSERT_EQ(event.collisions.size(), 200);
  EXPECT_EQ(event.collisions.front().code, 1);
  EXPECT_EQ(event.collisions.back().particles.last, event.particles.size());
  for (const Collision& collision : event.collisions) {
    double energy = 0;
    for (int i = collision.particles.first; i < collision.particles.last; ++i) {
      const Particle& particle = event.particles[i];
      energy += particle.is_final() ? particle.p.e : 0;
      EXPECT_TRUE(particle.mothers.empty() || particle.mothers.first >= collision.particles.first);
    }
    EXPECT_NEAR(energy, 13000, 1e-3);
  }
}

TEST(Pileup, FollowsTheLuminosity) {
  const std::string card = std::string(rhic) + "MSTP(111)=0; MSTP(131)=1; PARP(131)=0.03\n";
  constexpr double mean = 0.03 * 51.55;
  EXPECT_TRUE(has_mean(generator_of(card, "MSTP(133)=2"), 3000, collisions_of, 1 + mean));
  EXPECT_TRUE(has_mean(generator_of(card, "MSTP(133)=1"), 3000, collisions_of, mean / -std::expm1(-mean)));
}

TEST(BeamSpot, MovesAllOfACollision) {
  const Generator generator = generator_of(rhic, "MSTP(151)=1; PARP(153)=50");
  const auto z2 = [](const Event& event) {
    EXPECT_EQ(event.particles[2].vertex, event.collisions[0].vertex);
    return square(event.particles[2].vertex.z);
  };
  EXPECT_TRUE(has_mean(generator, 2000, z2, 2500));
}

TEST(VaryingBeams, GiveTheEventsOfAFixedEnergy) {
  const Generator highest = generator_of(rhic, "MSEL=2");
  const Generator fixed = generator_of("beams.a pi-; beams.b n; beams.a_momentum 777; MSEL=2");
  const BeamPair beams{-pdg::pion, pdg::neutron, 777, 0};
  EXPECT_NEAR(highest.cross_section(beams) / fixed.info().cross_section.value, 1, 0.002);

  Worker worker(highest);
  Event event;
  constexpr int count = 10000;
  double pions = 0;
  for (int number = 0; number < count; ++number) {
    worker.generate(number, beams, event);
    pions += count_of(event, pdg::pion);
  }
  EXPECT_DOUBLE_EQ(event.particles[0].p.z, 777);
  EXPECT_TRUE(has_mean(fixed, count, [](const Event& one) { return count_of(one, pdg::pion); }, pions / count, 0.08));
}

TEST(VaryingBeams, DoNotDependOnWhatWasAskedBefore) {
  const auto beams_of = [](int number) { return BeamPair{number % 2 == 0 ? 211 : 2212, 2212, 100.0 + 90 * number, 0}; };
  const Generator shared = generator_of(rhic);
  std::vector<Event> events(20);
  const auto fill = [&](int first) {
    Worker worker(shared);
    for (int number = first; number < first + 10; ++number) worker.generate(number, beams_of(number), events[number]);
  };
  std::thread other(fill, 10);
  fill(0);
  other.join();
  Worker worker(generator_of(rhic));
  Event event;
  for (int number = 19; number >= 0; --number) {
    worker.generate(number, beams_of(number), event);
    EXPECT_TRUE(event == events[number]) << number;
  }
}

TEST(VaryingBeams, RefuseWhatTheyCannotGive) {
  const auto error = [](const std::string& more, BeamPair beams) {
    return error_of([&] { static_cast<void>(generator_of(rhic, more).cross_section(beams)); });
  };
  EXPECT_THAT(error("", {2212, 2212, 200, 200}), HasSubstr("outside the range"));
  EXPECT_THAT(error("", {11, 2212, 50, 50}), HasSubstr("hadron beam"));
  EXPECT_THAT(error("", {2212, 2212, -50, 50}), HasSubstr("negative"));
  EXPECT_THAT(error("MSEL=4", {2212, 2212, 50, 50}), HasSubstr("soft processes"));
}

}  // namespace
}  // namespace dodona
