#include "dodona/fragmentation/hadronization.hpp"

#include <algorithm>
#include <utility>

#include "dodona/core/error.hpp"

namespace dodona {
namespace {

using Workspace = Hadronization::Workspace;
constexpr int nobody = -1;
/// As a last resort, two hadrons are sought until even the rarest light pair would have shown up.
constexpr int persistent_tries = 2000;

/// Follows a colour line from `start` to an anticolour end, or round a loop.
bool trace(const Record& record, int start, const ConstituentMasses& mass_of, Workspace& workspace) {
  const int first = static_cast<int>(workspace.ordered.size());
  Vec4 total;
  int index = start;
  for (;;) {
    workspace.ordered.push_back(index);
    total += record[index].p;
    if (record[index].colour == 0) break;
    const int next = std::exchange(workspace.by_anticolour[record[index].colour - Record::first_colour], nobody);
    if (next == nobody) return false;
    if (next == start) break;
    index = next;
  }
  const double spare_mass = total.mass() - mass_of(record[start].id) - mass_of(record[index].id);
  workspace.singlets.push_back({{first, static_cast<int>(workspace.ordered.size())}, spare_mass});
  return index != start;
}

bool find_singlets(const Record& record, int first, const ConstituentMasses& masses, Workspace& workspace) {
  workspace.by_anticolour.assign(record.colour_end() - Record::first_colour, nobody);
  workspace.ordered.clear();
  workspace.singlets.clear();
  std::size_t partons = 0;
  for (int i = first; i < record.size(); ++i) {
    if (!record[i].is_final() || !record[i].is_coloured()) continue;
    ++partons;
    if (record[i].anticolour != 0) workspace.by_anticolour[record[i].anticolour - Record::first_colour] = i;
  }
  for (int i = first; i < record.size(); ++i) {
    const bool is_colour_end = record[i].is_final() && record[i].colour != 0 && record[i].anticolour == 0;
    if (is_colour_end && !trace(record, i, masses, workspace)) return false;
  }
  for (const int gluon : workspace.by_anticolour) {
    if (gluon != nobody && !trace(record, gluon, masses, workspace)) return false;
  }
  return workspace.ordered.size() == partons;
}

/// The partons of a singlet side by side in colour order, copied if they are not so already.
IndexRange line_up(Record& record, IndexRange singlet, const std::vector<int>& ordered) {
  bool in_order = true;
  for (int i = singlet.first + 1; i < singlet.last; ++i) in_order = in_order && ordered[i] == ordered[i - 1] + 1;
  if (in_order) return {ordered[singlet.first], ordered[singlet.last - 1] + 1};
  const int first = record.size();
  for (int i = singlet.first; i < singlet.last; ++i) record.add_copy(ordered[i]);
  return {first, record.size()};
}

}  // namespace

Hadronization::Hadronization(const Config& config, const Flavours& flavours, const ParticleTable& particles)
    : config_(config.strings),
      strings_(config, flavours, particles),
      junctions_(config, strings_),
      clusters_(config.strings, flavours.without_string(), particles),
      jets_(config, flavours.in_string(), particles) {
  if (!config_.rejects_light_singlets && config.hadronize && config.fragmentation == FragmentationModel::string)
    throw Error(config.origin_of("strings.rejects_light_singlets") + ": off needs fragmentation = independent");
}

/// The lightest goes first, since a collapse shifts the momenta of other singlets.
Failure Hadronization::collapse_clusters(Record& record, int first, Workspace& workspace, Rng& rng) const {
  double given_up = -HUGE_VAL;
  const auto mass_of = [&](const Singlet& singlet) {
    return singlet.spare_mass > given_up ? singlet.spare_mass : HUGE_VAL;
  };
  for (;;) {
    if (!find_singlets(record, first, config_.constituent_mass, workspace)) return Failure::not_a_colour_singlet;
    const auto lightest = std::ranges::min_element(workspace.singlets, {}, mass_of);
    if (config_.clusters != Clusters::on || lightest == workspace.singlets.end() ||
        mass_of(*lightest) >= config_.cluster_mass)
      return Failure::none;
    const IndexRange partons = line_up(record, lightest->partons, workspace.ordered);
    if (!clusters_.into_two(record, partons, config_.cluster_tries, rng) &&
        !clusters_.into_one(record, partons, workspace.ordered, rng) &&
        !clusters_.into_two(record, partons, persistent_tries, rng)) {
      if (config_.rejects_light_singlets) return Failure::below_hadron_threshold;
      given_up = lightest->spare_mass;
    }
  }
}

Failure Hadronization::operator()(Record& record, int first, FragmentationModel model, Workspace& workspace,
                                  Rng& rng) const {
  if (model == FragmentationModel::none) return Failure::none;
  if (first == 0 || !record.junctions().empty()) {
    if (const Failure failure = junctions_(record, workspace.string, rng); failed(failure)) return failure;
  }
  if (const Failure failure = collapse_clusters(record, first, workspace, rng); failed(failure)) return failure;
  const bool as_jets = model == FragmentationModel::independent;
  if (as_jets && !jets_.takes_singlets_apart() && !workspace.ordered.empty()) {
    return jets_(record, line_up(record, {0, static_cast<int>(workspace.ordered.size())}, workspace.ordered), rng);
  }
  for (const Singlet& singlet : workspace.singlets) {
    const IndexRange partons = line_up(record, singlet.partons, workspace.ordered);
    if (failed(as_jets ? jets_(record, partons, rng) : strings_(record, partons, workspace.string, rng)) &&
        !clusters_.into_two(record, partons, singlet.spare_mass < 3 ? persistent_tries : 0, rng)) {
      return Failure::string_did_not_close;
    }
  }
  return Failure::none;
}

}  // namespace dodona
