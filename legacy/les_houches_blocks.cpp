#include "les_houches_blocks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "blocks.hpp"
#include "dodona/io/lhef_writer.hpp"
#include "les_houches_units.hpp"

namespace dodona::legacy {
namespace {

int checked(std::ptrdiff_t count, std::string_view name, std::ptrdiff_t most) {
  if (count < 1 || count > most)
    throw LegacyError(Fault::overflow, fmt::format("{} is {}, and must lie from 1 to {}", name, count, most));
  return static_cast<int>(count);
}

}  // namespace

ExternalRun read_run_block() {
  const Heprup& block = heprup_;
  ExternalRun run{.beam_ids = std::to_array(block.idbmup),
                  .beam_energies = std::to_array(block.ebmup),
                  .strategy = block.idwtup,
                  .has_remnants = block.pdfgup[0] == -9 || block.pdfgup[1] == -9,
                  .is_from_dodona = input_is_from_dodona()};
  for (int i = 0; i < checked(block.nprup, "NPRUP", std::ssize(block.lprup)); ++i)
    run.processes.push_back({block.lprup[i], {block.xsecup[i], block.xerrup[i]}, block.xmaxup[i]});
  return run;
}

void read_event_block(ExternalEvent& event) {
  const Hepeup& block = hepeup_;
  std::tie(event.process, event.weight, event.scale, event.alpha_em, event.alpha_s) =
      std::tie(block.idprup, block.xwgtup, block.scalup, block.aqedup, block.aqcdup);
  event.particles.resize(checked(block.nup, "NUP", std::ssize(block.idup)));
  for (int i = 0; i < block.nup; ++i) {
    const auto [x, y, z, e, mass] = block.pup[i];
    event.particles[i] = {block.idup[i],
                          block.istup[i],
                          std::to_array(block.mothup[i]),
                          block.icolup[i][0],
                          block.icolup[i][1],
                          {x, y, z, e},
                          mass,
                          block.vtimup[i],
                          block.spinup[i]};
  }
  event.comments = last_input().comments;
  event.origin = last_input().origin.empty() ? "/HEPEUP/" : last_input().origin;
}

void write_run_block(const ExternalRun& run) {
  Heprup& block = heprup_;
  block.nprup = checked(std::ssize(run.processes), "NPRUP", std::ssize(block.lprup));
  block.idwtup = run.strategy;
  for (const int side : {0, 1}) {
    block.idbmup[side] = run.beam_ids[side];
    block.ebmup[side] = run.beam_energies[side];
    block.pdfgup[side] = block.pdfsup[side] = run.has_remnants ? -9 : -1;
  }
  for (int i = 0; const ExternalProcess& process : run.processes) {
    std::tie(block.lprup[i], block.xsecup[i], block.xerrup[i], block.xmaxup[i]) =
        std::tie(process.code, process.cross_section.value, process.cross_section.error, process.largest_weight);
    ++i;
  }
}

void write_event_block(const ExternalEvent& event) {
  Hepeup& block = hepeup_;
  block.nup = checked(std::ssize(event.particles), "NUP", std::ssize(block.idup));
  std::tie(block.idprup, block.xwgtup, block.scalup, block.aqedup, block.aqcdup) =
      std::tie(event.process, event.weight, event.scale, event.alpha_em, event.alpha_s);
  for (int i = 0; const ExternalParticle& particle : event.particles) {
    std::tie(block.idup[i], block.istup[i], block.icolup[i][0], block.icolup[i][1], block.vtimup[i], block.spinup[i]) =
        std::tie(particle.id, particle.status, particle.colour, particle.anticolour, particle.lifetime, particle.spin);
    std::ranges::copy(particle.mothers, block.mothup[i]);
    std::ranges::copy(std::array{particle.p.x, particle.p.y, particle.p.z, particle.p.e, particle.mass}, block.pup[i]);
    ++i;
  }
}

void write_run_block(const RunInfo& info) {
  ExternalRun run{info.beam_ids, info.beam_energies, lhef_strategy(info)};
  for (const ProcessInfo& process : info.processes) run.processes.push_back({process.code, process.cross_section, 1});
  write_run_block(run);
}

void write_event_block(const Event& event, const RunInfo& info) {
  ExternalEvent result{
      0, event.hard.code, lhef_weight(event, info), event.hard.scale, event.hard.alpha_em, event.hard.alpha_s};
  for (const Particle& particle : event.hard_process) result.particles.push_back(lhef_particle(particle));
  write_event_block(result);
}

}  // namespace dodona::legacy
