#include <fmt/format.h>

#include "dodona/process/library.hpp"
#include "support.hpp"

namespace dodona {
namespace {

/// Each event is checked for its balance, and one that fails is counted.
void expect_complete_events(const std::string& card, int count = 20) {
  SCOPED_TRACE(card);
  int lost = 0;
  for (const Event& event : generator_of(card).events(count)) {
    lost += static_cast<int>(event.discarded.total() + event.retried[Failure::momentum_unbalanced] +
                             event.retried[Failure::charge_unbalanced] + event.retried[Failure::not_a_colour_singlet]);
    EXPECT_TRUE(
        std::ranges::none_of(event.particles, [](const Particle& p) { return p.is_final() && p.is_coloured(); }));
  }
  EXPECT_LE(lost, count / 10);
}

/// With all couplings and mixings that a subprocess may need.
std::string new_physics_card(int code) {
  const bool has_jets = (code >= 381 && code <= 386) || code == 165 || code == 166 || code == 194 || code == 195;
  return fmt::format(
      "beams.cm_energy 13000; MSTP(14)=0; MSEL=0; MSUB({})=1; CKIN(3)={}; ITCM(5)=5; PARU(184)=1; PARU(185)=1; "
      "PARU(195)=0.5; process.precision 0.1; IMSS(1)={}; RMSS(16)=0;",
      code, has_jets ? 100 : 0, code >= 201 && code <= 296 ? 1 : 0);
}

class EveryProcess : public testing::TestWithParam<int> {};

TEST_P(EveryProcess, GivesCompleteEventsWithTheFirstBeamsThatSuitIt) {
  for (const ListedProcess& process : process_library()) {
    if (process.code % 4 != GetParam() || is_new_physics(process.code)) continue;
    const bool is_single = process.code <= 8 || (process.code >= 102 && process.code <= 105);
    std::string error;
    for (const char* beams :
         {"p; beams.b pbar", "gamma; beams.b p", "gamma; beams.b e-", "gamma; beams.b gamma", "e+; beams.b e-",
          "gamma; beams.b pi+", "gamma/e-; beams.b p", "gamma/e-; beams.b gamma/e+"}) {
      const std::string card =
          fmt::format("beams.a {}; beams.cm_energy 2000; MSTP(14)=0; MSEL=0; MSUB({})=1; CKIN(3)={}; 25:mass = {}",
                      beams, process.code, is_single ? 0 : 20, process.code == 5 || process.code == 8 ? 400 : 125);
      error = error_of([&] { expect_complete_events(card); });
      if (error.find("not possible with the beams") == std::string::npos) break;
    }
    EXPECT_EQ(error, "") << process.code;
  }
}

TEST_P(EveryProcess, OfNewPhysicsGivesCompleteEventsInBothModels) {
  for (const ListedProcess& process : process_library()) {
    if (process.code % 4 != GetParam() || !is_new_physics(process.code)) continue;
    for (const char* model : {"old", "interleaved"}) {
      std::string error;
      for (const char* beams : {"p; beams.b p", "e-; beams.b e-", "e+; beams.b e-", "mu+; beams.b mu-", "e-; beams.b p",
                                "gamma; beams.b gamma"}) {
        const std::string card = fmt::format("{} beams.a {}; interactions.model {}", new_physics_card(process.code),
                                             beams, beams[0] == 'p' ? model : "old");
        error = error_of([&] { expect_complete_events(card); });
        if (error.find("not possible with the beams") == std::string::npos) break;
      }
      EXPECT_EQ(error, "") << process.code;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Quarters, EveryProcess, testing::Range(0, 4));

TEST(AProcessWithoutCoupling, IsNamedAndLeftOut) {
  EXPECT_THAT(generator_of(lhc, "MSEL=0; MSUB(156)=1; MSUB(178)=1").info().notes,
              testing::Contains(testing::HasSubstr("178 has no")));
  EXPECT_THAT(error_of_card(std::string(lhc) + "MSEL=0; MSUB(178)=1"), testing::HasSubstr("a coupling is zero"));
}

TEST(EveryHadronBeam, GivesCompleteEvents) {
  for (const char* beam : {"pi+", "pi0", "K-", "K_L0", "Lambda0", "Sigma0", "Xi-", "Omega-", "nbar"})
    expect_complete_events(fmt::format("beams.a {}; beams.b p; beams.cm_energy 200", beam), 200);
}

TEST(PhotonsInLeptons, LeaveTheirLeptons) {
  const std::string card = "beams.a e+; beams.b e-; beams.cm_energy 200; MSEL=0; MSUB(58)=1; CKIN(3)=5";
  expect_complete_events(card, 500);
  expect_complete_events(card + "; MSTP(61)=0", 500);
  expect_complete_events("beams.a e-; beams.b p; beams.cm_energy 300; MSEL=0; MSUB(54)=1; CKIN(3)=5", 500);
  EXPECT_GE(count_of(generator_of(card).event(0), pdg::electron), 1);
}

TEST(OctetOnia, RadiateIfAsked) {
  const auto kept_share = [](const char* option) {
    double sum = 0;
    for (const Event& event :
         generator_of(lhc,
                      fmt::format("MSEL=0; MSUB(422)=1; CKIN(3)=100; MSTP(61)=0; MSTP(81)=0; MSTP(111)=0; {}", option))
             .events(300)) {
      for (const Particle& particle : event.particles)
        sum += particle.id == 443 ? particle.p.pt() / event.hard.pt_hat : 0;
    }
    return sum / 300;
  };
  EXPECT_GT(kept_share(""), 0.85);
  EXPECT_LT(kept_share("MSTP(148)=1"), 0.75);
  EXPECT_LT(kept_share("MSTP(148)=1; MSTP(149)=1"), kept_share("MSTP(148)=1"));
}

TEST(Gun, DecaysAHiggsBoson) { expect_complete_events("source gun; gun.add 25 0 0 100", 500); }

}  // namespace
}  // namespace dodona
