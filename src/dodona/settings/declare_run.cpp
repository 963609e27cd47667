#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "dodona/core/error.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"
#include "dodona/settings/tunes.hpp"

namespace dodona {
namespace {

void assign_seed(Config& config, std::string_view text, std::string_view /*origin*/) {
  const std::string digits = without_blanks(text);
  std::uint64_t seed = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), seed);
  if (error != std::errc{} || end != digits.data() + digits.size()) {
    throw Error(fmt::format("'{}' is not a whole number from 0 to 2^64 - 1", text));
  }
  config.seed = seed;
}

void add_shot(Config& config, std::string_view text, std::string_view origin) {
  const auto words = split(text, " \t");
  if (words.size() != 4) throw Error("expected a particle code and three momenta: ID PX PY PZ");
  const Vec4 p{parse_real(words[1]), parse_real(words[2]), parse_real(words[3]), 0};
  if (p.p() > 1e9) throw Error("the momentum exceeds 1e9 GeV");
  config.gun.push_back({parse_integer(words[0]), p, std::string(origin)});
}

std::string show_shots(const Config& config) {
  std::vector<std::string> shots;
  shots.reserve(config.gun.size());
  for (const GunShot& shot : config.gun)
    shots.push_back(fmt::format("{} {} {} {}", shot.id, shot.p.x, shot.p.y, shot.p.z));
  return fmt::format("{}", fmt::join(shots, ", "));
}

void declare_table(Declarer& declare, ParticleEdit::Target target, const char* name, const char* help) {
  const auto assign = [target](Config& config, std::string_view text, std::string_view origin) {
    std::string lines(text.substr(1));
    std::ranges::replace(lines, line_mark, '\n');
    config.particle_edits.push_back({target, lines, "", {}, std::string(origin)});
  };
  declare.add({name, "", "", "a file in the format of PYUPDA, relative to the card", help, assign,
               [](const Config&) { return std::string(); }, true});
}

}  // namespace

void declare_run(Declarer& declare) {
  declare.add({"seed", "MRPY(1)", "1", "0 to 2^64 - 1", "Seed; with the settings and its number, it fixes an event",
               assign_seed, [](const Config& config) { return fmt::format("{}", config.seed); }});
  declare.choice(field(&Config::source), "source", "", Source::collisions,
                 {{"collisions", Source::collisions},
                  {"gun", Source::gun},
                  {"ee_continuum", Source::ee_continuum},
                  {"onium", Source::onium},
                  {"lhef", Source::lhef}},
                 "Two beams, the particles of gun.add, a generator of e+e- annihilation, or the events of lhef.file");
  declare.add({"lhef.file", "", "", "a file or pipe, relative to the card; - for standard input",
               "Les Houches events, plain or compressed with gzip or zstd",
               [](Config& config, std::string_view text, std::string_view) { config.lhef.file = text; },
               [](const Config& config) { return config.lhef.file; }, false, true});
  declare.flag(field(&Config::lhef, &LhefConfig::uses_slha), "lhef.uses_slha", "", true,
               "Masses, new particles and decay tables are taken from the SLHA block of that file");
  declare.add({"tune", "MSTP(5)", "0", "a number or name from `dodona tunes`; 0 for none",
               "A set of values, each of which any other line may replace", apply_tune,
               [](const Config& config) { return std::to_string(config.tune); }});
  declare.add({"gun.add", "", "", "ID PX PY PZ",
               "One more particle or parton on its mass shell (GeV); partons stand in colour order", add_shot,
               show_shots});

  declare_table(declare, ParticleEdit::Target::update, "particles.update",
                "New and changed particles with their decays, as PYUPDA(3) reads them");
  declare_table(declare, ParticleEdit::Target::replacement, "particles.replace",
                "A whole particle table, as PYUPDA(2) reads it");
}

void declare_beams(Declarer& declare) {
  const auto beams = [](auto member) { return field(&Config::beams, member); };
  constexpr Window energies{0, 1e12};
  declare.text(beams(&BeamConfig::a), "beams.a",
               "Beam along +z, such as e-, nu_mu, gamma, gamma/e-, p, pbar, pi+ or K-");
  declare.text(beams(&BeamConfig::b), "beams.b", "Beam along -z, or the target");
  declare.real(beams(&BeamConfig::cm_energy), "beams.cm_energy", "", 0, {0, 1e6},
               "Total energy of a collision in its rest frame (GeV)");
  declare.real(beams(&BeamConfig::a_momentum), "beams.a_momentum", "", 0, energies,
               "Momentum of beam a (GeV), in place of beams.cm_energy");
  declare.real(beams(&BeamConfig::b_momentum), "beams.b_momentum", "", 0, energies,
               "Momentum of beam b (GeV); 0 for a target at rest");
  for (const int side : {0, 1}) {
    declare.real(element(beams(&BeamConfig::virtualities), side), fmt::format("beams.{}_virtuality", "ab"[side]), "", 0,
                 {0, 1e8}, "Q^2 of that beam, if it is gamma (GeV^2)");
    declare.real(element(beams(&BeamConfig::photon_y), side), fmt::format("beams.{}_y", "ab"[side]),
                 fmt::format("PARP({})", 167 + side), 0, probability,
                 "The share of a lepton's energy that such a virtual photon has, for photons.longitudinal; 0 for none");
  }
  declare.real(beams(&BeamConfig::lowest_cm_energy), "beams.lowest_cm_energy", "PARP(2)", 10, non_negative,
               "Collisions below this energy are refused (GeV)");
  declare.choice(beams(&BeamConfig::frame), "beams.frame", "MSTP(124)", BeamFrame::given,
                 {{"given", BeamFrame::given}, {"rest", BeamFrame::rest}, {"hadronic", BeamFrame::hadronic}},
                 "Events stand in the frame of the given beams, in their rest frame, or in that of the exchanged boson "
                 "and the hadron");
  declare.flag(beams(&BeamConfig::resolved_leptons), "beams.resolved_leptons", "MSTP(11)", true,
               "A lepton beam loses energy to photons, by its parton distribution");
  declare.flag(beams(&BeamConfig::lepton_partons), "beams.lepton_partons", "MSTP(12)", false,
               "A resolved lepton also holds the quarks, gluons and lepton pairs of its photons");
  declare.flag(beams(&BeamConfig::has_spot), "beams.has_spot", "MSTP(151)", false,
               "Each collision has a vertex from a Gaussian beam spot");
  for (int axis = 0; axis < 4; ++axis) {
    declare.real([=](Config& config) -> double& { return config.beams.spot[axis]; },
                 fmt::format("beams.spot_{}", "xyzt"[axis]), fmt::format("PARP({})", 151 + axis), 0, {0, 1e9},
                 "Standard deviation of the beam spot (mm)");
  }
  for (const int side : {0, 1}) {
    declare.real([=](Config& config) -> double& { return config.beams.polarizations[side]; },
                 side == 0 ? "beams.positron_polarization" : "beams.electron_polarization",
                 fmt::format("PARJ({})", 131 + side), 0, {-1, 1},
                 fmt::format("Mean helicity of the {} beam, or of a photon beam {}",
                             side == 0 ? "antilepton" : "lepton", "ab"[side]));
  }
}

}  // namespace dodona
