// PYEXEC, PYDECY and PYPREP.
#include "host_record.hpp"

#include <fmt/format.h>

#include <ranges>

#include "dodona/generator/record_checks.hpp"
#include "dodona/process/resonance_decays.hpp"
#include "line_writer.hpp"
#include "messages.hpp"
#include "random.hpp"
#include "read_lines.hpp"

namespace dodona::legacy {
namespace {

bool is_alone(const Particle& particle) {
  return particle.is_final() && !particle.is_coloured() && colour_of(particle.id) != 0;
}

void append(const Record& before, const Record& after, Partons partons) {
  const int count = pyjets_.n;
  std::vector<std::array<int, 3>> saved;
  saved.reserve(count);
  for (Line line{1}; line.number <= count; ++line.number) saved.push_back({line.status(), line.k(4), line.k(5)});
  try {
    const auto needs_pointers = [&](int i) {
      return before[i].is_final() && before[i].is_coloured() && saved[i][0] != ks::pointing;
    };
    const bool has_pointers = std::ranges::none_of(std::views::iota(0, count), needs_pointers);
    LineWriter writer(after, count);
    if (partons == Partons::pointing && !has_pointers) LineWriter(before, count).point_at_partners();
    writer.add_history(count);
    if (partons == Partons::ordered) writer.order_partons();
  } catch (const Error&) {
    pyjets_.n = count;
    for (Line line{1}; const auto& [status, first, last] : saved) {
      line.status() = status;
      line.set_daughters(first, last);
      ++line.number;
    }
    throw;
  }
  for (Line line{1}; line.number <= count; ++line.number) {
    const Particle& particle = after[line.number - 1];
    if (particle.is_final() && particle.lifetime > 0)
      std::tie(line.status(), line.v(5)) = std::pair(ks::escaped, particle.lifetime);
    if (after.junctions().empty() && (line.status() == ks::junction || line.status() == ks::pointing_junction))
      line.status() += ks::gone;
  }
}

Failure decay_resonance(const Stages& stages, Record& record, int index, Workspace& workspace) {
  const ResonanceDecays decays(stages.config, stages.model);
  if (!decays.knows(record[index].id))
    throw LegacyError(Fault::flavour, fmt::format("line {} (code {}) is to decay, but has no open channel", index + 1,
                                                  record[index].id));
  Record hard;
  hard.continue_colours_of(record);
  hard[hard.add(record[index])].mothers = {};
  if (const Failure failure = decays(hard, {0, 1}, {}, workspace.rng); failed(failure)) return failure;
  record.continue_colours_of(hard);
  std::ranges::copy(hard.junctions(), std::back_inserter(record.junctions()));
  stages.system_shower.add_decay({hard, record, workspace.showers, workspace.rng}, 0, index, {});
  return Failure::none;
}

/// Whatever MDCY says. For a line with the status 5, also wherever it is.
void force_decay(Line line) {
  if (!line.exists()) throw Error(fmt::format("line {} has decayed already", line.number));
  Assignments further{{fmt::format("MDCY(C{},1)", std::abs(line.id())), "1"},
                      {"MSTJ(21)", std::to_string(mstj(21) == 0 ? 2 : mstj(21))}};
  if (line.status() == ks::forced) further.emplace_back("MSTJ(22)", "1");
  const auto decay = [&](const Stages& stages, Record& record, Workspace& workspace) {
    return stages.model.particles[line.id()].is_resonance()
               ? decay_resonance(stages, record, line.number - 1, workspace)
               : stages.decay(record, line.number - 1, workspace);
  };
  work_on_lines(*current_stages(further), decay, Partons::pointing);
}

Record& read_record() {
  static Record record;
  return record;
}

/// Leaves the lines as they are, and the result in the workspace.
Failure try_on_lines(const Stages& stages, const Step& step, Input input, std::int64_t stream) {
  Record& before = read_record();
  Workspace& workspace = last_workspace();
  workspace.rng.reset(0, stream);
  Record& after = workspace.parton_level;
  read_lines(before);
  if (input != Input::colourless) read_colours(before);
  const bool has_lone_parton =
      input == Input::lone_shower || (input == Input::coloured && std::ranges::any_of(before, is_alone));
  for (int index = 0; index < before.size(); ++index) {
    if (before[index].is_final()) check_entries(before, IndexRange::only(index), stages.model.particles);
  }
  Failure failure = Failure::none;
  for (int tries = 0; tries < 20; ++tries) {
    after = before;
    failure = step(stages, after, workspace);
    if (!failed(failure) && stages.conserves() && !has_lone_parton)
      failure = check_balance(before, after, stages.model.particles);
    if (!failed(failure)) break;
  }
  return failure;
}

void write_result(Failure failure, Partons partons) {
  if (failed(failure))
    throw LegacyError(failure == Failure::not_a_colour_singlet ? Fault::flavour : Fault::kinematics,
                      fmt::format("the record is left as it was: {}", describe(failure)));
  append(read_record(), last_workspace().parton_level, partons);
}

/// To look through all decay channels takes longer than to fragment a string. So only those that were used are checked,
/// afterwards. False if the result may be outdated.
bool hadronize_with_known_channels(std::int64_t stream) {
  if (mstj(15) != 0 || mstj(28) != 0) return false;
  try {
    const auto stages = current_stages({}, Scope::species);
    if (failed(try_on_lines(*stages, hadronize_all, Input::coloured, stream))) return false;
  } catch (const Error&) {
    return false;
  }
  const Record& record = last_workspace().parton_level;
  return std::ranges::none_of(record, [](const Particle& particle) {
    return particle.status == Status::resonance || (particle.status == Status::decayed && !particle.daughters.empty() &&
                                                    has_new_channels(species_index(particle.id)));
  });
}

}  // namespace

void work_on_lines(const Stages& stages, const Step& step, Partons partons, Input input) {
  write_result(try_on_lines(stages, step, input, draw_stream()), partons);
}

Failure hadronize_all(const Stages& stages, Record& record, Workspace& workspace) {
  const Config& config = stages.config;
  for (int index = 0, end = record.size(); index < end; ++index) {
    if (!record[index].is_final()) continue;
    const Species& species = stages.model.particles[record[index].id];
    if (species.is_resonance() && config.decays.mode != Decays::off &&
        config.resonances.lets_decay(species.may_decay)) {
      if (const Failure failure = decay_resonance(stages, record, index, workspace); failed(failure)) return failure;
    }
  }
  if (config.fragmentation == FragmentationModel::none) return stages.hadronize(record, workspace);
  for (int index = 0; index < record.size(); ++index) {
    const int id = record[index].id;
    if (!record[index].is_final() || colour_of(id) == 0) continue;
    if (id != pdg::gluon && !pdg::is_diquark(id) && std::abs(id) > pdg::bottom)
      throw LegacyError(Fault::flavour, fmt::format("the code {} cannot be part of a string", id));
    if (is_alone(record[index]))
      IndependentJets(config, stages.flavours.in_string(), stages.model.particles)
          .add_lone_jet(record, index, workspace.rng);
  }
  return stages.hadronize(record, workspace);
}

}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void pyexec_() {
  guarded("PYEXEC", [] {
    mstu(1) = mstu(2) = mstu(3) = mstu(24) = 0;
    ++mstu(31);
    paru(21) = 0;
    for (Line line{1}; line.number <= line_count(); ++line.number) paru(21) += line.exists() ? line.p(4) : 0;
    for (Line line{1}; line.number <= pyjets_.n; ++line.number) {
      if (line.status() == ks::forced) force_decay(line);
    }
    // Both ways take the same random numbers, so a second try biases nothing.
    const std::int64_t stream = draw_stream();
    write_result(hadronize_with_known_channels(stream)
                     ? Failure::none
                     : try_on_lines(*current_stages(), hadronize_all, Input::coloured, stream),
                 Partons::ordered);
  });
}

void pydecy_(const int* ip) {
  guarded("PYDECY", [&] { force_decay(used_line(*ip)); });
}

void pyprep_(const int* /*ip*/) {
  guarded("PYPREP", [] {
    const auto collapse = [](const Stages& stages, Record& record, Workspace& workspace) {
      return record.junctions().empty() ? stages.collapse_clusters(record, workspace) : Failure::none;
    };
    work_on_lines(*current_stages(), collapse, Partons::ordered);
  });
}
