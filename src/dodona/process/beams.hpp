#pragma once

#include <array>
#include <memory>
#include <optional>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/record.hpp"
#include "dodona/particles/particle_table.hpp"
#include "dodona/pdf/hadron_distribution.hpp"
#include "dodona/pdf/lepton_distribution.hpp"

namespace dodona {

/// A beam particle and what it holds. One without a distribution enters the hard process whole.
struct Beam {
  int id = 0;
  double mass = 0;
  Vec4 lab_momentum;
  std::shared_ptr<const HadronDistribution> hadron;
  std::optional<LeptonDistribution> lepton;
  int heaviest_quark = 0;
  double w_mass = 0;
  double sin2_theta_w = 0;

  [[nodiscard]] bool is_resolved() const { return hadron || lepton; }
  [[nodiscard]] bool holds(int parton) const;
  [[nodiscard]] Densities at(double x, double q2) const;
};

/// The two beams. Events are made in their rest frame, with side 0 (beam a) along +z.
class Beams {
 public:
  /// Throws `Error` for unknown beams and for a missing, contradictory or too low energy.
  Beams(const Config& config, const ParticleTable& particles);

  /// The same particles with the energy or the momenta of `config`.
  [[nodiscard]] Beams with_momenta(const BeamConfig& config) const {
    Beams other = *this;
    other.set_momenta(config, "the beams");
    return other;
  }

  const Beam& operator[](int side) const { return beams_[side]; }
  [[nodiscard]] bool are_hadrons() const { return beams_[0].hadron && beams_[1].hadron; }
  [[nodiscard]] double energy() const { return energy_; }
  [[nodiscard]] double s() const { return energy_ * energy_; }
  /// Of the rest frame, seen from the laboratory.
  [[nodiscard]] double rapidity() const { return rapidity_; }

  /// A beam in the rest frame of both.
  [[nodiscard]] Particle particle(int side) const {
    const double momentum = z_sign(side) * decay_momentum(energy_, beams_[0].mass, beams_[1].mass);
    return {.id = beams_[side].id, .p = on_shell({0, 0, momentum, 0}, beams_[side].mass), .mass = beams_[side].mass};
  }

  /// A massless parton along a beam, with momentum fraction x.
  [[nodiscard]] Vec4 parton(int side, double x) const { return 0.5 * x * energy_ * Vec4{0, 0, z_sign(side), 1}; }
  static constexpr double z_sign(int side) { return side == 0 ? 1 : -1; }

 private:
  void set_momenta(const BeamConfig& config, const std::string& energy_origin);

  std::array<Beam, 2> beams_;
  double energy_ = 0;
  double rapidity_ = 0;
};

}  // namespace dodona
