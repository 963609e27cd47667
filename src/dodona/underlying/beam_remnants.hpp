#pragma once

#include <array>

#include "dodona/fragmentation/flavour_selector.hpp"
#include "dodona/shower/initial_shower.hpp"

namespace dodona {

/// The initiators with their primordial kT and what is left of the beams, in the rest frame of the beams.
struct Remnants {
  std::array<Particle, 2> initiators;
  std::array<SmallVector<Particle, 2>, 2> particles;
  Lorentz cascade_frame;  ///< takes the cascade from the rest frame of its initiators
};

/// Beam remnants in the old model (manual 11.1).
class BeamRemnants {
 public:
  BeamRemnants(const Config& config, const Beams& beams, const FlavourSelector& flavours,
               const ParticleTable& particles)
      : config_(config.remnants),
        photons_(config.photons),
        strings_(config.strings),
        beams_(beams),
        flavours_(flavours),
        particles_(particles) {}

  /// `x_further` is what further interactions take from each beam.
  Failure operator()(const std::array<Initiator, 2>& initiators, std::array<double, 2> x_further,
                     const Kinematics& hard, Remnants& remnants, Rng& rng) const;

  /// Fills the record of subprocess 99, where a quark of that side absorbs a photon. The struck quark stands last, and
  /// the parton of the remnant last among the daughters of the beams.
  Failure one_sided(int side, const Initiator& initiator, Record& record, Rng& rng) const;

  /// A collision of two hadrons without any interaction: a soft gluon joins the valence partons of each to those of the
  /// other (manual 11.2.2).
  Failure two_strings(Record& record, Rng& rng) const;

 private:
  /// A remnant before its longitudinal momentum is known.
  struct Shape {
    double mt2 = 0;
    double first_share = 1;  ///< of the light-cone momentum along the beam; given beforehand in a lepton
  };

  [[nodiscard]] SmallVector<int, 2> left_by_lepton(int side, int parton) const;
  SmallVector<int, 2> left_by_hadron(int side, const Initiator& initiator, Rng& rng) const;
  Vec4 kt_of(int side, int parton, double pt, Rng& rng) const;
  SmallVector<Particle, 2> flavours_of(int side, const Initiator& initiator, Rng& rng) const;
  bool share_out(int side, SmallVector<Particle, 2>& remnant, const Vec4& recoil, double largest_mt, Shape& shape,
                 Rng& rng) const;
  static void set_momenta(int side, const Shape& shape, double along, SmallVector<Particle, 2>& remnant);
  bool try_kinematics(const std::array<Initiator, 2>& initiators, std::array<double, 2> x_further,
                      const std::array<Vec4, 2>& kt, std::array<Shape, 2> shapes, Remnants& remnants, Rng& rng) const;

  const RemnantConfig& config_;
  const PhotonConfig& photons_;
  const StringConfig& strings_;
  const Beams& beams_;
  const FlavourSelector& flavours_;
  const ParticleTable& particles_;
};

}  // namespace dodona
