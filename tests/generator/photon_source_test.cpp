#include <fmt/format.h>

#include <numbers>

#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

constexpr const char* eic = "beams.a gamma/e-; beams.b p; beams.a_momentum 18; beams.b_momentum 275; MSEL=2\n";
constexpr double alpha = 0.00729735;
constexpr double pb_gev2 = 0.38938e9;

double sigma_of(const std::string& card, const std::string& more = "") {
  return generator_of(card, more).info().cross_section.value;
}

void expect_sound_history(const Event& event) {
  const Record& record = event.particles;
  for (int index = 0; index < record.size(); ++index) {
    const Particle& particle = record[index];
    ASSERT_EQ(particle.status == Status::beam, index < 2);
    ASSERT_EQ(particle.daughters.empty(), particle.is_final());
    ASSERT_FALSE(particle.is_final() && particle.is_coloured());
    if (index < 2) continue;
    ASSERT_LE(particle.mothers.last, index);
    const IndexRange sisters = record[particle.mothers.first].daughters;
    ASSERT_TRUE(sisters.first <= index && index < sisters.last);
  }
  for (const Failure fault : {Failure::momentum_unbalanced, Failure::charge_unbalanced, Failure::not_a_colour_singlet})
    ASSERT_EQ(event.retried[fault] + event.discarded[fault], 0) << describe(fault);
}

TEST(PhotonBeams, GiveSoundEvents) {
  for (const char* card : {"gamma/e-; beams.b p; beams.cm_energy 140; MSEL=2",
                           "n; beams.b gamma/mu+; beams.cm_energy 17; MSEL=2; CKIN(67)=1",
                           "gamma/tau-; beams.b gamma/e+; beams.cm_energy 200; MSEL=2; CKIN(77)=5",
                           "gamma; beams.b p; beams.cm_energy 2.55; PARP(2)=2; MSEL=2",
                           "gamma; beams.b gamma; beams.cm_energy 100; MSTP(14)=25",
                           "gamma; beams.b pi-; beams.cm_energy 14000; MSTP(82)=1",
                           "gamma/e-; beams.b p; beams.cm_energy 300; CKIN(3)=5; MSTP(5)=350",
                           "gamma/e-; beams.b e+; beams.cm_energy 300; CKIN(35)=10",
                           "gamma/e-; beams.b gamma/e+; beams.cm_energy 500; MSEL=0; MSUB(103)=1",
                           "e-; beams.b p; beams.cm_energy 300; MSTP(12)=1; MSEL=0; MSUB(28)=1; CKIN(3)=5",
                           "p; beams.b nu_mu; beams.cm_energy 20; CKIN(35)=4"}) {
    SCOPED_TRACE(card);
    for (const Event& event : generator_of(fmt::format("beams.a {}", card)).events(300))
      ASSERT_NO_FATAL_FAILURE(expect_sound_history(event));
  }
}

TEST(PhotonBeams, GiveEventsForEachChoiceOfClasses) {
  for (int option = 0; option <= 30; option += option == 7 ? 3 : 1) {
    const Generator generator = generator_of("beams.a gamma/e+; beams.b gamma/e-; beams.cm_energy 200; CKIN(77)=10",
                                             fmt::format("MSTP(14)={}; process.precision=0.05", option));
    const Event event = generator.event(0);
    ASSERT_NO_FATAL_FAILURE(expect_sound_history(event)) << option;
    if (option == 13) {
      EXPECT_EQ(event.exchange.photon_class, (std::array{PhotonClass::direct, PhotonClass::anomalous}));
    }
  }
}

TEST(PhotonBeams, NameWhatIsWrong) {
  EXPECT_THAT(error_of_card(std::string(eic) + "MSTP(14)=5"), HasSubstr("two photon beams"));
  EXPECT_THAT(error_of_card(std::string(eic) + "CKIN(77)=200"), HasSubstr("CKIN(77)"));
  EXPECT_THAT(error_of_card(std::string(eic) + "MSEL=0; MSUB(58)=1"), HasSubstr("MSUB(58)"));
  EXPECT_THAT(error_of_card(std::string(eic) + "beams.a gamma/p"), HasSubstr("charged lepton"));
  EXPECT_THAT(generator_of(lhc, "CKIN(65)=1").info().notes, testing::Contains(HasSubstr("gamma/e-")));
}

TEST(PhotonBeams, MakeAnyEventAlone) {
  const Generator generator = generator_of(eic);
  Event last;
  for (const Event& event : generator.events(200)) last = event;
  EXPECT_EQ(generator_of(eic).event(199), last);
}

TEST(ExampleCards, Run) {
  for (const auto& file : std::filesystem::directory_iterator(DODONA_ROOT "/examples")) {
    if (file.path().extension() != ".card") continue;
    EXPECT_EQ(run(Generator(read_card(file.path())), {.events = 20}).events, 20) << file.path();
  }
}

TEST(ScatteredLepton, GivesBackQ2DownToTheSmallestValues) {
  double smallest = 1;
  for (const Event& event : generator_of(eic, "CKIN(66)=1; MSTP(111)=0").events(3000)) {
    const Particle& beam = event.particles[0];
    const Vec4 lepton = event.particles[event.exchange.lepton[0]].p;
    const double z = 1 - (lepton.e + lepton.z) / (beam.p.e + beam.p.z);
    const double q2 = event.exchange.q2[0];
    ASSERT_NEAR((lepton.pt2() + square(z * beam.mass)) / (1 - z) / q2, 1, 1e-9);
    ASSERT_NEAR(-(beam.p - lepton).mass2(), q2, 1e-12);
    smallest = std::min(smallest, q2);
  }
  EXPECT_LT(smallest, 1e-9);
}

TEST(ScatteredLepton, HasTheKinematicsOfItsEventAndItsFrames) {
  for (const char* more : {"CKIN(65)=1", "beams.a e-; MSEL=1; MSTP(11)=0; MSTJ(41)=1; CKIN(35)=50"}) {
    for (const Event& event : generator_of(eic, more).events(200)) {
      const BosonExchange& exchange = event.exchange;
      const Vec4 beam = event.particles[0].p;
      const Vec4 proton = event.particles[1].p;
      const Vec4 lepton = event.particles[exchange.lepton[0]].p;
      const Vec4 q = beam - lepton;
      ASSERT_NEAR(-q.mass2() / exchange.q2[0], 1, 1e-3);
      ASSERT_NEAR(dot(q, proton) / dot(beam, proton), exchange.y[0], 1e-4);
      ASSERT_NEAR(exchange.q2[0] / (2 * dot(exchange.momentum[0], proton)) / exchange.x[0], 1, 1e-7);
      ASSERT_NEAR((exchange.momentum[0] + proton).mass() / exchange.w, 1, 1e-7);

      const Vec4 boson = breit_frame(event) * exchange.momentum[0];
      ASSERT_NEAR((boson - Vec4{0, 0, std::sqrt(exchange.q2[0]), 0}).p() + std::abs(boson.e), 0, 1e-4);
      const Lorentz hadronic = hadronic_frame(event);
      ASSERT_NEAR((hadronic * (exchange.momentum[0] + proton)).p(), 0, 1e-5);
      ASSERT_NEAR((hadronic * lepton).phi(), 0, 1e-3);
    }
  }
  EXPECT_THAT(error_of([] { hadronic_frame(generator_of(lep).event(0)); }), HasSubstr("photon beam"));
}

TEST(ScatteredLepton, KeepsXAndQ2BesideCharmAndATargetMass) {
  for (const char* beams : {"beams.a nu_mu; beams.b p; beams.a_momentum 35; beams.b_momentum 0",
                            "beams.a n0; beams.b nu_tau; beams.cm_energy 12"}) {
    int charmed = 0;
    for (const Event& event : generator_of(beams, "PARP(2)=0; MSTP(21)=5; MSTJ(41)=1; CKIN(35)=2").events(500)) {
      const int side = event.exchange.lepton[0] >= 0 ? 0 : 1;
      const Vec4 q = event.particles[side].p - event.particles[event.exchange.lepton[side]].p;
      const double x = -q.mass2() / (2 * dot(q, event.particles[1 - side].p));
      ASSERT_NEAR(q.mass2() / event.hard.t_hat, 1, 1e-6);
      ASSERT_NEAR(x / event.hard.x[1 - side], 1, 1e-6);
      ASSERT_NEAR(x / event.exchange.x[side], 1, 1e-6);
      charmed += event.hard_process[3 - side].id == pdg::charm ? 1 : 0;
    }
    EXPECT_GT(charmed, 10);
  }
}

TEST(ScatteredLepton, MovesWithTheShowerUnlessItIsKept) {
  const auto is_moved = [](const Event& event) {
    return std::abs(event.particles[event.exchange.lepton[0]].p.pt() - event.exchange.momentum[0].pt()) > 0.01 ? 1 : 0;
  };
  const std::string card = "beams.a nu_e; beams.b p; beams.cm_energy 300; MSTP(21)=3; CKIN(35)=100; MSTJ(41)=1";
  EXPECT_TRUE(has_mean(generator_of(card), 300, is_moved, 0));
  EXPECT_TRUE(has_mean(generator_of(card, "MSTP(23)=0"), 300, is_moved, 1, 0.02));
}

TEST(PhotonFlux, IsThatOfWeizsaeckerAndWilliams) {
  const double flux = alpha / (2 * std::numbers::pi) * (1 + square(0.75)) * std::log(100.0) * 2 * std::log(1.01);
  const double real = sigma_of("beams.a gamma; beams.b p; beams.cm_energy 100; MSEL=2; MSTP(14)=2");
  const std::string cuts =
      fmt::format("CKIN(65)=1e-5; CKIN(66)=1e-3; CKIN(73)={}; CKIN(74)={}", 0.25 / 1.01, 0.25 * 1.01);
  EXPECT_NEAR(sigma_of("beams.a gamma/e-; beams.b p; beams.cm_energy 200; MSEL=2; MSTP(14)=2", cuts) / (flux * real), 1,
              0.005);
}

// The box gives a real photon F_T = 3 e^4 (alpha / pi) x (x^2 + (1 - x)^2) (ln((1 + c) / (1 - c)) - c) for
// |cos(theta)| < c, and F_L = 3 e^4 (alpha / pi) 4 x^2 (1 - x) c.
TEST(VirtualPhotons, GiveTheStructureFunctionsOfTheBox) {
  const std::string card =
      "beams.a gamma/e-; beams.b gamma; beams.cm_energy 100; MSTP(14)=0; MSEL=0; MSTU(101)=0; "
      "22:alloff; 22:onifany = 2; CKIN(27)=-0.5; CKIN(28)=0.5; CKIN(65)=99; CKIN(66)=101; "
      "CKIN(73)=0.0198; CKIN(74)=0.0202";
  constexpr double x = 0.5;
  constexpr double y = 0.02;
  const double common =
      pb_gev2 * 2 * std::numbers::pi * alpha * alpha / 100 * square(0.02) * 3 * 16 / 81 * alpha / std::numbers::pi;
  const double transverse = (1 + square(1 - y)) * x * 0.5 * (std::log(3.0) - 0.5);
  const double longitudinal = 2 * (1 - y) * 4 * x * x * (1 - x) * 0.5;
  EXPECT_NEAR(sigma_of(card, "MSUB(137)=1") / (common * transverse), 1, 0.01);
  EXPECT_NEAR(sigma_of(card, "MSUB(139)=1") / (common * longitudinal), 1, 0.01);
}

TEST(VirtualPhotons, FollowTheLongitudinalRatioOfTheEicFork) {
  const std::string card =
      std::string(eic) + "MSEL=0; MSUB(91)=1; MSTP(14)=2; CKIN(65)=1.99; CKIN(66)=2.01; CKIN(74)=0.02";
  EXPECT_NEAR(sigma_of(card, "MSTP(17)=6; PARP(165)=0.4; PARP(166)=0.7") / sigma_of(card, "MSTP(17)=0"),
              1 + 0.4 * std::pow(2 / square(0.77), 0.7), 0.01);
}

TEST(Remnants, TakeTheRelativePtOfTheEicFork) {
  const Generator generator = generator_of("beams.a gamma; beams.b p; beams.cm_energy 100; MSTP(14)=0; MSTP(111)=0",
                                           "MSEL=0; MSUB(135)=1; MSTP(61)=0; PARJ(170)=0.2");
  const auto relative_pt2 = [](const Event& event) {
    return 0.25 * (event.particles[4].p - event.particles[5].p).pt2();
  };
  EXPECT_TRUE(has_mean(generator, 3000, relative_pt2, 0.04));
}

// The values are those of PYTHIA 6.4.28, in mb.
TEST(RealPhotons, HaveTheCrossSectionsOfTheirClasses) {
  const std::string card = "beams.a gamma; beams.b p; beams.cm_energy 200; MSEL=2";
  EXPECT_NEAR(sigma_of(card, "MSTP(14)=2") / 1e9, 0.12810, 1e-4);
  EXPECT_NEAR(sigma_of(card, "MSTP(14)=3") / 1e9, 0.02609, 2e-5);
  EXPECT_NEAR(sigma_of(card) / 1e9, 0.1723, 0.002);
}

TEST(RealPhotons, GiveTheirHelicityToTheRho) {
  const auto squared_cosine = [](const Event& event) {
    const Particle& rho = event.particles[2];
    if (rho.id != pdg::rho) return 0.2;
    return square(
        dot3(direction(boost_to_rest(event.particles[rho.daughters.first].p, rho.p, rho.mass)), direction(rho.p)));
  };
  EXPECT_TRUE(has_mean(generator_of("beams.a gamma; beams.b p; beams.cm_energy 20; MSTP(14)=2; MSEL=0; MSUB(91)=1"),
                       3000, squared_cosine, 0.2));
}

// PYTHIA 6.4.28 has 3.30 for the real photon.
TEST(ResolvedPhotons, HaveAsManyInteractionsFromALeptonAsAlone) {
  const auto interactions = [](const Event& event) { return event.interactions; };
  const std::string card = "beams.b p; MSTP(14)=2; MSTP(111)=0";
  EXPECT_TRUE(has_mean(generator_of(card, "beams.a gamma; beams.cm_energy 105"), 5000, interactions, 3.3, 0.05));
  const std::string lepton = "beams.a gamma/e-; beams.cm_energy 140; CKIN(66)=0.01; CKIN(77)=100; CKIN(78)=110";
  EXPECT_TRUE(has_mean(generator_of(card, lepton), 5000, interactions, 3.3, 0.05));
  EXPECT_TRUE(
      has_mean(generator_of(card, lepton + "; photons.interaction_factor = 0.01"), 2000, interactions, 1.02, 0.02));
}

// The cross sections are those of PYTHIA 6.4.28 with the frame 5MOM, in mb.
TEST(VirtualPhotonBeams, HaveTheCrossSectionsOfTheirClasses) {
  const std::string card = "beams.a gamma; beams.b p; beams.cm_energy 50; beams.a_virtuality 2; MSEL=2\n";
  EXPECT_NEAR(sigma_of(card, "MSTP(14)=2") / 1e9, 0.005475, 1e-5);
  EXPECT_NEAR(sigma_of(card, "MSTP(14)=2; PARP(167)=0.5") / 1e9, 0.007016, 1e-5);
  EXPECT_NEAR(sigma_of(card, "MSTP(14)=3; PARP(167)=0.5") / 1e9, 0.004330, 1e-5);
  EXPECT_NEAR(sigma_of(card, "PARP(167)=0.5") / 1e9, 0.02583, 1e-3);
}

TEST(VirtualPhotonBeams, KeepTheirMassInAnyFrame) {
  for (const char* beams :
       {"beams.a gamma; beams.b p; beams.cm_energy 12", "beams.a gamma; beams.b p; beams.a_momentum 200",
        "beams.a gamma; beams.b p; beams.a_momentum 200; beams.frame rest",
        "beams.a gamma; beams.b gamma; beams.cm_energy 30",
        "beams.a gamma; beams.b gamma/e-; beams.cm_energy 100; CKIN(77)=10"}) {
    for (const Event& event :
         generator_of(beams, "\nbeams.a_virtuality 4; MSEL=2; process.precision 0.05").events(100)) {
      expect_sound_history(event);
      ASSERT_NEAR(event.particles[0].p.mass2(), -4, 1e-6) << beams;
      ASSERT_EQ(event.exchange.q2[0], 4) << beams;
    }
  }
  EXPECT_THAT(error_of_card(std::string(lhc) + "beams.b_virtuality 1"), HasSubstr("needs beams.b = gamma"));
  EXPECT_THAT(error_of_card("beams.a gamma; beams.b p; beams.a_momentum 1; beams.a_virtuality 4"),
              HasSubstr("exceed the Q"));
  EXPECT_THAT(generator_of(lep, "PARP(167)=0.5").info().notes, testing::Contains(HasSubstr("beams.a_virtuality")));
}

TEST(AnomalousPhotons, MayHaveJetsAlone) {
  const std::string card = "beams.a gamma; beams.b p; beams.cm_energy 200; MSTP(14)=3\n";
  const Generator generator = generator_of(card, "MSEL=2; MSTP(15)=5; photons.anomalous_pt 3");
  for (const Event& event : generator.events(100)) ASSERT_GT(event.hard.pt_hat, 3);
  EXPECT_NEAR(generator.info().cross_section.value / sigma_of(card, "CKIN(3)=3"), 1, 0.04);
  EXPECT_THAT(error_of_card(card + "MSTP(15)=5"), HasSubstr("photons.anomalous_pt above"));
  EXPECT_THAT(error_of_card(card + "MSTP(56)=3"), HasSubstr("interactions.on = off"));
}

}  // namespace
}  // namespace dodona
