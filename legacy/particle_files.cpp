// Particle data from and to Fortran units.
#include "particle_files.hpp"

#include <fmt/format.h>

#include "block_settings.hpp"
#include "dodona/particles/slha.hpp"
#include "dodona/particles/table_text.hpp"
#include "dodona/settings/declaration.hpp"
#include "dodona/settings/text.hpp"
#include "messages.hpp"
#include "units.hpp"

namespace dodona::legacy {
namespace {

std::vector<ParticleEdit> present_edits() { return settings_of(block_changes()).config().particle_edits; }

void apply(const ParticleEdit& edit) {
  std::vector<ParticleEdit> edits = present_edits();
  edits.push_back(edit);
  const ParticleTable particles(edits);
  write_particle_blocks(particles);
  for (const std::string& note : particles.notes()) report_warning(note);
}

/// The blocks of an SLHA text whose first line starts with these words.
std::string slha_blocks(std::string_view text, const std::vector<std::string>& start) {
  std::string result;
  bool is_wanted = false;
  for (const std::string_view line : split(text, "\n")) {
    const std::string plain = lower_case(line);
    const auto words = split(plain, " \t\r");
    if (!words.empty() && (words[0] == "block" || words[0] == "decay"))
      is_wanted = words.size() >= start.size() && std::equal(start.begin(), start.end(), words.begin());
    if (is_wanted) result.append(line) += '\n';
  }
  return result;
}

std::string whole_unit(int unit) {
  act_on(unit, UnitAction::rewind);
  return read_rest(unit);
}

/// Returns whether the file has what is asked for.
bool read_slha(int option, int id) {
  const int unit = pymssm_.imss[option == 2 ? 22 : 21];
  if (unit == 0) throw Error(fmt::format("IMSS({}) must be the unit of the file", option == 2 ? 22 : 21));
  const std::string text = whole_unit(unit);
  std::vector<std::string> start{"block", option == 0 ? "qnumbers" : "mass"};
  if (option == 2) start = {"decay"};
  if (id != 0 && option != 5) start.push_back(std::to_string(id));
  std::string blocks = slha_blocks(text, start);
  if (id != 0 && option == 5) {
    const auto masses = parse_slha(blocks).masses;
    blocks = masses.contains(id) ? fmt::format("block mass\n{} {}\n", id, masses.at(id)) : "";
  }
  if (!blocks.empty()) apply_slha(blocks, fmt::format("unit {}", unit));
  return !blocks.empty();
}

}  // namespace

void read_slha_units() {
  const auto [model, spectrum, decays] = std::array{pymssm_.imss[1], pymssm_.imss[21], pymssm_.imss[22]};
  std::string text;
  if (model == static_cast<int>(SusyModel::slha) && spectrum != 0) text += slha_blocks(whole_unit(spectrum), {"block"});
  if (model != 0 && decays != 0) text += slha_blocks(whole_unit(decays), {"decay"});
  static bool has_file = false;  // from an earlier run
  if (std::exchange(has_file, !text.empty()) || has_file) {
    text = find_declaration("slha.file")->condense(text);
    std::ranges::replace(text, '\n', line_mark);
    add_own_setting("slha.file", line_mark + text);
    add_own_setting("slha.decays", decays != 0 ? "on" : "off");
  }
  for (const int option : {0, 5, 2}) {
    if (model == 0 && (option == 2 ? decays : spectrum) != 0) read_slha(option, 0);
  }
}

void apply_slha(const std::string& text, const std::string& origin) {
  apply({ParticleEdit::Target::slha, text, "", {}, origin});
}

}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void pyupda_(const int* mupda, const int* unit) {
  guarded("PYUPDA", [&] {
    if (*mupda < 1 || *mupda > 3) refuse_option(*mupda);
    if (*mupda > 1) {
      apply({*mupda == 2 ? ParticleEdit::Target::replacement : ParticleEdit::Target::update,
             read_rest(*unit),
             "",
             {},
             fmt::format("unit {}", *unit)});
      return;
    }
    const ParticleTable particles(present_edits());
    for (const Species& species : particles.all()) {
      if (species.id != 0) write_text(*unit, format_particle(species, particles.channels(species)));
    }
  });
}

void pyslha_(const int* mupda, const int* kf, int* ifail) {
  *ifail = guarded("PYSLHA",
                   [&] {
                     if (*mupda != 0 && *mupda != 2 && *mupda != 5) refuse_option(*mupda);
                     return read_slha(*mupda, *kf);
                   })
               ? 0
               : 1;
}
