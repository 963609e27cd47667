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

}  // namespace
}  // namespace dodona
