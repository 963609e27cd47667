#include "dodona/core/units.hpp"
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/amplitude/fermions.hpp"
#include "dodona/shower/emission_weights.hpp"
#include "dodona/shower/veto.hpp"
#include "support.hpp"

namespace dodona {
namespace {

TEST(VetoAlgorithm, GivesTheSudakovForm) {
  Rng rng(1);
  // The true rate is q per unit of ln q, so the first scale below 20 follows exp(q - 20).
  const auto first_scale = [&] {
    double scale = 20;
    evolve_down(scale, 1, rng, [](double q) { return 2 * q; }, [&](double) { return 0.5; });
    return scale;
  };
  const auto constant_bound = [&] {
    double scale = 20;
    evolve_down(scale, 1, rng, [](double) { return 20.0; }, [](double q) { return q / 20; });
    return scale;
  };
  EXPECT_TRUE(follows(constant_bound, [](double q) { return std::exp(q - 20); }, 1, 20));
  EXPECT_TRUE(follows(first_scale, [](double q) { return std::pow(q, 19); }, 1, 20));
}

TEST(FinalShower, RadiatesHardPhotonsAtTheRateOfQed) {
  const Generator generator = generator_of(lep, "MSTP(11)=0; 23:alloff; 23:onifany 13");
  constexpr double lowest_x = 0.2;
  const double collinear_log = std::log(square(91.188 / 0.10566));
  double rate = 0;
  for (int i = 0; i < 800; ++i) {
    const double x = lowest_x + 0.001 * (i + 0.5);
    rate += 0.001 * 0.00729735 / pi * (1 + square(1 - x)) / x * (collinear_log - 1 + std::log(1 - x));
  }
  const auto hard_photons = [&](const Event& event) {
    return std::ranges::count_if(event.particles, [&](const Particle& p) {
      return p.id == pdg::photon && p.is_final() && p.p.e > lowest_x * 91.188 / 2;
    });
  };
  EXPECT_TRUE(has_mean(generator, 400000, hard_photons, rate, 0.02 * rate));
}

TEST(FinalShower, EndsAtItsCutoff) {
  const auto gluons = [](const Event& event) { return count_of(event, pdg::gluon); };
  EXPECT_TRUE(has_mean(generator_of(lep, "MSTP(111)=0; PARJ(82)=95"), 500, gluons, 0));
  EXPECT_FALSE(has_mean(generator_of(lep, "MSTP(111)=0"), 500, gluons, 0, 3));
}

TEST(FinalShower, OptionsEachChangeTheEvents) {
  const std::string partons = std::string(lep) + "MSTP(111)=0; PARJ(84)=20; PARJ(85)=0.5; PARJ(89)=5";
  const Generator standard = generator_of(partons);
  for (const char* option :
       {"MSTJ(40)=1", "MSTJ(40)=2", "MSTJ(41)=10", "MSTJ(42)=3", "MSTJ(42)=4", "MSTJ(42)=5", "MSTJ(42)=7", "MSTJ(43)=2",
        "MSTJ(44)=3", "MSTJ(44)=4", "MSTJ(47)=0", "MSTJ(47)=21", "MSTJ(48)=1", "MSTJ(49)=1"}) {
    int changed = 0;
    for (const Event& event : generator_of(partons, option).events(500)) {
      changed += event == standard.event(event.number) ? 0 : 1;
      ASSERT_EQ(event.retried.total() + event.discarded.total(), 0) << option;
    }
    EXPECT_GT(changed, 0) << option;
  }
}

/// H -> Q Qbar g from its two graphs, over the Born term. A `parity` of -1 gives the pseudoscalar.
double scalar_decay_ratio(const std::array<Vec4, 3>& p, double mass, double parity) {
  const Chiral vertex{parity, 1};
  double sum = 0;
  for (const Ket& u : u_spinors(p[0], mass)) {
    for (const Ket& v : v_spinors(p[1], mass)) {
      for (const Vec4& gluon : polarizations(p[2])) {
        sum += std::norm(bar(u) * slash(gluon, propagate(vertex * v, p[0] + p[2], mass)) +
                         bar(u) * (vertex * propagate(slash(gluon, v), -1 * (p[1] + p[2]), mass)));
      }
    }
  }
  return sum / (2 * (1 - (2 + 2 * parity) * mass * mass));
}

TEST(DecayCorrections, OfAScalarAgreeWithItsAmplitudes) {
  constexpr double mass = 0.2;
  const Vec4 quark = on_shell({0.1, 0.2, 0.2, 0}, mass);
  const Vec4 recoil = Vec4{0, 0, 0, 1} - quark;
  const Vec4 gluon = boost_from_rest(on_shell(decay_momentum(recoil.mass(), mass, 0) * Vec4{0.6, 0, -0.8, 0}, 0),
                                     recoil, recoil.mass());
  const double y1 = 2 * dot(quark, gluon);
  const double y2 = 2 * gluon.e - y1;
  for (const double parity : {1, -1}) {
    const double weight = gluon_emission_weight({DecayCorrection::Kind::scalar_to_quarks, 0.5 * (1 + parity)},
                                                {mass, mass, y1, 2 * gluon.e});
    const double ratio = scalar_decay_ratio({quark, recoil - gluon, gluon}, mass, parity);
    EXPECT_NEAR(weight * std::sqrt(1 - 4 * mass * mass), 0.25 * ratio * y1 * y2, 1e-10);
  }
}

TEST(InitialShower, GivesTheBosonPtAndKeepsItsMass) {
  const std::string drell_yan = std::string(lhc) + "MSEL=11; CKIN(1)=80; MSTP(81)=0; MSTP(91)=0; MSTP(111)=0";
  const auto boson_pt = [](const Event& event) {
    const auto boson = std::ranges::find(event.particles, pdg::z_boson, &Particle::id);
    EXPECT_NEAR(boson->p.mass(), event.hard.m_hat, 1e-5);
    return boson->p.pt();
  };
  EXPECT_TRUE(has_mean(generator_of(drell_yan, "MSTP(61)=0"), 100, boson_pt, 0, 1e-9));
  EXPECT_TRUE(has_mean(generator_of(drell_yan), 3000, boson_pt, 20, 3));
}

}  // namespace
}  // namespace dodona
