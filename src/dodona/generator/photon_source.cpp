#include "dodona/generator/photon_source.hpp"

#include <fmt/format.h>

#include "dodona/analysis/particles.hpp"
#include "dodona/core/samplers.hpp"
#include "dodona/generator/exchange.hpp"

namespace dodona {
namespace {

/// Photons have the old model of multiple interactions alone.
Config with_old_model(Config config) {
  config.interactions.model = InteractionModel::old;
  return config;
}

}  // namespace

PhotonSource::PhotonSource(const Stages& stages, Beams beams)
    : stages_(stages),
      config_(with_old_model(stages.config)),
      beams_(std::move(beams)),
      flux_(config_, beams_),
      jets_(config_, stages.model),
      build_record_(config_, stages.model) {
  if (!(flux_.highest_energy() > 1)) refuse_closed();
  std::vector<ClassSelection> selections = select_photon_classes(config_, stages.model, beams_, flux_.highest_energy());
  // The errors of the classes average out in their sum.
  const double precision = config_.process.precision;
  config_.process.precision *= static_cast<double>(selections.size());
  double total = 0;
  for (ClassSelection& selection : selections) {
    const EventClass& added = classes_.emplace_back(EventClass::Shared{stages, config_, flux_, jets_, build_record_},
                                                    std::move(selection), tables_);
    total += added.cross_section(false) + added.cross_section(true);
  }
  std::vector<Weighted<std::size_t>> channels;
  for (EventClass& one : classes_) {
    one.subtract_losses(precision * total);
    for (const bool of_hard : {false, true}) channels.push_back({channels.size(), one.cross_section(of_hard)});
  }
  channels_ = AliasTable(channels);
  if (channels_.empty()) refuse_closed();
}

void PhotonSource::refuse_closed() const {
  std::vector<std::string> cuts;
  for (const auto& [name, origin] : config_.origins) {
    if (name.starts_with("cuts.") || name.starts_with("flux.")) cuts.push_back(origin);
  }
  throw Error(fmt::format("the cross section is zero: {}{}",
                          cuts.empty() ? "the energy or the closed decay channels leave no phase space"
                                       : "at this energy, these cuts leave no phase space: ",
                          fmt::join(cuts, "; ")));
}

void PhotonSource::describe(RunInfo& info) const {
  describe_beams(beams_, stages_.proton_set.number, info);
  info.is_weighted = config_.process.is_biased();
  std::map<int, ProcessInfo> by_code;
  for (const EventClass& one : classes_) {
    for (const auto& [code, name, sigma] : one.processes()) {
      CrossSection& sum = by_code.try_emplace(code, ProcessInfo{code, name, {}}).first->second.cross_section;
      sum = {sum.value + sigma.value, std::hypot(sum.error, sigma.error)};
    }
    for (const std::string& note : one.selection().processes.notes) {
      if (std::ranges::count(info.notes, note) == 0) info.notes.push_back(note);
    }
  }
  for (const auto& [code, process] : by_code) {
    info.processes.push_back(process);
    if (process.cross_section.value == 0)
      info.notes.push_back(fmt::format("subprocess {} has no phase space, and gives no events", code));
  }
  note_idle_settings(info.notes);
}

void PhotonSource::note_idle_settings(std::vector<std::string>& notes) const {
  if (stages_.config.interactions.model != InteractionModel::old)
    notes.emplace_back(
        "photons have the old model of multiple interactions, and the virtuality-ordered initial shower");
  const auto takes_real_photon = [&](const EventClass& one) {
    const Beams& beams = one.selection().beams;
    const auto is_virtual = [&](int side) {
      return beams_[side].gives_virtual_photon() && beams[side].photon_class == PhotonClass::direct;
    };
    return (is_virtual(0) || is_virtual(1)) &&
           std::ranges::any_of(one.processes(), [](const ProcessInfo& p) { return p.code < 131 || p.code > 140; });
  };
  if (std::ranges::any_of(classes_, takes_real_photon))
    notes.emplace_back(
        "only subprocesses 99 and 131 to 140 have the virtuality in their matrix elements; for the others keep "
        "flux.q2_a_max and flux.q2_b_max below their scale");
}

Failure PhotonSource::make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const {
  // The cross section of a class is that of its complete events, so an attempt that fails is followed by one of the
  // same.
  if (!choice.photons) {
    const std::size_t channel = channels_(workspace.rng);
    choice.photons.emplace(classes_[channel / 2].selection().beams, channel % 2 == 1).event_class = channel / 2;
  }
  PhotonChoice& photons = choice.photon_choice();
  const Failure failure = classes_[photons.event_class].make_hard_process(choice, event, workspace.rng);
  if (!failed(failure)) photons.momenta = flux_.momenta(photons.point, random_azimuth(workspace.rng));
  return failure;
}

/// Hadrons are made in the laboratory, since the axis of the collision is not that of the beams.
Failure PhotonSource::make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const {
  const PhotonChoice& photons = choice.photon_choice();
  event.exchange = {};
  const Failure failure = classes_[photons.event_class].make_parton_level(choice, event, workspace);
  if (failed(failure)) return failure;
  if (choice.scattering.subprocess != nullptr)
    workspace.annealing(config_.colours, event.interactions, false, event.particles, workspace.rng);
  transform(event.particles, photons.momenta.frame);
  for (Particle& particle : event.particles) {
    if (particle.is_final()) particle.p = on_shell(particle.p, particle.mass);
  }
  add_leptons(beams_, photons.momenta, event, workspace.parton_level);
  return Failure::none;
}

void PhotonSource::boost_to_laboratory(const HardChoice& choice, Event& event) const {
  const PhotonChoice& photons = choice.photon_choice();
  const std::array leptons = event.exchange.lepton;
  describe_photons(photons.point, photons.momenta, photons.beams, event);
  event.exchange.lepton = leptons;
  const Subprocess* subprocess = choice.scattering.subprocess;
  if (const int side = subprocess != nullptr ? scattered_side(*subprocess, photons.beams) : -1; side >= 0)
    describe_scattered_lepton(side, photons.beams, photons.momenta.frame, event);
  transform(event.hard_process, photons.momenta.frame * Lorentz::along_z(event.hard.rapidity));
}

}  // namespace dodona
