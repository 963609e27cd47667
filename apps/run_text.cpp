#include "run_text.hpp"

#include <fmt/format.h>

namespace dodona {

std::vector<std::string> warnings(const Summary& summary, const RunInfo& info) {
  std::vector<std::string> lines = info.notes;
  lines.insert(lines.end(), summary.warnings.begin(), summary.warnings.end());
  for_each_cause(summary.retried, [&](std::string_view cause, std::int64_t count) {
    lines.push_back(fmt::format("{} x {}: tried again from the same hard process", count, cause));
  });
  for_each_cause(summary.discarded, [&](std::string_view cause, std::int64_t count) {
    lines.push_back(fmt::format("{} x {}: the hard process was {}", count, cause,
                                info.strategy == 0 ? "replaced by a new one" : "dropped"));
  });
  if (summary.discarded.total() > 0 &&
      summary.cross_section.value < info.cross_section.value - info.cross_section.error) {
    lines.push_back(
        fmt::format("these losses lower the cross section: normalize to {:.5g} pb, not to the {:.5g} pb "
                    "in the event file",
                    summary.cross_section.value, info.cross_section.value));
  }
  if (summary.overweight_events > 0) {
    lines.push_back(
        fmt::format("{} x a cross section above its envelope: the event has a weight above 1, so nothing is "
                    "biased",
                    summary.overweight_events));
  }
  return lines;
}

std::string_view status_name(Status status) {
  switch (status) {
    case Status::final: return "final";
    case Status::decayed: return "decayed";
    case Status::beam: return "beam";
    case Status::copied: return "copied";
    case Status::exchanged: return "exchanged";
    case Status::incoming: return "incoming";
    case Status::resonance: return "resonance";
    case Status::pileup: return "pile-up";
    case Status::outgoing: return "outgoing";
    case Status::excited: return "excited";
    case Status::scattered: return "scattered";
    case Status::spacelike: return "spacelike";
    case Status::branched: return "branched";
    case Status::fragmented: return "fragmented";
  }
  return "";
}

namespace {

std::string range_text(IndexRange range) {
  if (range.empty()) return "";
  return range.size() == 1 ? fmt::format("{}", range.first) : fmt::format("{}-{}", range.first, range.last - 1);
}

}  // namespace

void warn_of_short_input(Summary& summary, std::int64_t wanted) {
  if (summary.inputs < wanted)
    summary.warnings.push_back(
        fmt::format("the input ends after {} of the {} events that were asked for", summary.inputs, wanted));
}

std::string describe_source(const Generator& generator) {
  const RunInfo& info = generator.info();
  if (!info.has_beams()) return "particle gun";
  return fmt::format("{} ({:.6g} GeV) on {} ({:.6g} GeV)", generator.particle_name(info.beam_ids[0]),
                     info.beam_energies[0], generator.particle_name(info.beam_ids[1]), info.beam_energies[1]);
}

std::string describe_start(const Generator& generator) {
  const RunInfo& info = generator.info();
  std::string text = fmt::format("Dodona {}: {}, seed {}\n", version(), describe_source(generator), info.seed);
  for (const std::string& note : info.notes) text += fmt::format("Note: {}\n", note);
  return text;
}

std::string describe_end(const Summary& summary, const RunInfo& info, double seconds) {
  std::string text;
  if (info.has_beams()) {
    text +=
        fmt::format("\n{:>4}  {:<24}{:>12}{:>22}{:>12}\n", "Code", "Process", "Events", "Cross section (pb)", "Error");
    const auto row = [&](const std::string& code, std::string_view name, std::int64_t events, CrossSection sigma) {
      text += fmt::format("{:>4}  {:<24}{:>12}{:>22.5g}{:>12.2g}\n", code, name, events, sigma.value, sigma.error);
    };
    for (const Summary::Process& process : summary.processes) {
      row(std::to_string(process.code), process.name, process.events, process.cross_section);
    }
    row("", "all", summary.events, summary.cross_section);
  }
  text += fmt::format("\n{} events in {:.3g} s: {:.0f} events/s\n", summary.events, seconds,
                      static_cast<double>(summary.events) / seconds);
  const std::vector<std::string> lines = warnings(summary, info);
  text += lines.empty() ? "No warnings\n" : "Warnings:\n";
  for (const std::string& line : lines) text += fmt::format("  {}\n", line);
  return text;
}

std::string list_event(const Event& event, const Generator& generator) {
  const Record& record = event.particles.empty() ? event.hard_process : event.particles;
  std::string text = fmt::format("\nEvent {}", event.number);
  if (event.hard.code != 0) {
    text += fmt::format(": subprocess {}, mass {:.4g} GeV, pT {:.4g} GeV", event.hard.code, event.hard.m_hat,
                        event.hard.pt_hat);
  }
  text += fmt::format("\n{:>5} {:<15}{:>7} {:<10}{:>10}{:>10}{:>10}{:>11}{:>11}{:>11}{:>11}{:>10}\n", "no", "particle",
                      "id", "status", "mothers", "daughters", "colours", "px", "py", "pz", "E", "m");
  Vec4 total;
  double charge = 0;
  for (int index = 0; index < record.size(); ++index) {
    const Particle& particle = record[index];
    const Vec4& p = particle.p;
    text += fmt::format("{:>5} {:<15}{:>7} {:<10}{:>10}{:>10}{:>10} {:>10.3f} {:>10.3f} {:>10.3f} {:>10.3f} {:>9.3f}\n",
                        index, generator.particle_name(particle.id), particle.id, status_name(particle.status),
                        range_text(particle.mothers), range_text(particle.daughters),
                        particle.is_coloured() ? fmt::format("{},{}", particle.colour, particle.anticolour) : "", p.x,
                        p.y, p.z, p.e, particle.mass);
    if (!particle.is_final()) continue;
    total += p;
    charge += generator.particle_charge(particle.id);
  }
  return text + fmt::format("{:<69} {:>10.3f} {:>10.3f} {:>10.3f} {:>10.3f} {:>9.3f}\n",
                            fmt::format("      sum of the final particles: charge {:.2f}", charge + 1e-9), total.x,
                            total.y, total.z, total.e, total.mass());
}

}  // namespace dodona
