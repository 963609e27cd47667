#include "dodona/core/samplers.hpp"
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/process/standard/boson_pairs.hpp"
#include "dodona/process/standard/four_bosons.hpp"
#include "dodona/process/standard/higgs_triplets.hpp"
#include "dodona/process/standard/onium_amplitudes.hpp"
#include "dodona/process/standard/photon_boxes.hpp"
#include "support.hpp"

namespace dodona {
namespace {

std::array<Vec4, 2> two_body(double mass, double first, double second, Rng& rng) {
  const Vec4 p = decay_momentum(mass, first, second) * random_direction(rng);
  return {on_shell(p, first), on_shell(reversed(p), second)};
}

TEST(GluonsToTopPairAndHiggs, VanishForALongitudinalGluon) {
  Rng rng(1);
  const std::array k{Vec4{0, 0, 500, 500}, Vec4{0, 0, -500, 500}};
  for (int point = 0; point < 20; ++point) {
    const double pair_mass = rng.uniform(360, 850);
    const auto [pair, higgs] = two_body(1000, pair_mass, 125, rng);
    const auto [top, antitop] = two_body(pair_mass, 175, 175, rng);
    const YukawaLine line({boost_from_rest(top, pair, pair_mass), boost_from_rest(antitop, pair, pair_mass), higgs},
                          {175, 175});
    const std::array across{Vec4{1, 0, 0, 0}, Vec4{0, 1, 0, 0}};
    const std::array along{1e-3 * k[0], 1e-3 * k[0]};
    EXPECT_LT(GluonPairStates(line, k, {along, across}).squares,
              1e-20 * GluonPairStates(line, k, {across, across}).squares);
  }
}

TEST(FourBosons, VanishForALongitudinalPhoton) {
  const Model model(Settings().config(), 0.2);
  const FourBosons amplitude(model, Settings().config().higgs.scattering);
  Rng rng(2);
  for (int point = 0; point < 20; ++point) {
    for (const std::array ids : {std::array{22, 22, 24, -24}, std::array{22, 24, 23, 24}}) {
      auto legs = amplitude.legs(ids, {0, 0, 2, 0}, square(rng.uniform(200, 900)), rng.uniform(-1, 1));
      const double physical = std::abs(amplitude(legs));
      legs[0].polarization = (1 / legs[0].p.e) * legs[0].p;
      EXPECT_LT(std::abs(amplitude(legs)), 1e-9 * physical);
    }
  }
}

TEST(BosonPairs, HaveTheClosedFormOfTheirAmplitudes) {
  Rng rng(3);
  for (int point = 0; point < 20; ++point) {
    const BosonPairGraphs graphs{rng.uniform(), rng.uniform(), Complex(rng.uniform(), rng.uniform()) / 9e4};
    const std::array masses{rng.uniform(20, 120), rng.uniform(20, 120)};
    const auto [third, fourth] = two_body(300, masses[0], masses[1], rng);
    const Legs legs{
        {11, -11, 24, -24}, {{{0, 0, 150, 150}, {0, 0, -150, 150}, third, fourth}}, masses, Chirality::left};
    double sum = 0;
    for (const Vec4& a : polarizations(third, masses[0])) {
      for (const Vec4& b : polarizations(fourth, masses[1])) sum += std::norm(graphs.amplitude(legs, {a, b}));
    }
    const Kinematics k{.s = 9e4,
                       .mass = {masses[0], masses[1]},
                       .beta = third.p() / 150,
                       .pt2 = third.pt2(),
                       .t = (legs.p[0] - third).mass2(),
                       .u = (legs.p[0] - fourth).mass2()};
    EXPECT_NEAR(0.25 * sum / graphs.summed(k), 1, 1e-9);
  }
}

TEST(Onia, HaveTheClosedFormOfTheirProjectedAmplitudes) {
  Rng rng(4);
  for (int state = 0; state < 7; ++state) {
    for (int channel = 0; channel < (state == 0 ? 1 : 3); ++channel) {
      const double s = rng.uniform(2, 30);
      const double t = (1 - s) * rng.uniform(0.1, 0.9);
      const auto fock = static_cast<FockState>(state);
      const auto partons = static_cast<OniumChannel>(channel);
      double sum = 0;
      for (const int helicity : {0, 1, 2})
        sum += projected_onium(fock, partons, s, t,
                               OniumSpin{OniumFrame::collins_soper, static_cast<OniumState>(helicity)});
      EXPECT_NEAR(sum / unpolarized_onium(fock, partons, s, t), 1, 1e-5) << state << ' ' << channel;
    }
  }
}

TEST(PhotonBoxes, HaveTheLimitsOfLightAndHeavyLoops) {
  const auto massless = box_amplitudes(1, -0.3, -0.7, 0);
  const auto light = box_amplitudes(1, -0.3, -0.7, 1e-4);
  for (std::size_t i = 0; i < light.size(); ++i) EXPECT_LT(std::abs(light[i] - massless[i]), 1e-4);
  // Euler and Heisenberg: 11 s^2 / (360 m^4) for equal helicities.
  EXPECT_NEAR(std::abs(box_amplitudes(1, -0.3, -0.7, 5)[0]) * 625, 11.0 / 360, 3e-4);
}

}  // namespace
}  // namespace dodona
