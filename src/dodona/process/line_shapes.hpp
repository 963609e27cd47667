#pragma once

#include "dodona/model/gamma_z.hpp"
#include "dodona/model/model.hpp"

/// The phase space gives each broad product a Breit-Wigner shape of fixed width. These factors turn that into the
/// shape with widths at the actual mass, and count only the open channels (manual 7.3).
namespace dodona {

/// The width of a resonance, or that which the table gives a hadron, but not so small that a peak has no shape.
double peak_width(const Model& model, int id);

/// m Gamma(open) / ((m^2 - M^2)^2 + m^2 Gamma^2), with the widths at m.
OpenShare running_shape(const Model& model, int id, double mass);

/// That, over the shape of fixed width.
OpenShare line_factor(const Model& model, int id, double mass);

/// The same for a resonance with a decay table, whose widths grow in proportion to its mass (MWID in manual 9.11).
class ListedLine {
 public:
  ListedLine(const Model& model, int id);
  double operator()(double mass) const;

 private:
  double nominal_;
  double width_;
  double open_;
  std::span<const Resonances::ListedWidth> parts_;
};

/// The same for a gamma*/Z, times the squared coupling to its source in units of e^2. It holds the sums over decay
/// channels that all sources share.
class GammaZLine {
 public:
  GammaZLine(const Model& model, Interference parts, double mass);

  [[nodiscard]] OpenShare factor(int fermion, Chirality chirality) const;

 private:
  const Couplings& couplings_;
  OpenShare photon_;
  OpenShare mixed_;
  OpenShare z_;
};

/// The exchange at that mass, with the width of the Z there.
GammaZ gamma_z_at(const Model& model, const GammaZ::Source& source, const MassScale& scale);

}  // namespace dodona
