#include "dodona/theories/technicolor/topcolor.hpp"

#include <numbers>

#include "dodona/theories/technicolor/vertices.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

constexpr int coloron = 3100021;
constexpr int singlet_pion = 3100111;
constexpr int octet_pion = 3200111;
/// rho_11, rho_22, rho_12 and rho_21. The first two mix with the gluon.
constexpr std::array octet_rhos{3100113, 3400113, 3200113, 3300113};

/// In units of the strong coupling.
double coloron_coupling(const TopcolorConfig& config, int parton) {
  if (parton == pdg::gluon) return 0;
  return config.is_universal || pdg::unsigned_id(parton) >= pdg::bottom ? 1 / config.tan_theta : -config.tan_theta;
}

/// Sums over the U and D technifermions of the rotations by which their condensates mix the two kinds.
struct Condensates {
  explicit Condensates(const TopcolorConfig& config) {
    for (const int i : {0, 1}) {
      const double turned = 1 - square(config.condensates[i]);
      kept += square(config.condensates[i]);
      crossed += std::polar(config.condensates[i] * std::sqrt(turned / 2), config.phases[i]);
      twice_crossed += turned * std::sin(2 * config.phases[i]);
    }
  }
  double kept = 0;
  Complex crossed = 0;
  double twice_crossed = 0;
};

/// The kinetic mixing of each technirho with the coloron, over that with the gluon. The coloron sees the charge
/// cot(theta) of one technifermion and -tan(theta) of the other, whose left-handed parts the condensates rotate.
std::array<double, 4> coloron_mixings(const TopcolorConfig& config) {
  const double unit = config.tan_theta + 1 / config.tan_theta;
  const Condensates sums(config);
  return {unit * (2 + sums.kept) / 4 - config.tan_theta, unit * (2 - sums.kept) / 4 - config.tan_theta,
          unit * sums.crossed.real() / 2, unit * sums.crossed.imag() / 2};
}

SpinWidths octet_to_quarks(const ResonanceChannel& channel, const MassScale& scale, Complex coupling) {
  return 4 * pi * scale.alpha_s * t_r * vertex::vector_to_fermions(channel.at(scale), {coupling, coupling});
}

SpinWidths octet_rho_widths(const Config& config, const Model& model, int index, const ResonanceChannel& channel,
                            const MassScale& scale) {
  const TopcolorConfig& own = config.topcolor;
  const int first = channel.products[0];
  const double mixing2 = scale.alpha_s / techni_alpha(config.technicolor);
  if (first == pdg::gluon) return {{0, 0, mixing2 * scale.alpha_s * scale.mass / 4, 0, 0}};
  if (!pdg::is_quark(first)) {
    const double colours = first == octet_pion ? 5.0 / 3 : 2.0 / 3 * square(own.singlet_mixing);
    return 4 * pi * scale.alpha_s * colours *
           vertex::vector_to_gauge_boson_and_scalar(channel.at(scale).reversed(), 1 / own.decay_scale, 0);
  }
  const Complex by_coloron = coloron_mixings(own)[index] * coloron_coupling(own, first) * square(scale.mass) *
                             running_propagator(model, coloron, scale);
  return mixing2 * octet_to_quarks(channel, scale, (index < 2 ? 1.0 : 0.0) + by_coloron);
}

double topcolor_pion_width(const Config& config, const Model& model, int id, const ResonanceChannel& channel,
                           const MassScale& scale) {
  const int first = channel.products[0];
  if (first == pdg::gluon)
    return (id == octet_pion ? config.topcolor.gluon_factor : 4.0 / 3) *
           anomalous_gluon_width(config.technicolor, scale);
  if (id != octet_pion || first < pdg::charm) return 0;
  return config.topcolor.pion_factors[first - pdg::charm] *
         technipion_fermion_width(config.technicolor, model, channel, scale);
}

}  // namespace

void topcolor_decays(const Config& config, const Model& model, DecayList& list) {
  const auto kept = std::make_shared<const Config>(config);
  list.push_back(rules_of(coloron, 2, [kept](const ResonanceChannel& channel, const MassScale& scale) {
    return octet_to_quarks(channel, scale, coloron_coupling(kept->topcolor, channel.products[0]));
  }));
  for (const int id : {singlet_pion, octet_pion}) {
    list.push_back(rules_of(id, 0, [=, &model](const ResonanceChannel& channel, const MassScale& scale) {
      return SpinWidths{{0, 0, topcolor_pion_width(*kept, model, id, channel, scale), 0, 0}};
    }));
  }
  for (int index = 0; index < std::ssize(octet_rhos); ++index) {
    list.push_back(rules_of(octet_rhos[index], 2, [=, &model](const ResonanceChannel& channel, const MassScale& scale) {
      return octet_rho_widths(*kept, model, index, channel, scale);
    }));
  }
}

Complex MixedGluon::Ratio::between(int a, int b) const {
  const double first = coloron_coupling(config_, a);
  const double second = coloron_coupling(config_, b);
  return scaled_(0, 0) + (first + second) * scaled_(0, 1) + first * second * scaled_(1, 1);
}

MixedGluon::MixedGluon(const Config& config, const Model& model)
    : config_(config.topcolor),
      couplings_(model.couplings),
      techni_alpha_(techni_alpha(config.technicolor)),
      lightest2_(square(model.particles.mass(octet_rhos[1]))),
      unmixed_(model, {pdg::gluon, coloron, octet_rhos[0], octet_rhos[1], octet_rhos[2], octet_rhos[3]},
               config_.widest) {
  const Condensates sums(config_);
  const double unit = square(config_.mixing_mass);
  unmixed_.set_mass2(2, 3, unit * (1 - sums.kept / 2));
  for (const auto [rho, sign] : {std::array{2, 1}, {3, -1}}) {
    unmixed_.set_mass2(rho, 4, sign * unit * sums.crossed.real());
    unmixed_.set_mass2(rho, 5, -sign * unit * sums.crossed.imag());
  }
  unmixed_.set_mass2(4, 5, -unit * sums.twice_crossed / 2);
}

MixedVectors MixedGluon::vectors(double invariant) const {
  MixedVectors vectors = unmixed_;
  const double mixing = std::sqrt(couplings_.alpha_s(std::abs(invariant)) / techni_alpha_);
  const std::array<double, 4> with_coloron = coloron_mixings(config_);
  for (int i = 0; i < 4; ++i) {
    vectors.set_kinetic(0, 2 + i, i < 2 ? mixing : 0);
    vectors.set_kinetic(1, 2 + i, mixing * with_coloron[i]);
  }
  return vectors;
}

MixedGluon::Ratio MixedGluon::at(double invariant) const {
  return {config_, invariant * vectors(invariant).at(invariant)};
}

}  // namespace dodona
