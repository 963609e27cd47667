// PYROBO and PYEDIT (manual 15.1).
#include "record_edits.hpp"

#include <algorithm>
#include <functional>
#include <vector>

#include "dodona/core/pdg.hpp"
#include "dodona/core/units.hpp"
#include "messages.hpp"

namespace dodona::legacy {
namespace {

/// By theta about the y axis, and then by phi about z.
Lorentz rotation(double theta, double phi) {
  const Lorentz tilt = Lorentz::z_to({1, 0, 0, 0}) * Lorentz::z_to({1, 0, 0, 0});
  const auto about_y = [&](double angle) { return Lorentz::z_to({std::sin(angle), 0, std::cos(angle), 0}); };
  // z_to is the smallest rotation only for a forward direction.
  const Lorentz polar = std::cos(theta) >= 0 ? about_y(theta) : tilt * about_y(theta - pi);
  return Lorentz::x_to({std::cos(phi), std::sin(phi), 0, 0}) * polar;
}

/// Options 0 to 5, which drop the history.
void compress(int option) {
  const auto [first, last] = limited(1, line_count());
  int count = first - 1;
  for (Line line{first}; line.number <= last; ++line.number) {
    const int status = line.status();
    const bool is_string = (status == 11 || status == 12) && colour_of(line.id()) != 0;
    const bool stays = option == 0   ? status >= 1 && status <= 20
                       : option == 5 ? line.exists() || is_string
                                     : is_selected(line, option);
    if (!stays) continue;
    Line{++count}.copy(line);
    Line{count}.mother() = 0;
    Line{count}.set_daughters(0, 0);
  }
  if (count < pyjets_.n) mstu(3) = mstu(70) = 0;
  pyjets_.n = count;
}

bool is_removed(Line line, int option) {
  const int status = line.status();
  if (option == 13) return (status == 11 || status == 12 || status == 15) && line.id() != 94;
  if (option == 14) return status == 13 || status == 14 || line.id() == 94;
  return option == 11 ? status < 0 : option == 12 ? status == 0 : status > 20;
}

/// Options 11 to 15. A line whose mother goes points to the nearest ancestor that stays.
void remove_lines(int option) {
  const int count = line_count();
  std::vector<int> places(count + 1);
  int kept = 0;
  for (Line line{1}; line.number <= count; ++line.number) places[line.number] = is_removed(line, option) ? 0 : ++kept;
  const auto place = [&](int number) { return number > 0 && number <= count ? places[number] : 0; };
  for (Line line{1}; line.number <= count; ++line.number) {
    if (places[line.number] == 0) continue;
    int mother = line.mother();
    for (int steps = 0; steps < count && mother > 0 && mother <= count && places[mother] == 0; ++steps)
      mother = Line{mother}.mother();
    line.mother() = place(mother);
    for (const int slot : {0, 1})
      line.k(4 + slot) = line.has_pointers()
                             ? Line::pointer_base * place(line.colour_from(slot)) + place(line.colour_to(slot))
                             : place(line.k(4 + slot));
  }
  for (Line line{1}; line.number <= count; ++line.number) {
    if (places[line.number] != 0) Line{places[line.number]}.copy(line);
  }
  if (kept < count) mstu(3) = mstu(70) = 0;
  pyjets_.n = kept;
}

void restore_daughters() {
  for (Line line{1}; line.number <= line_count(); ++line.number) {
    if (line.status() <= ks::gone || line.status() > 20 || line.k(4) != 0 || line.k(5) != 0) continue;
    for (Line other{line.number + 1}; other.number <= pyjets_.n; ++other.number) {
      if (other.mother() == line.number) line.set_daughters(line.k(4) == 0 ? other.number : line.k(4), other.number);
    }
  }
}

/// Undoes all that the first entries have turned into.
void keep_primaries() {
  int count = 0;
  for (Line line{1}; line.number <= line_count(); count = line.number++) {
    if (line.mother() > 0 && line.mother() < line.number && Line{line.mother()}.status() <= 20) break;
    for (const int slot : {0, 1})
      line.k(4 + slot) = line.has_pointers() ? Line::pointer_base * line.colour_from(slot) : 0;
    if (line.status() > ks::gone && line.status() <= 20)
      line.status() = line.has_pointers() ? ks::pointing : line.status() - ks::gone;
  }
  pyjets_.n = count;
}

/// Options 21 to 23.
void store_or_recall(int option) {
  if (option == 21) {
    if (2 * line_count() >= most_lines) throw LegacyError(Fault::overflow, "/PYJETS/ has no room for a spare copy");
    for (int number = 1; number <= pyjets_.n; ++number) Line{most_lines + 1 - number}.copy({number});
    mstu(32) = pyjets_.n;
  } else if (option == 22) {
    pyjets_.n = std::clamp(mstu(32), 0, most_lines / 2);
    for (int number = 1; number <= pyjets_.n; ++number) Line{number}.copy({most_lines + 1 - number});
  } else {
    keep_primaries();
  }
}

/// Takes the slim jet to +z, and the harder half of the other to +x.
void orient_jets(int end) {
  std::array<std::array<double, 2>, 2> sides{};  // the number and the pT of each hemisphere
  for (Line line{1}; line.number <= pyjets_.n; ++line.number) {
    if (!is_selected(line, mstu(41))) continue;
    auto& [count, pt] = sides[line.p(3) > 0 ? 0 : 1];
    count += 1;
    pt += line.momentum().pt();
  }
  if (square(sides[0][1]) * sides[1][0] > square(sides[1][1]) * sides[0][0]) transform_lines(1, end, rotation(pi, 0));
  double excess = 0;
  for (Line line{1}; line.number <= pyjets_.n; ++line.number) {
    if (is_selected(line, mstu(41)) && line.p(3) < 0) excess += std::copysign(line.p(3), line.p(1));
  }
  if (excess < 0) transform_lines(1, end, rotation(0, pi));
}

void align(int option) {
  const int end = std::clamp(line_count() + mstu(3), 0, most_lines);
  if (mstu(61) < 1 || mstu(61) > end || Line{mstu(61)}.status() != ks::axis)
    throw Error("no analysis has found an axis");
  const Vec4 axis = Line{mstu(61)}.momentum();
  transform_lines(1, end, rotation(std::atan2(axis.pt(), axis.z), axis.phi()).inverse());
  if (mstu(61) < end) transform_lines(1, end, rotation(0, -Line{mstu(61) + 1}.momentum().phi()));
  if (option == 32) orient_jets(end);
}

}  // namespace

void transform_lines(int first, int last, const Lorentz& map) {
  for (Line line{first}; line.number <= last; ++line.number) {
    if (line.status() <= 0) continue;
    line.set_momentum(map * line.momentum());
    line.set_vertex(map * line.vertex());
  }
}

bool is_selected(Line line, int option) {
  const int id = std::abs(line.id());
  if (!line.exists() || option <= 1) return line.exists();
  const bool is_invisible = (pdg::is_lepton(id) && id % 2 == 0) || id == 39 || id == 1000022 || id == 1000039;
  return !is_invisible && species_index(id) != 0 && (option == 2 || charge3_of(id) != 0 || colour_of(id) != 0);
}

std::array<int, 2> limited(int first, int last) {
  if (mstu(1) > 0) first = mstu(1);
  if (mstu(2) > 0) last = mstu(2);
  if (last > most_lines) throw LegacyError(Fault::overflow, "the range of lines ends outside /PYJETS/");
  return {first, last};
}

}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void pyrobo_(const int* imi, const int* ima, const double* the, const double* phi, const double* bex, const double* bey,
             const double* bez) {
  guarded("PYROBO", [&] {
    const auto [first, last] = limited(std::max(1, *imi), *ima > 0 ? *ima : line_count());
    const Vec4 velocity{*bex, *bey, *bez, 1};
    if (!(velocity.mass2() > 0)) throw LegacyError(Fault::kinematics, "the velocity must be below 1");
    for (Line line{first}; mstu(33) != 0 && line.number <= last; ++line.number) {
      line.set_vertex({});
      line.v(5) = 0;
    }
    mstu(33) = 0;
    transform_lines(first, last, Lorentz::from_rest(velocity, velocity.mass()) * rotation(*the, *phi));
  });
}

void pyedit_(const int* medit) {
  guarded("PYEDIT", [option = *medit] {
    if ((option >= 0 && option <= 3) || option == 5) {
      compress(option);
    } else if (option >= 11 && option <= 15) {
      remove_lines(option);
    } else if (option == 16) {
      restore_daughters();
    } else if (option >= 21 && option <= 23) {
      store_or_recall(option);
    } else if (option == 31 || option == 32) {
      align(option);
    } else {
      refuse_option(option);
    }
  });
}
