#include "dodona/generator/event_class.hpp"

#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "dodona/generator/loss_sample.hpp"
#include "dodona/underlying/photon_state.hpp"

namespace dodona {
namespace {

/// A soft process keeps its photons while attempts fail. Minimum bias then does without jets; at last both are given
/// up.
constexpr int attempts_with_jets = 6;
constexpr int attempts_with_photons = 30;

}  // namespace

EventClass::EventClass(const Shared& shared, ClassSelection selection, MesonCrossSections::Tables& tables)
    : shared_(shared),
      selection_(std::move(selection)),
      factors_(shared.config, shared.flux, selection_.beams),
      absorption_(shared.config.couplings.alpha_em_zero, selection_.beams, factors_) {
  const auto& [stages, config, flux, jets, _] = shared_;
  const Beams& beams = selection_.beams;
  const auto& [soft, subprocesses, notes] = selection_.processes;
  if (beams.are_hadronic()) {
    mesons_ =
        std::make_unique<MesonCrossSections>(config, stages.model.particles, beams, flux.dimensions() > 0, tables);
    if (config.interactions.on || soft.contains(minimum_bias_code))
      interactions_ = std::make_unique<PhotonInteractions>(config, stages.model, jets, beams, *mesons_, factors_);
  }
  if (!selection_.absorbs) parton_level_ = make_old_model(stages, beams);
  // No soft cross section vanishes at the highest energy and not below it.
  const auto is_open = [&](int code) { return mesons_->at(beams.energy())[code] > 0; };
  if (selection_.absorbs || std::ranges::any_of(soft, is_open)) {
    flux_sampler_ = std::make_unique<FluxSampler>(
        flux, [this](const PhotonPoint& point) { return parts_at(point); }, config.seed, config.process.precision);
  }
  const auto add = [&](int code, std::string_view name, Estimate sigma) {
    processes_.push_back({code, std::string(name), {sigma.value, sigma.error}});
  };
  if (selection_.absorbs) add(absorption_code, absorption_name, flux_sampler_->cross_section(0));
  for (const int code : soft)
    add(code, soft_name(code), flux_sampler_ ? flux_sampler_->cross_section(code - elastic_code) : Estimate{});
  if (subprocesses.empty()) return;
  hard_sampler_ = std::make_unique<HardSampler>(subprocesses, config, stages.hooks, stages.model, beams, &factors_);
  for (std::size_t i = 0; i < subprocesses.size(); ++i)
    add(subprocesses[i].code, subprocesses[i].name, hard_sampler_->cross_section(i));
}

double EventClass::cross_section(bool of_hard) const {
  double sum = 0;
  for (std::size_t i = 0; i < processes_.size(); ++i)
    sum += (i >= first_hard()) == of_hard ? processes_[i].cross_section.value : 0;
  return sum;
}

FluxSampler::Parts EventClass::parts_at(const PhotonPoint& point) const {
  if (selection_.absorbs) return {absorption_.cross_section(point)};
  const SoftCrossSections real = mesons_->at(std::sqrt(point.s));
  const double factor = pb_per_mb * factors_.dipoles(point) * factors_.resolved(point, 0);
  FluxSampler::Parts parts{};
  for (const int code : selection_.processes.soft) parts[code - elastic_code] = factor * real[code];
  return parts;
}

void EventClass::subtract_losses(double precision) {
  if (selection_.absorbs && cross_section(false) > 0) subtract_losses(false, precision);
  if (cross_section(true) > 0) subtract_losses(true, precision);
}

bool EventClass::completes(bool is_hard, HardChoice& choice, Event& event, Workspace& workspace) const {
  Rng& rng = workspace.rng;
  if (is_hard ? !try_hard(choice, rng) || failed(shared_.build_record(choice.scattering, event, rng))
              : failed(make_soft(choice, event, rng)))
    return false;
  return has_room_for_event(shared_.stages, event, workspace,
                            [&] { return make_parton_level(choice, event, workspace); });
}

/// The share is sampled, with random numbers of its own, so that files hold the cross section of their events.
void EventClass::subtract_losses(bool of_hard, double precision) {
  const auto workspace = std::make_unique<Workspace>();
  workspace->rng.reset(shared_.config.seed, std::numeric_limits<std::uint64_t>::max() - 2);
  Event event;
  LossSample sample(processes_.size());
  while (sample.needs_more(precision / cross_section(of_hard), 100, 100'000)) {
    HardChoice choice;
    choice.photons.emplace(selection_.beams, of_hard);
    const bool is_lost = !completes(of_hard, choice, event, *workspace);
    const Subprocess* subprocess = choice.scattering.subprocess;
    const std::size_t index =
        subprocess != nullptr ? first_hard() + (subprocess - selection_.processes.subprocesses.data()) : 0;
    sample.add(index, choice.scattering.weight, is_lost);
  }
  for (std::size_t i = 0; i < processes_.size(); ++i)
    processes_[i].cross_section = sample.kept(i, processes_[i].cross_section);
}

void EventClass::set_point(PhotonChoice& photons, const PhotonPoint& point) {
  photons.point = point;
  photons.beams.move_to(point);
  photons.interactions.reset();
}

void EventClass::choose_states(PhotonChoice& photons, double hardness2, Rng& rng) const {
  for (const int side : {0, 1}) {
    Beam& beam = photons.beams[side];
    if (!has_partons(beam.photon_class)) continue;
    // Beside a lepton or a whole photon, the mesons have their couplings as weights.
    constexpr std::array mesons{pdg::rho, pdg::omega, pdg::phi};
    const auto& couplings = shared_.config.photons.couplings;
    const int meson = mesons_
                          ? photons.hadrons[side]
                          : mesons[random_index(std::array{1 / couplings[0], 1 / couplings[1], 1 / couplings[2]}, rng)];
    choose_photon_state(shared_.config.photons, beam, meson, factors_.highest_kt(photons.point), hardness2, rng);
  }
}

/// False if the collision would have a harder jet process, and so belongs to that one.
bool EventClass::try_hard(HardChoice& choice, Rng& rng) const {
  PhotonChoice& photons = choice.photon_choice();
  if (!hard_sampler_->sample(choice.scattering, rng)) return false;
  const Kinematics& k = choice.scattering.kinematics;
  set_point(photons, k.photons);
  if (mesons_) photons.hadrons = mesons_->choose(minimum_bias_code, photons.beams.energy(), rng);
  choose_states(photons, k.pdf_scale2, rng);
  if (!interactions_) return true;
  const MultipleInteractions& interactions = photons.interactions.emplace(interactions_->at(photons.beams));
  choice.enhancement = interactions.sample_enhancement(choice.scattering, rng);
  return choice.enhancement > 0;
}

Failure EventClass::make_hard_process(HardChoice& choice, Event& event, Rng& rng) const {
  if (!choice.photon_choice().is_hard) return make_soft(choice, event, rng);
  constexpr int most_tries = 100'000;
  for (int tries = 0; tries < most_tries; ++tries) {
    if (try_hard(choice, rng)) return shared_.build_record(choice.scattering, event, rng);
  }
  return Failure::hard_process_closed;
}

Failure EventClass::make_soft(HardChoice& choice, Event& event, Rng& rng) const {
  PhotonChoice& photons = choice.photon_choice();
  if (selection_.absorbs || photons.attempts % attempts_with_photons == 0) {
    const auto draw = flux_sampler_->sample(rng);
    if (!draw) return Failure::hard_process_closed;
    set_point(photons, draw->point);
    photons.weight = draw->weight;
    choice.soft_code = selection_.absorbs ? 0 : elastic_code + draw->part;
  }
  choice.scattering = {};
  Failure failure = Failure::none;
  if (selection_.absorbs) {
    absorption_.scatter(photons.point, photons.beams, event, rng);
    choose_states(photons, square(event.hard.scale), rng);
  } else {
    photons.hadrons = mesons_->choose(choice.soft_code, photons.beams.energy(), rng);
    failure = choice.soft_code == minimum_bias_code ? make_minimum_bias(choice, event, rng)
                                                    : make_diffractive(choice, event, rng);
  }
  ++photons.attempts;
  event.weight = photons.weight;
  event.is_overweight = photons.weight > 1;
  return failure;
}

Failure EventClass::make_diffractive(HardChoice& choice, Event& event, Rng& rng) const {
  PhotonChoice& photons = choice.photon_choice();
  const Stages& stages = shared_.stages;
  std::array<DiffractiveState, 2>& states = photons.diffractive;
  for (const int side : {0, 1}) {
    const Beam& beam = photons.beams[side];
    const int hadron = photons.hadrons[side];
    states[side] = {hadron, stages.model.particles.mass(hadron), beam.photon_class};
    if (beam.photon_class == PhotonClass::anomalous) {
      states[side].mass +=
          pair_mass_excess(shared_.config.photons, factors_.highest_kt(photons.point), beam.state.virtuality, rng);
    } else if (!beam.hadron && !is_excited(choice.soft_code, side)) {
      states[side].mass = stages.model.particles.sample_mass(hadron, rng);
    }
  }
  return Diffraction(shared_.config, states, stages.flavours.without_string(), stages.model.particles)
      .scatter(choice.soft_code, photons.beams, event, rng);
}

Failure EventClass::make_minimum_bias(HardChoice& choice, Event& event, Rng& rng) const {
  PhotonChoice& photons = choice.photon_choice();
  const Stages& stages = shared_.stages;
  // The flavours are needed for the hardest interaction, and its scale for the rest of the state.
  choose_states(photons, 0, rng);
  const bool has_room = photons.beams.energy() > 2 * shared_.config.remnants.lowest_mass;
  if (has_room && photons.attempts % attempts_with_photons < attempts_with_jets) {
    const MultipleInteractions& interactions = photons.interactions.emplace(interactions_->at(photons.beams));
    choice.enhancement = interactions.sample_hardest(choice.scattering, rng);
  }
  Failure failure = Failure::none;
  if (choice.scattering.subprocess != nullptr) {
    if (shared_.config.photons.pair_kt < PairKt::up_to_cutoff)
      choose_states(photons, choice.scattering.kinematics.pdf_scale2, rng);
    failure = shared_.build_record(choice.scattering, event, rng);
  } else {
    failure = BeamRemnants(shared_.config, photons.beams, stages.flavours.without_string(), stages.model.particles)
                  .two_strings(event.hard_process, rng);
  }
  event.hard.code = minimum_bias_code;
  return failure;
}

/// The struck quark of subprocess 99 showers against the remnant, from the scale Q: the direct processes have the rest.
Failure EventClass::free_quark(const PhotonChoice& photons, Event& event, Workspace& workspace) const {
  const Stages& stages = shared_.stages;
  const Config& config = shared_.config;
  Record& record = event.particles;
  const int side = photons.beams[0].photon_class == PhotonClass::dis ? 1 : 0;
  const Particle& quark = event.hard_process[side];
  const Failure failure =
      BeamRemnants(config, photons.beams, stages.flavours.without_string(), stages.model.particles)
          .one_sided(side, {quark.id, quark.colour, quark.anticolour, event.hard.x[side]}, record, workspace.rng);
  if (failed(failure)) return failure;
  const int struck = record.size() - 1;
  event.interactions = 1;
  event.beams = {.initiator_id = event.hard.id, .initiator_x = event.hard.x};
  event.beams.primordial_kt[side] = record[struck].p.pt();
  if (!config.final_shower.on) return Failure::none;
  record.add_copy(record[0].daughters.last - 1);
  stages.system_shower.shower_struck_quark(record, struck, event.hard.hardness, workspace.showers, workspace.rng);
  return Failure::none;
}

Failure EventClass::make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const {
  const PhotonChoice& photons = choice.photon_choice();
  const Stages& stages = shared_.stages;
  if (selection_.absorbs) return free_quark(photons, event, workspace);
  if (choice.scattering.subprocess != nullptr) {
    const MultipleInteractions* interactions = photons.interactions ? &*photons.interactions : nullptr;
    return (*parton_level_)({photons.beams, interactions, choice.scattering, choice.enhancement}, event, workspace);
  }
  return Diffraction(shared_.config, photons.diffractive, stages.flavours.without_string(), stages.model.particles)
      .dissociate(event, workspace.rng);
}

}  // namespace dodona
