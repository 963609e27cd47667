#include "dodona/core/units.hpp"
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
