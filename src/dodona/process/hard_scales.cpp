#include "dodona/process/hard_scales.hpp"

namespace dodona {

HardScales::HardScales(const Subprocess& subprocess, const Config& config, const Model& model, const Beams& beams)
    : layout_(subprocess.layout),
      config_(config.scales),
      model_(model),
      pdf_at_s_(config.pdf.scale == PdfScale::s ||
                (config.pdf.scale == PdfScale::s_for_leptons && beams[0].lepton && beams[1].lepton)),
      shifts_alpha_s_(config_.k_factor == KFactor::by_scale),
      has_dis_scale_(config_.dis_showers != DisScale::process && (subprocess.code == 10 || subprocess.code == 83) &&
                     pdg::is_lepton(beams[0].id) != pdg::is_lepton(beams[1].id)),
      hadron_side_(pdg::is_lepton(beams[0].id) ? 1 : 0) {}

double HardScales::of_pair(const Kinematics& k) const {
  const double masses2 = square(k.mass[0]) + square(k.mass[1]);
  const auto [a2, b2] = k.photons.q2;
  const double mt2 = k.pt2 + 0.5 * masses2;
  switch (config_.pairs) {
    case PairScale::symmetric: return 2 * k.s * k.t * k.u / (k.s * k.s + k.t * k.t + k.u * k.u);
    case PairScale::smaller_of_t_and_u: return std::min(-k.t, -k.u);
    case PairScale::s_hat: return k.s;
    case PairScale::t_hat: return -k.t;
    case PairScale::summed_masses: return k.pt2 + masses2 + a2 + b2;
    case PairScale::least_virtuality: return (1 + (k.x[0] * a2 + k.x[1] * b2) / k.s) * mt2;
    case PairScale::typical_virtuality: return (1 + (a2 + b2) / k.s) * mt2;
    case PairScale::mean_mt_and_virtuality: return mt2 + 0.5 * (a2 + b2);
    case PairScale::s: return k.photons.s;
    case PairScale::mean_mass: return 0.25 * square(k.mass[0] + k.mass[1]);
    case PairScale::fixed: return config_.fixed_alpha_s2;
    case PairScale::pt: return k.pt2;
    default: return mt2;
  }
}

double HardScales::of_triplet(const Kinematics& k) const {
  const double quark2 = square(model_.particles.mass(layout_.massive[0]));
  switch (config_.triplets) {
    case TripletScale::quark_mass: return quark2;
    case TripletScale::larger_mt: return quark2 + std::max(k.p[0].pt2(), k.p[1].pt2());
    case TripletScale::higgs_mass: return square(k.mass[2]);
    case TripletScale::s_hat: return k.s;
    case TripletScale::nominal_higgs_mass: return square(model_.particles.mass(layout_.resonance));
    case TripletScale::mean_mass: return 0.25 * square(k.mass[0] + k.mass[2]);
    case TripletScale::mean_mt: return quark2 + 0.5 * (k.p[0].pt2() + k.p[1].pt2());
    case TripletScale::fixed: break;
  }
  return config_.fixed_pdf2;
}

double HardScales::of_dis_showers(const Kinematics& k) const {
  const double x = k.x[hadron_side_];
  switch (config_.dis_showers) {
    case DisScale::w2: return -k.t * (1 - x) / x;
    case DisScale::q_times_w: return -k.t * std::sqrt((1 - x) / x);
    case DisScale::first_order: return -k.t * (1 - x) * std::max(1.0, -std::log(x));
    default: return -k.t;
  }
}

void HardScales::set(Kinematics& k) const {
  const bool has_three = layout_.kind == Layout::Kind::three_body;
  const bool has_quarks = has_three && layout_.massive[0] != 0;
  const double central2 = has_three ? square(k.mass[2]) : layout_.is_resonant() ? k.s : of_pair(k);
  const bool is_fixed = has_three ? has_quarks && config_.triplets == TripletScale::fixed
                                  : !layout_.is_resonant() && config_.pairs == PairScale::fixed;
  // Where fermions emit the bosons that fuse, the mass of those is the scale of the beams.
  const bool fuses = layout_.is_fusion() || (has_three && !has_quarks);
  k.hardness2 = fuses        ? layout_.exchanged_mass[0] * layout_.exchanged_mass[1]
                : is_fixed   ? config_.fixed_pdf2
                : has_quarks ? of_triplet(k)
                             : central2;
  k.pdf_scale2 = pdf_at_s_ ? k.photons.s : config_.factor * k.hardness2;
  if (has_dis_scale_) k.hardness2 = of_dis_showers(k);
  const double strong2 = is_fixed ? config_.fixed_alpha_s2 : central2;
  // The width of a resonance has its coupling at the mass.
  k.alpha_s_scale2 =
      layout_.is_resonant() ? strong2 : (shifts_alpha_s_ ? config_.k_scale_factor : config_.factor) * strong2;
  k.alpha_s = model_.couplings.alpha_s(k.alpha_s_scale2);
  k.alpha_em = model_.couplings.alpha_em(strong2);
}

}  // namespace dodona
