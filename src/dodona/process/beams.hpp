#pragma once

#include <array>
#include <memory>
#include <optional>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/record.hpp"
#include "dodona/particles/particle_table.hpp"
#include "dodona/pdf/hadron_distribution.hpp"
#include "dodona/pdf/photon_distribution.hpp"
#include "dodona/process/photon_point.hpp"

namespace dodona {

/// What a resolved photon is in one collision.
struct PhotonState {
  double virtuality = 0;
  int flavour = 0;      ///< of its quark pair
  double pair_kt2 = 0;  ///< of an anomalous pair
  double lowest_shower_q2 = 0;
};

/// A beam particle and what it holds. One without a distribution enters the hard process whole.
struct Beam {
  int id = 0;
  double mass = 0;
  Vec4 lab_momentum;
  std::shared_ptr<const HadronDistribution> hadron;
  std::optional<LeptonDistribution> lepton;
  bool radiates = false;  ///< a gamma/lepton beam, whose photon collides
  PhotonClass photon_class = PhotonClass::none;
  /// For a resolved photon, and for a lepton that holds the partons of its photons.
  std::shared_ptr<const PhotonDistribution> photon;
  /// The quarks and gluons of that lepton, or of that photon if it were real.
  std::shared_ptr<const HadronDistribution> photon_partons;
  PhotonState state;
  int heaviest_quark = 0;
  double w_mass = 0;
  double sin2_theta_w = 0;

  [[nodiscard]] bool is_resolved() const { return hadron || lepton || photon; }
  [[nodiscard]] bool is_hadronic() const { return hadron || has_partons(photon_class); }
  [[nodiscard]] bool gives_photon() const { return radiates || id == pdg::photon; }
  [[nodiscard]] bool gives_virtual_photon() const { return radiates || state.virtuality > 0; }
  /// Negative for a virtual photon.
  [[nodiscard]] double mass2() const { return mass * mass - state.virtuality; }
  [[nodiscard]] bool holds(int parton) const;
  [[nodiscard]] Densities at(double x, double q2, double virtuality) const;
  [[nodiscard]] Densities at(double x, double q2) const {
    return hadron ? hadron->at(x, q2) : at(x, q2, state.virtuality);
  }
};

/// The particle of a name such as pbar, or the lepton of gamma/e-. Throws `Error`, which starts with `key`.
int beam_code(std::string_view key, const std::string& name, const ParticleTable& particles);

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

  /// What collides in one class of events: photons in place of the beams that give them, in their rest frame.
  [[nodiscard]] Beams of_photons(std::array<PhotonClass, 2> classes,
                                 const std::shared_ptr<const PhotonDistribution>& partons, double energy) const;

  /// Gives those the energy and the virtualities of one collision.
  void move_to(const PhotonPoint& point) {
    energy_ = std::sqrt(point.s);
    for (const int side : {0, 1}) beams_[side].state = {point.q2[side]};
  }
  [[nodiscard]] Beams at(const PhotonPoint& point) const {
    Beams other = *this;
    other.move_to(point);
    return other;
  }

  Beam& operator[](int side) { return beams_[side]; }
  const Beam& operator[](int side) const { return beams_[side]; }
  [[nodiscard]] bool are_hadronic() const { return beams_[0].is_hadronic() && beams_[1].is_hadronic(); }
  [[nodiscard]] bool are_hadrons() const { return beams_[0].hadron && beams_[1].hadron; }
  [[nodiscard]] double energy() const { return energy_; }
  [[nodiscard]] double s() const { return energy_ * energy_; }
  /// Of the rest frame, seen from the laboratory.
  [[nodiscard]] double rapidity() const { return rapidity_; }

  /// A beam in the rest frame of both.
  [[nodiscard]] Particle particle(int side) const;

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
