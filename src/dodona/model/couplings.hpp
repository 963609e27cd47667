#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "dodona/particles/particle_table.hpp"
#include "dodona/settings/config.hpp"

namespace dodona {

/// The strong coupling for three to six flavours, with thresholds at the quark masses (manual 9.4).
class AlphaS {
 public:
  /// `lambda` refers to `flavours` quarks.
  AlphaS(AlphaSOrder order, double lambda, int flavours, double fixed_value, const ParticleTable& particles,
         const AlphaSRunning& running = {});

  double operator()(double q2) const;
  [[nodiscard]] int flavours(double q2) const {
    const int active = q2 < thresholds_[0] ? 3 : q2 < thresholds_[1] ? 4 : q2 < thresholds_[2] ? 5 : 6;
    return std::max(running_.fewest_flavours, std::min(active, running_.most_flavours));
  }
  [[nodiscard]] bool runs() const { return order_ != AlphaSOrder::fixed; }
  /// The same coupling with another behaviour at small Q^2.
  [[nodiscard]] AlphaS limited(AlphaSLimit limit) const {
    AlphaS other = *this;
    other.running_.limit = limit;
    return other;
  }
  [[nodiscard]] double lambda2(int flavours) const { return lambda2_[flavours - 3]; }

 private:
  AlphaSOrder order_;
  double fixed_value_;
  AlphaSRunning running_;
  std::array<double, 3> thresholds_{};  ///< Q^2 of c, b and t
  std::array<double, 4> lambda2_{};
};

enum class Chirality : std::int8_t { right = -1, any = 0, left = 1 };
inline constexpr std::array chiralities{Chirality::left, Chirality::right};

/// The couplings of the Standard Model.
class Couplings {
 public:
  /// `pdf_lambda` is the four-flavour Lambda of the proton set.
  Couplings(const CouplingConfig& config, double pdf_lambda, const ParticleTable& particles);

  [[nodiscard]] double alpha_s(double q2) const { return alpha_s_(q2); }
  [[nodiscard]] const AlphaS& strong() const { return alpha_s_; }
  [[nodiscard]] double alpha_em(double q2) const;
  [[nodiscard]] int generations() const { return config_.generations; }
  [[nodiscard]] double sin2_theta_w() const { return sin2_theta_w_; }
  /// The mass in a Yukawa coupling (manual 7.3).
  [[nodiscard]] double running_mass(int id, double q2) const;

  /// Charge, and Z couplings normalized to a = +-1, of a fermion; the sign of `id` is ignored.
  static double charge(int id) { return pdg::parton_charge3(pdg::unsigned_id(id)) / 3.0; }
  static double axial(int id) { return id % 2 == 0 ? 1 : -1; }
  [[nodiscard]] double vector(int id) const { return axial(id) - 4 * config_.sin2_theta_w * charge(id); }
  /// Its coupling to the Z in units of e, and that of a left-handed fermion to the W.
  [[nodiscard]] double z_coupling(int id, Chirality chirality) const {
    return (vector(id) + static_cast<int>(chirality) * axial(id)) * z_unit_;
  }
  [[nodiscard]] double w_coupling() const { return 1 / std::sqrt(2 * sin2_theta_w_); }
  [[nodiscard]] double gauge_coupling(int boson, int id, Chirality chirality) const {
    return boson == pdg::z_boson ? z_coupling(id, chirality) : chirality == Chirality::left ? w_coupling() : 0;
  }
  /// Of the Higgs boson to two W or two Z bosons, and to a fermion, in units of e.
  [[nodiscard]] double higgs_coupling(int boson) const {
    return particles_.mass(boson) * (boson == pdg::z_boson ? 4 * z_unit_ : 1 / std::sqrt(sin2_theta_w_));
  }
  [[nodiscard]] double yukawa_coupling(int id, double q2) const {
    return running_mass(id, q2) / (2 * higgs_coupling(pdg::w_boson) * sin2_theta_w_);
  }

  /// |V|^2 between two fermions, in any order; 0 if no W joins them.
  [[nodiscard]] double mixing2(int a, int b) const;

 private:
  CouplingConfig config_;
  const ParticleTable& particles_;
  AlphaS alpha_s_;
  double sin2_theta_w_;
  double z_unit_;
};

}  // namespace dodona
