// PYLIST and PYSTAT.
#include <fmt/format.h>

#include <algorithm>

#include "collision_run.hpp"
#include "dodona/core/units.hpp"
#include "dodona/process/library.hpp"
#include "messages.hpp"
#include "record_edits.hpp"
#include "rpv_listing.hpp"
#include "variables.hpp"

namespace dodona::legacy {
namespace {

std::string label_of(Line line) {
  const int status = line.status();
  const std::string_view marks = status <= ks::gone ? "" : status <= 20 ? "()" : status <= 30 ? "!!" : "<>";
  return fmt::format("{}{}{}", marks.substr(0, 1), name_of(line.id()), marks.substr(marks.size() / 2));
}

std::string columns(const Vec4& p, double last, int option) {
  return fmt::format("{0:{5}.{6}f}{1:{5}.{6}f}{2:{5}.{6}f}{3:{5}.{6}f}{4:{5}.{6}f}\n", p.x, p.y, p.z, p.e, last,
                     option == 1 ? 10 : 14, option == 1 ? 3 : 5);
}

std::string list_line(Line line, int option) {
  std::string text =
      fmt::format("{:5} {:<14}{:3}{:8}{:5}", line.number, label_of(line), line.status(), line.id(), line.mother());
  for (int slot = 0; slot < 2 && option > 1; ++slot)
    text += line.has_pointers() ? fmt::format("{:6}{:6}", line.colour_from(slot), line.colour_to(slot))
                                : fmt::format("{:12}", line.k(4 + slot));
  if (option == 4)
    return text + fmt::format("{:6}{:6}\n", pyctag_.mct[0][line.number - 1], pyctag_.mct[1][line.number - 1]);
  text += columns(line.momentum(), line.mass(), option);
  return option == 3 ? text + std::string(60, ' ') + columns(line.vertex(), line.v(5), option) : text;
}

std::string list_record(int option) {
  std::string text =
      fmt::format("\n    I particle      KS      KF orig{}{}\n", option > 1 ? "      K(I,4)      K(I,5)" : "",
                  option == 4 ? "  colour tags" : "   px, py, pz, E, m");
  const auto [first, last] = limited(1, std::min(most_lines, line_count() + std::max(0, mstu(3))));
  const std::span sections(&mstu(71), std::clamp(mstu(70), 0, 10));
  Vec4 total;
  int charge3 = 0;
  for (Line line{first}; line.number <= last; ++line.number) {
    if (line.status() > 0 || mstu(15) == 2 || (mstu(15) == 1 && line.status() == 0)) text += list_line(line, option);
    if (std::ranges::count(sections, line.number) > 0) text += ' ' + std::string(85, '=') + '\n';
    total += line.exists() ? line.momentum() : Vec4{};
    charge3 += line.exists() ? charge3_of(line.id()) : 0;
  }
  return text + fmt::format("{:<{}}", fmt::format("      sum: charge {:.2f}", charge3 / 3.0), option == 1 ? 36 : 60) +
         columns(total, total.mass(), option);
}

std::string list_standard() {
  std::string text = "\n    I IST       ID   mothers daughters   px, py, pz, E, m\n";
  for (int i = 0; i < std::min(hepevt_.nhep, most_lines); ++i) {
    text +=
        fmt::format("{:5}{:4}{:9}{:5}{:5}{:10.3f}\n", i + 1, hepevt_.isthep[i], hepevt_.idhep[i],
                    fmt::join(hepevt_.jmohep[i], ""), fmt::join(hepevt_.jdahep[i], ""), fmt::join(hepevt_.phep[i], ""));
  }
  return text;
}

std::string list_external() {
  std::string text = "\n    I IST       ID   mothers   colours   px, py, pz, E, m\n";
  for (int i = 0; i < std::min<std::ptrdiff_t>(hepeup_.nup, std::ssize(hepeup_.idup)); ++i) {
    text +=
        fmt::format("{:5}{:4}{:9}{:5}{:5}{:10.3f}\n", i + 1, hepeup_.istup[i], hepeup_.idup[i],
                    fmt::join(hepeup_.mothup[i], ""), fmt::join(hepeup_.icolup[i], ""), fmt::join(hepeup_.pup[i], ""));
  }
  return text;
}

std::string list_species(int index, bool with_data) {
  const int i = index - 1;
  const int id = pydat2_.kchg[3][i];
  std::string text = fmt::format("{:9}{:5}  {:<16} {:<16}", id, index, name_of(id), name_of(-id));
  if (!with_data) return text + '\n';
  text +=
      fmt::format("{:4}{:4}{:13.5f}{:13.5f}{:13.5f}{:13.5e}{:3}\n", charge3_of(id), colour_of(id), pydat2_.pmas[0][i],
                  pydat2_.pmas[1][i], pydat2_.pmas[2][i], pydat2_.pmas[3][i], pydat3_.mdcy[0][i]);
  for (const DecayChannel& channel : read_channels(index)) {
    text += fmt::format("{:19}{:4}{:5}{:12.6f}   ", channel.number, static_cast<int>(channel.state),
                        channel.matrix_element, channel.branching_ratio);
    for (const int product : channel.products) text += fmt::format(" {}", name_of(product));
    text += '\n';
  }
  return text;
}

template <class Filter>
std::string list_particles(bool with_data, const Filter& passes) {
  std::string text = fmt::format("\n       KF   KC  particle         antiparticle    {}\n",
                                 with_data ? " chg col         mass        width       window        c tau decay" : "");
  for (int index = 1; index <= most_species; ++index) {
    const int id = pydat2_.kchg[3][index - 1];
    if (!name_of(id).empty() && passes(id)) text += list_species(index, with_data);
  }
  return text;
}

/// The first 200 elements, where they are not zero.
std::string list_variables(std::initializer_list<const char*> names) {
  std::string text;
  for (const char* name : names) {
    const Variable& variable = *find_variable(name);
    for (int element = 0; element < std::min(200, variable.size()); ++element) {
      if (variable.get(element) != "0")
        text += fmt::format(" {:<14}{}\n", variable.key(element), variable.get(element));
    }
  }
  return text;
}

std::string list_cross_sections() {
  const CollisionRun& run = present_run();
  const Summary summary = run.summary();
  std::string text =
      fmt::format("\n{:>5} {:<30}{:>12}{:>14}{:>12}\n", "ISUB", "Subprocess", "Events", "Sigma (mb)", "Error");
  const auto add = [&](int code, std::int64_t events, CrossSection sigma) {
    text += fmt::format("{:5} {:<30}{:12}{:14.4e}{:12.1e}\n", code, fortran_text(pyint6_.proc[code], 28), events,
                        sigma.value / pb_per_mb, sigma.error / pb_per_mb);
  };
  add(0, summary.events, summary.cross_section);
  for (const Summary::Process& process : summary.processes)
    add(run.info().subprocess_of(process.code), process.events, process.cross_section);
  for (const std::string& warning : summary.warnings) text += fmt::format(" {}\n", warning);
  return text + fmt::format(" {} errors, {} warnings; {} hard processes were vetoed or given up\n", mstu(23), mstu(27),
                            summary.discarded.total());
}

std::string listing(int option) {
  if (option >= 1 && option <= 4) return list_record(option);
  switch (option) {
    case 5: return list_standard();
    case 7: return list_external();
    case 11: return list_particles(false, [](int) { return true; });
    case 12: return list_particles(true, [](int id) { return id >= mstu(1) && (mstu(2) <= 0 || id <= mstu(2)); });
    case 13: return list_variables({"mstu", "paru", "mstj", "parj", "parf"});
    default: refuse_option(option);
  }
}

std::string statistics(int option) {
  std::string text;
  switch (option) {
    case 1: return list_cross_sections();
    case 2:
      return list_particles(true,
                            [stages = current_stages()](int id) { return stages->model.resonances.is_known(id); });
    case 3: return list_variables({"kfin"});
    case 4: return list_variables({"ckin"});
    case 5: return list_variables({"mstp", "parp"});
    case 6:
      for (const ListedProcess& process : process_library())
        text += fmt::format("{:5}  {}\n", process.code, process.name);
      return text;
    case 7: return list_rpv(current_stages()->model);
    default: refuse_option(option);
  }
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona::legacy;

void pylist_(const int* mlist) {
  guarded("PYLIST", [&] { *mlist == 0 ? pylogo_() : print(listing(*mlist)); });
}

void pystat_(const int* mstat) {
  guarded("PYSTAT", [&] { print(statistics(*mstat)); });
}
