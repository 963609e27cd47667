// PYSHOW and PYPTFS.
#include <fmt/format.h>

#include <numeric>

#include "host_record.hpp"
#include "messages.hpp"

namespace dodona::legacy {
namespace {

/// One parton keeps its energy and its direction, but not its momentum.
void shower_one(const Stages& stages, Record& record, int index, double largest_mass, Workspace& workspace) {
  ShowerTree& tree = workspace.showers.tree = {shower_initiator(record[index], record[index].p)};
  stages.system_shower.decay_shower().evolve_single(tree, largest_mass, record, workspace.rng);
  if (tree[0].branches()) write_shower(tree, 0, Lorentz::z_to(record[index].p), index, record);
}

void shower_lines(std::span<const int> lines, double largest_mass, Assignments further) {
  if (const int code = std::exchange(mstj(38), 0); code != 0) further.emplace_back("MSTJ(47)", std::to_string(code));
  const std::shared_ptr<const Stages> stages = current_stages(further);
  const std::size_t most = stages->config.final_shower.is_pt_ordered() ? most_lines : most_initiators;
  if (lines.size() > most || !(largest_mass >= 0))
    throw Error("a shower needs at most 80 partons, and a scale of 0 or more");
  for (const int number : lines) {
    if (!used_line(number).exists() || std::ranges::count(lines, number) > 1)
      throw Error(fmt::format("line {} has branched already, or is named twice", number));
  }
  const auto shower = [&](const Stages& with, Record& record, Workspace& workspace) {
    if (lines.size() == 1) {
      shower_one(with, record, lines[0] - 1, largest_mass, workspace);
      return Failure::none;
    }
    const int first = record.size();
    double masses = 0;
    for (const int number : lines) masses += record[record.add_copy(number - 1)].mass;
    const IndexRange partons{first, record.size()};
    workspace.showers.dipoles.hardest_pt2 = 0;
    if (record.momentum(partons).mass() > masses * (1 + 1e-9))
      with.system_shower.shower_partons(record, partons, largest_mass, workspace.showers, workspace.rng);
    return Failure::none;
  };
  work_on_lines(*stages, shower, Partons::pointing, lines.size() == 1 ? Input::lone_shower : Input::coloured);
}

/// Where the parton of a line stands after the shower that has added the lines beyond `count`.
int end_of_line(int number, std::span<const int> moved, int count) {
  const auto place = std::ranges::find(moved, number);
  if (place == moved.end()) return number;
  Line line{count + 2 + static_cast<int>(place - moved.begin())};
  for (Line next{line.number + 1}; next.number <= pyjets_.n && !line.exists(); ++next.number) {
    if (next.mother() == line.number) line = next;
  }
  return line.number;
}

/// Replaces the lines that have showered by the partons that stand after the first `count` lines.
void follow_shower(std::vector<int>& lines, int count) {
  std::vector<int> moved;
  std::ranges::copy_if(lines, std::back_inserter(moved), [](int number) { return !Line{number}.exists(); });
  int system = count;
  while (system < pyjets_.n && Line{system + 1}.id() != 94) ++system;
  for (int& number : lines) number = end_of_line(number, moved, system);
  for (Line line{count + 1}; line.number <= pyjets_.n; ++line.number) {
    if (line.exists() && std::ranges::count(lines, line.number) == 0) lines.push_back(line.number);
  }
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void pyshow_(const int* ip1, const int* ip2, const double* qmax) {
  guarded("PYSHOW", [&] {
    if (*ip2 < -80) refuse_option(*ip2);
    std::vector<int> lines(std::max(1, -*ip2));
    std::iota(lines.begin(), lines.end(), used_line(*ip1).number);
    if (*ip2 > 0) lines.push_back(*ip2);
    shower_lines(lines, *qmax, {});
  });
}

void pyptfs_(int* npart, int* ipart, const double* ptmax, const double* ptmin, double* ptgen) {
  *ptgen = 0;
  guarded("PYPTFS", [&] {
    constexpr int most_partons = 500;
    if (*npart < 2 || *npart > most_partons) throw Error("NPART must lie from 2 to 500");
    if (mstj(41) == 0) return;
    Assignments further{{"MSTJ(41)", mstj(41) == 1 || mstj(41) == 11 ? "11" : "12"}};
    for (const int cutoff : {82, 83, 90}) {
      if (2 * *ptmin > parj(cutoff))
        further.emplace_back(fmt::format("PARJ({})", cutoff), fmt::format("{}", 2 * *ptmin));
    }
    std::vector<int> lines(ipart, ipart + *npart);
    const int count = line_count();
    shower_lines(lines, 2 * *ptmax, further);
    *ptgen = std::sqrt(last_workspace().showers.dipoles.hardest_pt2);
    follow_shower(lines, count);
    if (lines.size() > most_partons) throw LegacyError(Fault::overflow, "IPART has no room for all partons");
    *npart = static_cast<int>(std::ranges::copy(lines, ipart).out - ipart);
  });
}
