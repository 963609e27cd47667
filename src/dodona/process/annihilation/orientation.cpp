#include "dodona/process/annihilation/orientation.hpp"

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/model/amplitude/fermions.hpp"

namespace dodona {
namespace {

Lorentz random_rotation(Rng& rng) {
  const Lorentz twist = Lorentz::x_to(random_azimuth(rng));
  return Lorentz::z_to(random_direction(rng)) * twist;
}

}  // namespace

Currents quark_currents(const AnnihilationPartons& partons, GluonModel gluon) {
  const Particle& quark = partons[0];
  const Particle& antiquark = partons.back();
  Currents currents;
  const auto add = [&](const ComplexVec4& j) {
    currents.push_back(j.real);
    currents.push_back(j.imaginary);
  };
  const Vec4& k = partons[1].p;
  for (const Ket& u : u_spinors(quark.p, quark.mass)) {
    for (const Ket& v : v_spinors(antiquark.p, quark.mass)) {
      const auto emit = [&](const Bra& from_quark, const Ket& from_antiquark) {
        add(current(propagate(from_quark, quark.p + k, quark.mass), v) +
            current(bar(u), propagate(from_antiquark, -1 * (antiquark.p + k), quark.mass)));
      };
      if (partons.size() == 2) {
        add(current(bar(u), v));
      } else if (gluon == GluonModel::scalar) {
        emit(bar(u), v);
      } else {
        for (const Vec4& e : polarizations(k)) emit(slash(bar(u), e), slash(e, v));
      }
    }
  }
  return currents;
}

/// For the polarization vectors e and d = k x e, the current is the cyclic sum of e1 (e2.e3 - d2.d3) + d1 (e2.d3 +
/// d2.e3).
Currents onium_currents(const AnnihilationPartons& bosons) {
  Currents currents;
  for (unsigned state = 0; state < 8; ++state) {
    std::array<Vec4, 3> e;
    std::array<Vec4, 3> d;
    for (std::size_t i = 0; i < 3; ++i) {
      e[i] = polarizations(bosons[i].p)[(state >> i) % 2];
      d[i] = cross3(direction(bosons[i].p), e[i]);
    }
    currents.push_back({});
    for (std::size_t i = 0; i < 3; ++i) {
      const std::size_t j = (i + 1) % 3;
      const std::size_t k = (i + 2) % 3;
      currents.back() += (dot3(e[j], e[k]) - dot3(d[j], d[k])) * e[i] + (dot3(e[j], d[k]) + dot3(d[j], e[k])) * d[i];
    }
  }
  return currents;
}

void check_polarization(const Config& config) {
  const auto [positron, electron] = config.beams.polarizations;
  const double room = (1 - square(electron)) * (1 - square(positron));
  if (std::pow(config.annihilation.transverse_polarization, 4) > room + 1e-12 || electron * positron == 1) {
    throw Error(config.origin_of("ee_continuum.transverse_polarization") +
                ": the polarizations exceed 1, or forbid the annihilation");
  }
}

Orientation::Orientation(const AnnihilationConfig& config, std::array<double, 2> polarizations, const Vec4& system)
    : electron_(boost_to_rest({0, 0, 1, 1}, system, system.mass())),
      positron_(boost_to_rest({0, 0, -1, 1}, system, system.mass())),
      transverse2_(square(config.transverse_polarization)),
      unpolarized_(1 - polarizations[0] * polarizations[1]) {
  const Lorentz tilt = Lorentz::z_to(direction(electron_) - direction(positron_));
  const double azimuth = config.polarization_azimuth;
  x_axis_ = tilt * Vec4{std::cos(azimuth), std::sin(azimuth), 0, 0};
  y_axis_ = tilt * Vec4{-std::sin(azimuth), std::cos(azimuth), 0, 0};
}

void Orientation::turn(AnnihilationPartons& partons, const AngularStrengths& strengths, Rng& rng) const {
  const double beams2 = square(electron_.e) + square(positron_.e);
  const Complex transverse = 0.5 * beams2 * transverse2_ * strengths.transverse;
  const double highest = square(std::max(partons[0].p.e, partons.back().p.e)) *
                         (4 * (strengths.forward + strengths.backward) * beams2 + 2 * std::abs(transverse));
  for (;;) {
    const Lorentz rotation = random_rotation(rng);
    const Vec4 q = on_shell(rotation * partons[0].p, 0);
    const Vec4 qbar = on_shell(rotation * partons.back().p, 0);
    const double weight = strengths.forward * (square(dot(q, positron_)) + square(dot(qbar, electron_))) +
                          strengths.backward * (square(dot(q, electron_)) + square(dot(qbar, positron_))) +
                          (transverse * (across(q) + across(qbar))).real();
    if (!rng.accept(weight / highest)) continue;
    for (Particle& parton : partons) parton.p = rotation * parton.p;
    return;
  }
}

/// Each beam is the axis of the photon's polarization in proportion to its squared energy.
void Orientation::turn(AnnihilationPartons& partons, const Currents& currents, Rng& rng) const {
  const bool is_electron = rng.accept(square(electron_.e) / (square(electron_.e) + square(positron_.e)));
  const Vec4 axis = direction(is_electron ? electron_ : positron_);
  double all = 0;
  for (const Vec4& j : currents) all += j.p2();
  for (;;) {
    const Lorentz rotation = random_rotation(rng);
    double weight = 0;
    for (const Vec4& j : currents) {
      const Vec4 turned = rotation * j;
      weight += unpolarized_ * cross3(turned, axis).p2() - transverse2_ * across(turned).real();
    }
    if (!rng.accept(weight / ((unpolarized_ + transverse2_) * all))) continue;
    for (Particle& parton : partons) parton.p = rotation * parton.p;
    return;
  }
}

}  // namespace dodona
