#include "support.hpp"

namespace dodona {
namespace {

constexpr const char* taus = "MSTP(11)=0; 23:alloff; 23:onifany 15; MSTJ(28)=1";

/// tau -> nu pi, along the z axis of its rest frame.
std::vector<Particle> to_pion(const DecayRequest& request) {
  const Particle& tau = request.record[request.index];
  constexpr double pion_mass = 0.13957;
  const Vec4 p{0, 0, decay_momentum(tau.mass, pion_mass, 0) * (request.uniform() < 0.5 ? 1 : -1), 0};
  return {{.id = pdg::sign(tau.id) * 16, .p = boost_from_rest(on_shell(p, 0), tau.p, tau.mass)},
          {.id = -pdg::sign(tau.id) * 211,
           .p = boost_from_rest(on_shell(reversed(p), pion_mass), tau.p, tau.mass),
           .mass = pion_mass}};
}

TEST(DecayHook, DecaysTausAndKnowsTheirMother) {
  const auto decay = [](const DecayRequest& request) {
    EXPECT_EQ(request.record[request.mother].id, pdg::z_boson);
    return to_pion(request);
  };
  const Generator generator(settings_of(lep, taus), {.decay = decay});
  EXPECT_TRUE(has_mean(generator, 300, [](const Event& event) { return count_of(event, 211); }, 1));
  EXPECT_TRUE(generator.event(5) == generator.event(5));
}

TEST(DecayHook, MayLeaveADecayToDodona) {
  const Generator generator(settings_of(lep, taus),
                            {.decay = [](const DecayRequest&) { return std::vector<Particle>(); }});
  EXPECT_TRUE(has_mean(generator, 5000, [](const Event& event) { return count_of(event, 13); }, 0.1736));
}

TEST(DecayHook, MustBeGivenAndMustBalance) {
  EXPECT_THAT(error_of_card(std::string(lep) + taus), testing::HasSubstr("MSTJ(28)"));
  const auto lose_pion = [](const DecayRequest& request) { return std::vector{to_pion(request)[0]}; };
  const Generator generator(settings_of(lep, taus), {.decay = lose_pion});
  EXPECT_THAT(error_of([&] { (void)generator.event(0); }), testing::HasSubstr("hook"));
}

}  // namespace
}  // namespace dodona
