#include "dodona/io/lhef_writer.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

constexpr const char* hera_dis =
    "beams.a e-; beams.b p; beams.a_momentum 27.5; beams.b_momentum 920; MSTP(11)=0; CKIN(35)=100;";

TEST(BeamFrames, BringTheBeamsToRest) {
  const Generator generator = generator_of(hera_dis, "beams.frame rest");
  const Event event = generator.event(0);
  const Vec4 total = event.particles.momentum({0, 2});
  EXPECT_NEAR(total.p(), 0, 1e-6);
  EXPECT_NEAR(total.e, 2 * std::sqrt(27.5 * 920), 0.01);
  EXPECT_NEAR(generator.info().beam_energies[1], event.particles[1].p.e, 1e-6);
  EXPECT_NEAR(event.hard_process[0].p.e, event.particles[0].p.e, 0.01);
}

TEST(BeamFrames, BringTheBosonAndTheHadronToRest) {
  const Event event = generator_of(hera_dis, "beams.frame hadronic; MSTP(71)=0").event(0);
  const Vec4 boson = event.particles[0].p - event.particles[event.exchange.lepton[0]].p;
  EXPECT_NEAR((boson + event.particles[1].p).p(), 0, 0.02);
  EXPECT_NEAR(boson.z, boson.p(), 1e-4);
  EXPECT_THAT(error_of_card(std::string(lhc) + "beams.frame hadronic"), HasSubstr("a lepton and a hadron"));
}

TEST(DisShowers, StartFromTheChosenScale) {
  for (const Event& event : generator_of(hera_dis, "process.dis_shower_scale w2").events(5)) {
    const HardScattering& hard = event.hard;
    EXPECT_NEAR(square(hard.hardness) * hard.x[1] / (1 - hard.x[1]), -hard.t_hat, 1e-6);
    EXPECT_NEAR(hard.scale, hard.pt_hat, 1e-6);
  }
}

/// PYTHIA 6.4.28 has two partons in 17.9 % of these events.
TEST(JetMatrixElements, ReplaceTheShowerAndKeepTheAsymmetry) {
  for (const int sign : {1, -1}) {
    const Generator generator = generator_of(sign > 0 ? "beams.a e-; beams.b e+" : "beams.a e+; beams.b e-",
                                             "; beams.cm_energy 91.188; MSTP(11)=0; 23:alloff; 23:onifany 1 2 3 4 5; "
                                             "hadronize off; MSTP(48)=1; MSTJ(101)=2");
    EXPECT_TRUE(has_mean(
        generator, 4000, [](const Event& event) { return parton_multiplicity(event.particles) == 2; }, 0.179, 0.01));
    double forward = 0;
    for (const Event& event : generator.events(10'000)) forward += event.hard_process[3].p.z * sign > 0 ? 1e-4 : 0;
    EXPECT_NEAR(forward, 0.54, 0.025);
  }
}

TEST(SoftCrossSections, MayBeGivenByHand) {
  const std::string card = std::string(lhc) + "MSEL=2; MSTP(31)=0; SIGT(0,0,1)=30;";
  const Generator generator = generator_of(card, "SIGT(0,0,5)=60");
  EXPECT_DOUBLE_EQ(generator.info().cross_section.value, 90e9);
  EXPECT_TRUE(has_mean(generator, 1000, [](const Event& event) { return event.hard.code == 91; }, 1.0 / 3));
  EXPECT_THAT(error_of_card(card), HasSubstr("sigma_non_diffractive"));
}

TEST(HardProcessOnly, LeavesTheRecordEmpty) {
  const Generator generator = generator_of(lhc, "MSEL=6; MSTP(111)=-1");
  const Event event = generator.event(3);
  EXPECT_TRUE(event.particles.empty());
  EXPECT_EQ(event.hard_process, generator_of(lhc, "MSEL=6").event(3).hard_process);
  const Scratch scratch;
  EXPECT_EQ(run(generator, {.events = 5, .output = scratch.path("a.lhe"), .format = Format::lhef}).events, 5);
  EXPECT_THAT(error_of([&] { run(generator, {.events = 5, .output = scratch.path("a.hepmc")}); }), HasSubstr(".lhe"));
  EXPECT_EQ(scratch.file_count(), 1);
}

TEST(LightSinglets, MayGoOnToIndependentFragmentation) {
  const std::string card =
      "source gun; gun.add 3303 0 0 0.1; gun.add -2203 0 0 -0.1; gun.add 2 9 0 0; gun.add -2 -9 0 0; MSTJ(1)=2; "
      "MSTJ(3)=2\n";
  EXPECT_THAT(error_of([&] { (void)generator_of(card).event(0); }), HasSubstr("too light"));
  for (const Event& event : generator_of(card, "MSTP(112)=0").events(20))
    ASSERT_TRUE(
        std::ranges::none_of(event.particles, [](const Particle& p) { return p.is_final() && p.is_coloured(); }));
  EXPECT_THAT(error_of_card(card + "MSTP(112)=0; MSTJ(1)=1"), HasSubstr("needs fragmentation = independent"));
}

TEST(DisAtLowEnergy, StatesTheCrossSectionOfItsCompleteEvents) {
  const Generator generator = generator_of("beams.a mu-; beams.b p; beams.cm_energy 17; CKIN(35)=2");
  const double share = generator.info().cross_section.value / generator.hard_process_info().cross_section.value;
  // A hard process that is given up has failed in each of its attempts, and is drawn anew.
  Worker worker(generator);
  Event hard;
  int changed = 0;
  constexpr int events = 5000;
  for (const Event& event : generator.events(events)) {
    worker.generate(event.number, hard, Depth::hard_process);
    changed += hard.hard.x != event.hard.x ? 1 : 0;
    ASSERT_EQ(event.discarded.total(), 0);
  }
  EXPECT_LT(share, 0.985);
  EXPECT_NEAR(share, 1 - 1.0 * changed / events, 0.015);
  EXPECT_EQ(run(generator, {.events = 500}).cross_section.value, generator.info().cross_section.value);
  EXPECT_EQ(run(generator, {.events = 5, .format = Format::lhef}).cross_section.value,
            generator.hard_process_info().cross_section.value);
}

// The cross sections are those of PYTHIA 6.4.28, in pb.
TEST(OniumDensityMatrix, HasSignedWeightsOffItsDiagonal) {
  const std::string card =
      "beams.a p; beams.b p; beams.cm_energy 2000; MSEL=0; MSUB(421)=1; MSTP(145)=1; CKIN(3)=4; CKIN(4)=8; CKIN(7)=1; "
      "CKIN(8)=2; MSTP(111)=-1; MSTP(81)=0; MSTP(146)=2; process.precision 0.01\n";
  const std::string forward = card + "CKIN(27)=0; CKIN(28)=0.8\n";
  EXPECT_NEAR(generator_of(forward, "MSTP(147)=4").info().cross_section.value, 1261, 40);
  EXPECT_NEAR(generator_of(forward, "MSTP(147)=5").info().cross_section.value, 539, 20);

  const Generator generator = generator_of(card, "MSTP(146)=1; MSTP(147)=5; CKIN(7)=-1; process.precision 0.05");
  EXPECT_TRUE(generator.info().is_weighted);
  double sum = 0;
  int negative = 0;
  for (const Event& event : generator.events(400)) {
    sum += event.weight;
    negative += event.weight < 0 ? 1 : 0;
  }
  EXPECT_NEAR(sum / 400, 1, 0.5);
  EXPECT_GT(negative, 20);
  EXPECT_EQ(lhef_strategy(generator.info()), -4);
}

TEST(QuarkModel, HasConstantsThatACardMayChange) {
  const auto mean_count = [](const std::string& card, const std::vector<int>& ids) {
    double count = 0;
    for (const Event& event : generator_of("source gun;" + card).events(4000)) {
      for (const Particle& particle : event.particles)
        count += ids.empty() ? 1 : static_cast<double>(std::ranges::count(ids, particle.id));
    }
    return count / 4000;
  };
  const std::string string = "gun.add 2 0 0 4; gun.add 2103 0 0 -4; MSTJ(21)=0;";
  EXPECT_LT(mean_count(string + "PARF(75)=0.1", {2214, 2114}), 0.6 * mean_count(string, {2214, 2114}));
  EXPECT_LT(mean_count(string + "PARF(101)=0.6; PARF(102)=0.6", {}), mean_count(string, {}) - 0.3);
  EXPECT_GT(mean_count("gun.add 441 0 0 0; PARF(121)=0.32", {}),
            mean_count("gun.add 441 0 0 0; PARF(121)=0", {}) + 0.3);
}

}  // namespace
}  // namespace dodona
