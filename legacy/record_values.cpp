// PYK and PYP (manual 15.1).
#include <algorithm>
#include <vector>

#include <functional>
#include "dodona/core/pdg.hpp"
#include "dodona/core/units.hpp"
#include "messages.hpp"

namespace dodona::legacy {
namespace {

struct Totals {
  int count = 0;
  int charge3 = 0;
  Vec4 p;
};

Totals totals() {
  Totals sum;
  for (Line line{1}; line.number <= line_count(); ++line.number) {
    if (line.exists()) sum = {sum.count + 1, sum.charge3 + charge3_of(line.id()), sum.p + line.momentum()};
  }
  return sum;
}

int heaviest_quark(int id) {
  if (pdg::is_baryon(id) || pdg::is_diquark(id)) return pdg::sign(id) * (std::abs(id) / 1000 % 10);
  const int quark = pdg::is_hadron(id) ? std::abs(id) / 100 % 10 : 0;
  return pdg::sign(id) * (quark % 2 == 0 ? quark : -quark);
}

/// The line and those that it stems from, up to the documentation.
std::vector<Line> ancestors(Line line) {
  std::vector<Line> chain{line};
  while (line.mother() > 0 && line.mother() < line.number && Line{line.mother()}.status() <= 20)
    chain.push_back(line = {line.mother()});
  return chain;
}

/// The place of a primary hadron in its jet, which its decay products inherit. A string has a jet at each end.
int rank_of(Line line) {
  for (const Line& hadron : ancestors(line)) {
    if (!pdg::is_hadron(hadron.id())) continue;
    Line system{hadron.number - 1};
    while (system.number > 0 && pdg::is_hadron(system.id())) --system.number;
    if (system.number == 0 || !is_system(system) || hadron.number > system.k(5)) continue;
    const int from_first = hadron.number - system.k(4) + 1;
    if (system.id() != 93) return std::min(from_first, system.k(5) - hadron.number + 1);
    if (system.mother() > 0 && Line{system.mother()}.status() == ks::gone + ks::continued)
      throw Error("the record does not say which of several independent jets a hadron belongs to");
    return from_first;
  }
  return 0;
}

/// The options 14, 15 and 17.
int history_value(Line line, int option) {
  const std::vector<Line> chain = ancestors(line);
  if (option == 14)
    return line.status() > 20 ? 0 : static_cast<int>(std::ranges::count_if(chain, std::not_fn(is_system)));
  if (option == 15) return chain.back().number;
  const auto system = std::ranges::find_if(chain, is_system);
  return system != chain.end() && system->id() == 91 ? static_cast<int>(system - chain.begin()) : 0;
}

int integer_value(Line line, int option) {
  const int id = line.id();
  if (option >= 1 && option <= 5) return line.k(option);
  if (option >= 19 && option <= 22)
    return !line.has_pointers() ? 0 : option <= 20 ? line.colour_from(option - 19) : line.colour_to(option - 21);
  if (option == 14 || option == 15 || option == 17) return history_value(line, option);
  if (option == 16) return rank_of(line);
  if (option == 18) return line.has_pointers() || line.k(4) <= 0 || line.exists() ? 0 : line.k(5) - line.k(4) + 1;
  if (option < 6 || option > 13) refuse_option(option);
  const int exists = line.exists() ? 1 : 0;
  const int parton = colour_of(id) != 0 ? id : 0;
  return std::array{charge3_of(id),    exists,        exists * id,       parton, id - parton,
                    species_index(id), colour_of(id), heaviest_quark(id)}[option - 6];
}

double real_value(Line line, int option) {
  if (option < 1 || option > 25) refuse_option(option);
  if (option <= 5) return line.p(option);
  const Vec4 p = line.momentum();
  const double mt2 = p.pt2() + square(line.mass());
  if (option <= 12)
    return std::array{charge3_of(line.id()) / 3.0, p.p2(), p.p(), p.pt2(), p.pt(), mt2, std::sqrt(mt2)}[option - 6];
  if (option <= 16) return (option <= 14 ? std::atan2(p.pt(), p.z) : p.phi()) * (option % 2 == 0 ? 180 / pi : 1);
  if (option >= 20)
    return std::array{2 * p.p(), 2 * p.z, 2 * p.pt(), 2 * p.e, p.e + p.z, p.e - p.z}[option - 20] / paru(21);
  const double mass = option == 17 ? line.mass() : option == 18 ? pydat2_.pmas[0][species_index(pdg::pion) - 1] : 0;
  return std::asinh(p.z / std::sqrt(std::max(1e-20, p.pt2() + square(mass))));
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona::legacy;

int pyk_(const int* i, const int* j) {
  return guarded("PYK", [&] {
    if (*i != 0) return integer_value(free_line(*i), *j);
    if (*j != 1 && *j != 2 && *j != 6) refuse_option(*j);
    return *j == 1 ? pyjets_.n : *j == 2 ? totals().count : totals().charge3;
  });
}

double pyp_(const int* i, const int* j) {
  return guarded("PYP", [&] {
    if (*i != 0) return real_value(free_line(*i), *j);
    if (*j < 1 || *j > 6) refuse_option(*j);
    const auto [count, charge3, p] = totals();
    return std::array{p.x, p.y, p.z, p.e, p.mass(), charge3 / 3.0}[*j - 1];
  });
}
