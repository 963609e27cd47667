#include <map>
#include "support.hpp"

namespace dodona {
namespace {

constexpr const char* top_pairs = "beams.a p; beams.b p; beams.cm_energy 13000; MSEL 6";

int baryon_number3(int id) {
  return pdg::sign(id) * (pdg::is_quark(id) ? 1 : pdg::is_diquark(id) ? 2 : pdg::is_baryon(id) ? 3 : 0);
}

/// Four-momentum, charge and baryon number between the first and the final entries.
void expect_conserved(const Generator& generator, const Record& record) {
  Vec4 missing;
  double energy = 0;
  double charge = 0;
  int baryons3 = 0;
  for (const Particle& particle : record) {
    const int sign = (particle.mothers.empty() ? 1 : 0) - (particle.is_final() ? 1 : 0);
    missing += sign * particle.p;
    energy += particle.mothers.empty() ? particle.p.e : 0;
    charge += sign * generator.particle_charge(particle.id);
    baryons3 += sign * baryon_number3(particle.id);
  }
  EXPECT_LT(missing.p() + std::abs(missing.e), 1e-7 * energy);
  EXPECT_NEAR(charge, 0, 1e-9);
  EXPECT_EQ(baryons3, 0);
}

void expect_sound(const Record& record) {
  std::map<int, int> open_colours;
  for (int index = 0; index < record.size(); ++index) {
    const Particle& particle = record[index];
    ASSERT_LE(particle.mothers.last, index);
    ASSERT_EQ(particle.is_final(), particle.daughters.empty());
    for (int i = particle.daughters.first; i < particle.daughters.last; ++i) {
      ASSERT_TRUE(record[i].mothers.first <= index && index < record[i].mothers.last);
    }
    if (!particle.is_final()) continue;
    ASSERT_NEAR(particle.p.e, on_shell(particle.p, particle.mass).e, 1e-6 * (1 + particle.p.e));
    ++open_colours[particle.colour];
    --open_colours[particle.anticolour];
  }
  for (const auto& [tag, balance] : open_colours) ASSERT_EQ(balance, 0) << "colour " << tag;
}

class AnyCard : public testing::TestWithParam<const char*> {};

TEST_P(AnyCard, GivesSoundEventsThatConserveAllTheyMust) {
  for (const char* level : {"hadronize = on", "hadronize = off"}) {
    const Generator generator = generator_of(GetParam(), level);
    FailureCounts failures;
    constexpr int events = 300;
    for (const Event& event : generator.events(events)) {
      expect_conserved(generator, event.particles);
      expect_conserved(generator, event.hard_process);
      expect_sound(event.particles);
      failures += event.retried;
      failures += event.discarded;
      ASSERT_FALSE(HasFailure()) << "event " << event.number << ", " << level;
    }
    EXPECT_EQ(failures[Failure::momentum_unbalanced] + failures[Failure::charge_unbalanced], 0);
    EXPECT_EQ(failures[Failure::not_a_colour_singlet], 0);
  }
}

INSTANTIATE_TEST_SUITE_P(
    Generator, AnyCard,
    testing::Values(
        lep, lhc, top_pairs, "beams.a e-; beams.b e+; beams.a_momentum 9; beams.b_momentum 3.1",
        "beams.a mu+; beams.b mu-; beams.cm_energy 1000", "beams.a p; beams.b pbar; beams.cm_energy 1960; MSEL 12",
        "beams.a p; beams.b p; beams.cm_energy 100000; CKIN(3) 1000; MSTP(51) 10042",
        "beams.a p; beams.b n; beams.a_momentum 400", "beams.a nbar; beams.b p; beams.a_momentum 400; MSEL 4",
        "beams.a p; beams.b p; beams.a_momentum 4000; beams.b_momentum 1580; MSEL 11",
        "beams.a p; beams.b p; beams.cm_energy 7000; MSEL 5",
        "beams.a e+; beams.b e-; beams.cm_energy 189; MSEL 0; MSUB(25)=1; MSTP(115)=12; MSTJ(51)=2",
        "beams.a e+; beams.b e-; beams.cm_energy 189; MSEL 0; MSUB(25)=1; MSTP(115)=11; MSTJ(43)=1; MSTJ(16)=0",
        "source ee_continuum; beams.cm_energy 120; MSTJ(107)=1; MSTJ(101)=1; MSTJ(1)=2; MSTJ(3)=4",
        "source onium; beams.cm_energy 9.46; MSTJ(51)=1; MSTJ(54)=-1; MSTJ(24)=3",
        "source gun; gun.add 21 0 5 5; gun.add 21 0 -5 5; gun.add 21 0.1 0 -0.2; gun.add 21 3 0 -9",
        "source gun; gun.add 5 0 0 30; gun.add 21 0 0.01 0.01; gun.add 2203 0 0 -30",
        "source gun; gun.add 6 0 0 300; gun.add -6 0 0 -300; gun.add 23 10 0 0; gun.add -24 0 0 0"),
    [](const auto& card) { return std::to_string(card.index); });

TEST(Reproducibility, FilesFromOneAndTwoThreadsAreIdentical) {
  const Scratch scratch;
  for (const auto& [card, name] : {std::pair{top_pairs, "top.hepmc"}, {lep, "lep.hepmc.gz"}, {lhc, "soft.hepmc.zst"}}) {
    const Generator generator = generator_of(card);
    const Summary one = run(generator, {.events = 150, .threads = 1, .output = scratch.path(name)});
    const std::string bytes = scratch.read(name);
    const Summary two =
        run(generator_of(card), {.events = 150, .threads = 2, .output = scratch.path(name), .force = true});
    EXPECT_GT(bytes.size(), 100000);
    EXPECT_TRUE(scratch.read(name) == bytes) << name;
    EXPECT_EQ(one.cross_section.value, two.cross_section.value);
  }
}

TEST(Reproducibility, Event731AloneEqualsEvent731OfARun) {
  for (const char* card : {lep, lhc, top_pairs}) {
    Event in_run;
    const auto keep = [&](const Event& event) {
      if (event.number == 731) in_run = event;
    };
    run(generator_of(card), {.events = 740, .threads = 2, .on_event = keep});
    EXPECT_TRUE(generator_of(card).event(731) == in_run);
    EXPECT_FALSE(generator_of(card, "seed = 2").event(731) == in_run);
  }
}

TEST(Run, StopsInGoodOrderWhenAsked) {
  std::atomic<bool> stop = false;
  const Scratch scratch;
  const Summary summary = run(generator_of(lep), {.events = 100000,
                                                  .output = scratch.path("a.hepmc"),
                                                  .on_event = [&](const Event&) { stop = true; },
                                                  .stop = &stop});
  EXPECT_LT(summary.events, 100000);
  EXPECT_THAT(scratch.read("a.hepmc"), testing::EndsWith("END_EVENT_LISTING\n"));
}

TEST(Run, HasFewOverweightEvents) {
  for (const char* card : {lep, top_pairs, "beams.a p; beams.b p; beams.cm_energy 13000; CKIN(3) 100"}) {
    EXPECT_LT(run(generator_of(card), {.events = 200000, .format = Format::lhef}).overweight_events, 20) << card;
  }
}

TEST(Generator, SaysWhichSettingsHaveNoEffect) {
  EXPECT_THAT(generator_of(lep, "MSUB(25)=1").info().notes, testing::Contains(testing::HasSubstr("MSUB")));
  EXPECT_THAT(generator_of(lep, "MSTJ(3)=1").info().notes,
              testing::Contains(testing::HasSubstr("fragmentation = independent")));
  EXPECT_THAT(generator_of(lhc, "CKIN(3)=1").info().notes, testing::Contains(testing::HasSubstr("minimum-bias")));
}

}  // namespace
}  // namespace dodona
