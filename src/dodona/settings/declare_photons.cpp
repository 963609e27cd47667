#include <fmt/format.h>

#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

template <class T>
Field<T> at(T PhotonConfig::* member) {
  return field(&Config::photons, member);
}

void declare_structure(Declarer& declare) {
  using enum PhotonStructure;
  declare.choice(field(&Config::beams, &BeamConfig::photons), "beams.photons", "MSTP(14)", all,
                 {{"direct", direct},
                  {"resolved", resolved},
                  {"vmd", vmd},
                  {"anomalous", anomalous},
                  {"direct_and_resolved", direct_and_resolved},
                  {"direct_and_vmd", direct_and_vmd},
                  {"direct_and_anomalous", direct_and_anomalous},
                  {"vmd_and_anomalous", vmd_and_anomalous},
                  {"real", real},
                  {"direct_on_direct", direct_on_direct},
                  {"direct_on_vmd", direct_on_vmd},
                  {"direct_on_anomalous", direct_on_anomalous},
                  {"vmd_on_direct", vmd_on_direct},
                  {"vmd_on_vmd", vmd_on_vmd},
                  {"vmd_on_anomalous", vmd_on_anomalous},
                  {"anomalous_on_direct", anomalous_on_direct},
                  {"anomalous_on_vmd", anomalous_on_vmd},
                  {"anomalous_on_anomalous", anomalous_on_anomalous},
                  {"without_dis", without_dis},
                  {"both_direct", both_direct},
                  {"direct_on_resolved", direct_on_resolved},
                  {"resolved_on_direct", resolved_on_direct},
                  {"resolved_on_resolved", resolved_on_resolved},
                  {"direct_or_resolved", direct_or_resolved},
                  {"dis_on_vmd", dis_on_vmd},
                  {"dis_on_anomalous", dis_on_anomalous},
                  {"vmd_on_dis", vmd_on_dis},
                  {"anomalous_on_dis", anomalous_on_dis},
                  {"all", all}},
                 "The classes in which photons interact; a_on_b names those of beams a and b");
}

void declare_flux(Declarer& declare) {
  using Cut = std::array<Window, 2> FluxConfig::*;
  const auto both_sides = [&](Cut cut, std::string_view name, int index, bool is_fraction, std::string_view what) {
    for (const int side : {0, 1}) {
      const auto end = [=](double Window::* limit) {
        return Field<double>([=](Config& config) -> double& { return (config.flux.*cut)[side].*limit; });
      };
      const std::string stem = fmt::format("flux.{}_{}", name, "ab"[side]);
      const std::string help = fmt::format(fmt::runtime(what), "ab"[side]);
      declare.real(end(&Window::min), stem + "_min", fmt::format("CKIN({})", index + 2 * side), is_fraction ? 1e-4 : 0,
                   is_fraction ? probability : non_negative, "Lowest " + help);
      const std::string alias = fmt::format("CKIN({})", index + 2 * side + 1);
      if (is_fraction) {
        declare.real(end(&Window::max), stem + "_max", alias, 0.99, probability, "Highest " + help);
      } else {
        declare.upper_limit(end(&Window::max), stem + "_max", alias, "Highest " + help);
      }
    }
  };
  both_sides(&FluxConfig::x, "x", 61, true, "energy fraction of the photon from lepton {}, in the beams' rest frame");
  both_sides(&FluxConfig::q2, "q2", 65, false, "virtuality of the photon from lepton {} (GeV^2)");
  both_sides(&FluxConfig::theta, "theta", 69, false, "scattering angle of lepton {}, in the beams' rest frame");
  both_sides(&FluxConfig::y, "y", 73, true, "light-cone fraction of the photon from lepton {}");
  declare.real(field(&Config::flux, &FluxConfig::w, &Window::min), "flux.w_min", "CKIN(77)", 2, non_negative,
               "Lowest mass of the photon and what it hits (GeV)");
  declare.upper_limit(field(&Config::flux, &FluxConfig::w, &Window::max), "flux.w_max", "CKIN(78)",
                      "Highest mass of the photon and what it hits (GeV)");
  declare.choice(field(&Config::flux, &FluxConfig::variable), "flux.variable", "MSTP(16)", FluxVariable::light_cone,
                 {{"energy", FluxVariable::energy}, {"light_cone", FluxVariable::light_cone}},
                 "The fraction that stands in the formula of the flux");
}

/// A built-in set, the flavour of one pair, or else a set of LHAPDF.
void declare_photon_set(Declarer& declare) {
  declare.choice(at(&PhotonConfig::set), "photons.set", "MSTP(55)", PhotonSet::sas1d,
                 {{"drees_grassie", PhotonSet::drees_grassie},
                  {"sas1d", PhotonSet::sas1d},
                  {"sas1m", PhotonSet::sas1m},
                  {"sas2d", PhotonSet::sas2d},
                  {"sas2m", PhotonSet::sas2m},
                  {"sas1d_f2", PhotonSet::sas1d_f2},
                  {"sas1m_f2", PhotonSet::sas1m_f2},
                  {"sas2d_f2", PhotonSet::sas2d_f2},
                  {"sas2m_f2", PhotonSet::sas2m_f2}},
                 "Parton distributions of the photon; _f2 has the heavy quarks and the direct term of F2");
  Declaration& set = declare.last();
  set.allowed += "; for one_pair a flavour from 0 to 5; or an LHAPDF set as NAME[/MEMBER], number or path";
  set.takes_path = true;
  set.assign = [built_in = set.assign](Config& config, std::string_view text, std::string_view origin) {
    constexpr int first_of_lhapdf = 200;
    const bool is_number = text.find_first_not_of("+-0123456789. ") == std::string_view::npos;
    const int number = is_number ? parse_integer(text) : -1;
    const std::string name = lower_case(without_blanks(text));
    const bool is_built_in_name = name == "drees_grassie" || (name.starts_with("sas") && name.size() <= 8);
    const bool is_lhapdf = is_number ? number >= first_of_lhapdf : !is_built_in_name;
    if (number >= 0 && number <= 5) {
      config.photons.set = static_cast<PhotonSet>(number);
    } else if (!is_lhapdf) {
      built_in(config, text, origin);
    }
    config.photons.lhapdf_set = !is_lhapdf ? "" : is_number ? std::to_string(number) : std::string(text);
  };
  set.show = [built_in = set.show](const Config& config) {
    return config.photons.lhapdf_set.empty() ? built_in(config) : config.photons.lhapdf_set;
  };
  declare.choice(
      at(&PhotonConfig::library), "photons.numbering", "MSTP(56)", PhotonLibrary::internal,
      {{"internal", PhotonLibrary::internal}, {"lhapdf", PhotonLibrary::lhapdf}, {"one_pair", PhotonLibrary::one_pair}},
      "Whose number MSTP(55) is; one_pair gives the anomalous class a single pair of unit momentum, of that "
      "flavour or for 0 of all");
}

void declare_partons(Declarer& declare) {
  declare_photon_set(declare);
  declare.choice(at(&PhotonConfig::virtuality), "photons.virtuality", "MSTP(60)",
                 VirtualityScheme::intermediate_matched,
                 {{"integrated", VirtualityScheme::integrated},
                  {"larger", VirtualityScheme::larger},
                  {"summed", VirtualityScheme::summed},
                  {"effective", VirtualityScheme::effective},
                  {"intermediate", VirtualityScheme::intermediate},
                  {"effective_matched", VirtualityScheme::effective_matched},
                  {"intermediate_matched", VirtualityScheme::intermediate_matched}},
                 "The scale from which the partons of a virtual photon evolve");
  declare.choice(at(&PhotonConfig::anomalous_scale), "photons.anomalous_scale", "MSTP(15)", AnomalousScale::plain,
                 {{"plain", AnomalousScale::plain},
                  {"lowered", AnomalousScale::lowered},
                  {"lowered_by_cutoffs", AnomalousScale::lowered_by_cutoffs},
                  {"cut", AnomalousScale::cut},
                  {"cut_by_cutoffs", AnomalousScale::cut_by_cutoffs},
                  {"jets_only", AnomalousScale::jets_only}},
                 "The anomalous class takes its partons at Q / r, or from pairs below Q / r; by_cutoffs: r = pT0 / k0; "
                 "jets_only: it has just the jets above photons.anomalous_pt");
  declare.real(at(&PhotonConfig::anomalous_pt), "photons.anomalous_pt", "", 0, {0, 100},
               "That pT, which a card must give above the pT0 of multiple interactions (GeV)");
  declare.real(at(&PhotonConfig::anomalous_factor), "photons.anomalous_factor", "PARP(17)", 1, {0.01, 100}, "That r");
  declare.real(at(&PhotonConfig::threshold_factor), "photons.threshold_factor", "PARP(16)", 1, {0.1, 100},
               "Charm and bottom pairs start at this times their squared quark mass");
}

void declare_cross_sections(Declarer& declare) {
  declare.real(at(&PhotonConfig::lowest_kt), "photons.lowest_kt", "PARP(15)", 0.5, {0.3, 100},
               "The k0 that divides vector mesons from anomalous pairs (GeV)");
  declare.real(at(&PhotonConfig::k_rho), "photons.k_rho", "PARP(18)", 0.4, non_negative,
               "An anomalous pair has (k_rho / kT)^2 times the cross section of a vector meson (GeV)");
  constexpr std::array names{"rho", "omega", "phi", "psi"};
  constexpr std::array couplings{2.2, 23.6, 18.4, 11.5};
  for (int i = 0; i < 4; ++i) {
    declare.real([=](Config& config) -> double& { return config.photons.couplings[i]; },
                 fmt::format("photons.{}_coupling", names[i]), fmt::format("PARP({})", 161 + i), couplings[i],
                 {0.01, unlimited}, "f_V^2 / 4 pi of that meson; its soft cross sections go as the inverse");
  }
  declare.choice(at(&PhotonConfig::longitudinal), "photons.longitudinal", "MSTP(17)", Longitudinal::peak_at_mass,
                 {{"none", Longitudinal::none},
                  {"peak_at_scale", Longitudinal::peak_at_scale},
                  {"above_scale", Longitudinal::above_scale},
                  {"above_rho", Longitudinal::above_rho},
                  {"peak_at_mass", Longitudinal::peak_at_mass},
                  {"above_mass", Longitudinal::above_mass},
                  {"power", Longitudinal::power}},
                 "How sigma_L / sigma_T of a resolved photon depends on Q^2");
  declare.real(at(&PhotonConfig::longitudinal_factor), "photons.longitudinal_factor", "PARP(165)", 0.5, non_negative,
               "Factor on that ratio");
  declare.real(at(&PhotonConfig::longitudinal_power), "photons.longitudinal_power", "PARP(166)", 1, {0, 10},
               "Power of Q^2 / m_rho^2 in that ratio, for photons.longitudinal = power");
  declare.choice(at(&PhotonConfig::direct_cutoff), "photons.direct_cutoff", "MSTP(18)", DirectCutoff::interactions_or_q,
                 {{"interactions", DirectCutoff::interactions},
                  {"lowest_kt", DirectCutoff::lowest_kt},
                  {"interactions_or_q", DirectCutoff::interactions_or_q}},
                 "Lowest pT of subprocesses 131 to 140: pT0 of multiple interactions, k0, or the larger of pT0 and Q");
  declare.choice(at(&PhotonConfig::dis), "photons.dis", "MSTP(19)", DisForm::with_flux,
                 {{"parton_model", DisForm::parton_model},
                  {"finite", DisForm::finite},
                  {"vanishing", DisForm::vanishing},
                  {"less_direct", DisForm::less_direct},
                  {"with_flux", DisForm::with_flux}},
                 "Subprocess 99: plain, finite or vanishing at Q^2 = 0, less the direct processes, and over 1 - x");
  declare.integer(at(&PhotonConfig::overlap_power), "photons.overlap_power", "MSTP(20)", 3, {0, 100},
                  "Power of W^2 / (W^2 + Q^2) on resolved cross sections");
  declare.real(
      at(&PhotonConfig::interaction_factor), "photons.interaction_factor", "", 1, {1e-3, 10},
      "Factor on the rate of interactions of a resolved photon; PYTHIA 6 has far less than 1 for gamma/e beams");
}

void declare_events(Declarer& declare) {
  declare.choice(at(&PhotonConfig::pair_kt), "photons.pair_kt", "MSTP(66)", PairKt::damped_and_smeared,
                 {{"unused", PairKt::unused},
                  {"up_to_scale", PairKt::up_to_scale},
                  {"above_virtuality", PairKt::above_virtuality},
                  {"up_to_cutoff", PairKt::up_to_cutoff},
                  {"damped", PairKt::damped},
                  {"damped_and_smeared", PairKt::damped_and_smeared}},
                 "Distribution of the kT of an anomalous pair, which is its primordial kT and ends its shower");
  declare.choice(at(&PhotonConfig::kt_shape), "photons.kt_shape", "MSTP(93)", PhotonKt::gaussian,
                 {{"none", PhotonKt::none},
                  {"gaussian", PhotonKt::gaussian},
                  {"exponential", PhotonKt::exponential},
                  {"double_pole", PhotonKt::double_pole},
                  {"pole", PhotonKt::pole},
                  {"pole_below_pt", PhotonKt::pole_below_pt}},
                 "Distribution of the primordial kT in a photon");
  declare.real(at(&PhotonConfig::kt_width), "photons.kt_width", "PARP(99)", 1, non_negative, "Its width (GeV)");
  declare.real(at(&PhotonConfig::largest_kt), "photons.largest_kt", "PARP(100)", 5, non_negative,
               "Its highest value (GeV)");
  declare.flag(at(&PhotonConfig::polarized_rho), "photons.polarized_rho", "MSTP(102)", true,
               "The rho0 that a photon turns into decays as sin^2(theta)");
  declare.choice(field(&Config::remnants, &RemnantConfig::kept_lepton), "remnants.kept_lepton", "MSTP(23)",
                 KeptLepton::light_quarks,
                 {{"off", KeptLepton::off}, {"light_quarks", KeptLepton::light_quarks}, {"all", KeptLepton::all}},
                 "The lepton of subprocess 10, or also of 83, keeps its x and Q^2 through showers and primordial kT");
  declare.real(field(&Config::remnants, &RemnantConfig::relative_pt), "remnants.relative_pt", "PARJ(170)", 0,
               non_negative, "Width of the relative pT in a remnant of two parts; 0 for strings.pt_width (GeV)");
}

}  // namespace

void declare_photons(Declarer& declare) {
  declare_structure(declare);
  declare_flux(declare);
  declare_partons(declare);
  declare_cross_sections(declare);
  declare_events(declare);
}

}  // namespace dodona
