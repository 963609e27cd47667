#include "collision_run.hpp"

#include <fmt/format.h>

#include "dodona/analysis/frames.hpp"
#include "dodona/analysis/particles.hpp"
#include "dodona/core/present.hpp"
#include "dodona/core/units.hpp"
#include "dodona/process/soft_cross_sections.hpp"
#include "event_information.hpp"
#include "event_lines.hpp"
#include "host_hooks.hpp"
#include "les_houches_blocks.hpp"
#include "messages.hpp"
#include "random.hpp"
#include "record_edits.hpp"

namespace dodona::legacy {
namespace {

/// In proportion to the largest weight for the strategy 1, and to the cross section for 2.
int choose_process(const ExternalRun& run) {
  const auto share = [&](const ExternalProcess& process) {
    return std::abs(std::abs(run.strategy) == 1 ? process.largest_weight : process.cross_section.value);
  };
  double sum = 0;
  for (const ExternalProcess& process : run.processes) sum += share(process);
  double choice = sum * host_uniform();
  for (const ExternalProcess& process : run.processes) {
    choice -= share(process);
    if (choice < 0) return process.code;
  }
  return run.processes.back().code;
}

bool has_only_soft_processes(const RunInfo& info) {
  return std::ranges::all_of(info.processes, is_soft_code, &ProcessInfo::code) &&
         std::ranges::all_of(info.beam_ids, pdg::is_hadron) && mstp(131) == 0;
}

}  // namespace

CollisionRun::CollisionRun(Frame frame, std::string beam, std::string target, double win)
    : frame_(frame), names_{std::move(beam), std::move(target)}, win_(win) {
  const std::shared_ptr<const Stages> stages = current_stages();
  const ParticleTable& particles = stages->model.particles;
  if (frame == Frame::user) external_ = read_run_block();
  for (const int side : {0, 1}) {
    ids_[side] =
        external_ ? external_->beam_ids[side] : beam_code(side == 0 ? "BEAM" : "TARGET", names_[side], particles);
    masses_[side] = particles.find(ids_[side]) != nullptr ? particles.mass(ids_[side]) : 0;
  }
  present_ = nominal_ = geometry(win);
  write_beams(ids_, masses_, nominal_.energy);
  info_ = engine(nominal_, false)->generator.info();
  tally_.emplace(info_);
  describe_run();
}

/// A spacelike mass stands as a negative one. What is lost in rounding counts as a real photon.
double CollisionRun::virtuality_of(int side) const {
  const Line line{side + 1};
  const Vec4 p = line.momentum();
  if (ids_[side] != pdg::photon) return 0;
  if (frame_ == Frame::mom5) return square(std::min(0.0, pyjets_.p[4][side]));
  return -p.mass2() > 1e-12 * p.p2() ? -p.mass2() : 0;
}

CollisionRun::Geometry CollisionRun::geometry(double win) const {
  Geometry result;
  std::array<Vec4, 2> p{};
  for (const int side : {0, 1}) {
    const double sign = Beams::z_sign(side);
    if (frame_ == Frame::cms) p[side].z = sign * decay_momentum(win, masses_[0], masses_[1]);
    if (frame_ == Frame::fixt) p[side].z = side == 0 ? win : 0;
    if (external_) p[side].z = sign * clamped_sqrt(square(external_->beam_energies[side]) - square(masses_[side]));
    if (frame_ >= Frame::mom3 && frame_ <= Frame::mom5) p[side] = Line{side + 1}.momentum();
    const double energy = p[side].e;
    if (frame_ == Frame::mom4 || frame_ == Frame::mom5) result.virtualities[side] = virtuality_of(side);
    p[side].e = std::copysign(clamped_sqrt(p[side].p2() + square(masses_[side]) - result.virtualities[side]),
                              result.virtualities[side] > 0 ? energy : 1);
    if ((frame_ == Frame::mom4 || frame_ == Frame::mom5) &&
        std::abs(energy - p[side].e) > 1e-4 * p[side].p() + 1e-4 * masses_[side])
      throw Error("the energy and the mass of a beam disagree; only a photon can be off its mass shell");
  }
  const std::array masses2{square(masses_[0]) - result.virtualities[0], square(masses_[1]) - result.virtualities[1]};
  result.energy = std::sqrt(masses2[0] + masses2[1] + 2 * dot(p[0], p[1]));
  if (!(result.energy > masses_[0] + masses_[1])) throw Error("the beams have no energy to collide with");
  const Lorentz to_rest = Lorentz::to_rest(p[0] + p[1], result.energy);
  if (p[0].pt2() + p[1].pt2() == 0 && p[0].z >= 0 && p[1].z <= 0 && !result.has_virtual_photon())
    return {{p[0].z, -p[1].z}, {}, to_rest, result.energy};
  result.momenta.fill(decay_momentum(result.energy, masses_[0], masses_[1]));
  result.to_host = to_rest.inverse() * Lorentz::z_to(to_rest * p[0]);
  return result;
}

std::shared_ptr<Engine> CollisionRun::engine(const Geometry& beams, bool has_new_model) {
  Assignments further;
  if (!external_) {
    further = {{"beams.a", names_[0]},
               {"beams.b", names_[1]},
               {"beams.a_momentum", fmt::format("{}", beams.momenta[0])},
               {"beams.b_momentum", fmt::format("{}", beams.momenta[1])}};
  }
  if (beams.has_virtual_photon()) {
    further.resize(2);
    further.emplace_back("beams.cm_energy", fmt::format("{}", beams.energy));
    for (const int side : {0, 1})
      further.emplace_back(fmt::format("beams.{}_virtuality", "ab"[side]), fmt::format("{}", beams.virtualities[side]));
  }
  if (has_new_model && mstp(81) < 20) further.emplace_back("MSTP(81)", std::to_string(20 + mstp(81) % 10));
  return engines_.get(further, Scope::all, [&](Settings settings) {
    settings.set("seed", std::to_string(static_cast<unsigned>(pydatr_.mrpy[0])));
    const Hooks hooks = host_hooks(settings.config());
    auto made = std::make_shared<Engine>(external_ ? Generator::external(settings, *external_, hooks)
                                                   : Generator(settings, hooks));
    if (!tally_ || made->generator.info().notes != info_.notes) {
      for (const std::string& note : made->generator.info().notes) report_warning(note);
    }
    return made;
  });
}

void CollisionRun::describe_run() const {
  pyint5_ = {};
  vint(98) = 0;
  mint(111) = static_cast<int>(frame_);
  for (const ProcessInfo& process : info_.processes) {
    const int code = info_.subprocess_of(process.code);
    pyint5_.xsec[0][code] = process.cross_section.value / pb_per_mb;
    pyint5_.xsec[0][0] += pyint5_.xsec[0][code];
    if (code == process.code) continue;
    pyint2_.iset[code - 1] = 11;
    set_fortran_text(pyint6_.proc[code], fmt::format("User process {}", process.code));
  }
  pyint7_ = {};
  if (std::ranges::all_of(ids_, pdg::is_hadron) && nominal_.energy > masses_[0] + masses_[1] + parp(104)) {
    const SoftCrossSections soft =
        Pomeron(current_stages()->config.diffraction, ids_, masses_).cross_sections(nominal_.energy);
    for (std::size_t part = 0; part < soft.parts.size(); ++part)
      pyint7_.sigt[0][0][0] += pyint7_.sigt[part + 1][0][0] = soft.parts[part];
  }
  write_statistics(summary(), info_);
  if (mstp(122) == 0) return;
  print(fmt::format(" PYINIT: {} on {} at {:.6g} GeV\n", name_of(ids_[0]), name_of(ids_[1]), nominal_.energy));
  for (const ProcessInfo& process : info_.processes)
    print(fmt::format(" {:>8}  {:<32}{:12.4e} mb\n", process.code, process.name,
                      process.cross_section.value / pb_per_mb));
}

Summary CollisionRun::summary() const {
  Summary result = present(tally_).summary();
  const double factor = energy_sums_[0] > 0 ? energy_sums_[1] / energy_sums_[0] : 1;
  result.cross_section.value *= factor;
  for (Summary::Process& process : result.processes) process.cross_section.value *= factor;
  return result;
}

void CollisionRun::count_hard_processes_alone() {
  if (present(tally_).summary().inputs > 0) return;
  info_ = engine(nominal_, false)->generator.hard_process_info();
  tally_.emplace(info_);
}

/// Hard processes need a generator for each energy (manual 9.8).
bool CollisionRun::generate_at_new_energy(Depth depth, bool has_new_model) {
  present_ = geometry(parp(171) * win_);
  write_beams(ids_, masses_, present_.energy);
  const bool may_reject = mstp(172) == 2;
  energy_sums_[0] += 1;
  if (may_reject && present_.energy < parp(2)) return false;
  const bool is_soft = depth == Depth::full && has_only_soft_processes(info_);
  const std::shared_ptr<Engine> chosen = engine(is_soft ? nominal_ : present_, has_new_model);
  const BeamPair pair{ids_[0], ids_[1], present_.momenta[0], present_.momenta[1]};
  const double cross_section =
      is_soft ? chosen->generator.cross_section(pair) : chosen->generator.info().cross_section.value;
  const double ratio = cross_section / info_.cross_section.value * (mstp(173) == 1 ? parp(173) : 1);
  energy_sums_[1] += ratio;
  const double chance = ratio / (mstp(173) == 1 ? parp(174) : 1);
  if (may_reject && chance > 1.05)
    report_warning("the cross section exceeds that of PYINIT, so this energy is too rare");
  if (may_reject && host_uniform() > chance) return false;
  is_soft ? chosen->worker.generate(draw_stream(), pair, event_)
          : chosen->worker.generate(draw_stream(), event_, depth);
  return true;
}

/// An illegal event is reported and left out.
bool CollisionRun::generate_external(Engine& engine, Depth depth) {
  const ExternalRun& run = present(external_);
  bool keeps_process = false;
  for (int calls = 0, faults = 0; calls < 100'000'000 && faults < 100; ++calls) {
    if (std::abs(run.strategy) <= 2 && !keeps_process) hepeup_.idprup = choose_process(run);
    upevnt_();
    if (hepeup_.nup == 0) return false;
    try {
      read_event_block(input_);
      input_.number = draw_stream();
      if (engine.worker.complete(input_, event_, depth)) return true;
      present(tally_).add(event_);
      keeps_process = std::abs(run.strategy) == 2 && event_.lost.empty();
    } catch (const Error&) {
      report_exception("PYEVNT");
      ++faults;
    }
  }
  throw Error("UPEVNT gives no event that can be used");
}

bool CollisionRun::generate(Depth depth, bool has_new_model) {
  if (mstp(111) == -1) depth = Depth::hard_process;
  const bool varies = mstp(171) == 1 && !external_;
  msti(51) = msti(61) = 0;
  bool is_made = true;
  if (varies) {
    is_made = generate_at_new_energy(depth, has_new_model);
  } else {
    present_ = nominal_;
    write_beams(ids_, masses_, nominal_.energy);
    const std::shared_ptr<Engine> chosen = engine(nominal_, has_new_model);
    if (external_) is_made = generate_external(*chosen, depth);
    if (!external_) chosen->worker.generate(draw_stream(), event_, depth);
  }
  if (is_made) {
    present(tally_).add(event_);
    if (depth == Depth::full) write_collision(event_);
    mint(6) = 1;
    write_information(event_, info_, present_.to_rest);
    vint(98) += pari(10);
    if (present_.to_host != Lorentz()) {
      transform(event_.hard_process, present_.to_host);
      transform_lines(1, pyjets_.n, present_.to_host);
    }
    paru(21) = (present_.to_host * (present_.to_rest.inverse() * Vec4{0, 0, 0, present_.energy})).e;
    if (depth == Depth::full) change_frame(mstp(124));
  } else {
    msti(varies ? 61 : 51) = 1;
  }
  write_statistics(summary(), info_);
  return is_made;
}

void CollisionRun::change_frame(int frame) const {
  if (frame < 1 || frame > 3) refuse_option(frame);
  if (frame == mint(6) || mint(6) == 0) return;
  const auto to = [&](int target) {
    const int side = event_.exchange.lepton[0] < 0 && event_.exchange.lepton[1] >= 0 ? 1 : 0;
    return target == 1 ? present_.to_host : target == 2 ? present_.to_rest : hadronic_frame(event_, side);
  };
  transform_lines(1, line_count(), to(frame) * to(mint(6)).inverse());
  msti(6) = mint(6) = frame;
}

}  // namespace dodona::legacy
