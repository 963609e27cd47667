// PY1ENT to PY4ENT, and PYJOIN (manual 14.1).
#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <vector>

#include "dodona/core/lorentz.hpp"
#include "messages.hpp"
#include "random.hpp"

namespace dodona::legacy {
namespace {

/// Throws unless a string may run through these lines.
void join(std::span<const int> lines) {
  const auto colour = [&](std::size_t i) { return colour_of(used_line(lines[i]).id()); };
  const bool is_loop = lines.size() >= 2 && colour(0) == 2;
  bool is_string = lines.size() >= 2 && colour(0) != 0 && colour(lines.size() - 1) == (is_loop ? 2 : -colour(0));
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const bool is_inner = i > 0 && i + 1 < lines.size();
    is_string = is_string && (!is_inner || colour(i) == 2) && Line{lines[i]}.status() >= ks::last &&
                Line{lines[i]}.status() <= ks::pointing;
  }
  if (!is_string) throw LegacyError(Fault::flavour, "the lines form no string, so they are left as they were");
  const int forward = colour(0) == -1 ? 5 : 4;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const Line line{lines[i]};
    line.status() = ks::pointing;
    line.k(forward) = is_loop || i + 1 < lines.size() ? Line::pointer_base * lines[(i + 1) % lines.size()] : 0;
    line.k(9 - forward) = is_loop || i > 0 ? Line::pointer_base * lines[(i + lines.size() - 1) % lines.size()] : 0;
  }
}

/// The entries of one call.
class Entries {
 public:
  Entries(int place, std::initializer_list<int> ids) : place_(place), first_(std::max(1, std::abs(place))), ids_(ids) {
    for (const int id : ids) {
      if (species_index(id) == 0)
        throw LegacyError(Fault::flavour, fmt::format("there is no particle with code {}", id));
      const Line line = free_line(first_ + static_cast<int>(masses_.size()));
      masses_.push_back(mstu(10) == 0 ? 0 : mstu(10) == 1 ? line.mass() : pymass_(&id));
    }
  }

  [[nodiscard]] double mass(int i) const { return masses_[i]; }

  [[nodiscard]] double momentum(int i, double energy) const {
    require(energy >= masses_[i]);
    return clamped_sqrt(square(energy) - square(masses_[i]));
  }

  /// The sine and the cosine of an angle, of which rounding may have pushed the latter beyond 1.
  static std::array<double, 2> angle(double cosine) {
    require(std::abs(cosine) <= 1 + 1e-6);
    return {clamped_sqrt(1 - cosine * cosine), std::clamp(cosine, -1.0, 1.0)};
  }

  static void require(bool is_possible) {
    if (!is_possible) throw LegacyError(Fault::kinematics, "the masses, energies and angles are not possible");
  }

  /// A string runs from one end to the next, or to the last entry.
  void write(std::initializer_list<Vec4> momenta) const {
    pyjets_.n = first_ + static_cast<int>(ids_.size()) - 1;
    std::vector<int> string;
    for (int i = 0; const Vec4& p : momenta) {
      const Line line{first_ + i};
      const int colour = colour_of(ids_[i]);
      const bool is_last = line.number == pyjets_.n || (colour != 2 && !string.empty());
      const bool continues = ids_.size() == 1 ? place_ < 0 : colour != 0 && !is_last;
      line.set(continues ? ks::continued : ks::last, ids_[i], 0, on_shell(p, masses_[i]), masses_[i]);
      ++i;
      if (colour != 0) string.push_back(line.number);
      if (!is_last || string.empty() || ids_.size() == 1) continue;
      Line{string.back()}.status() = ks::last;
      if (place_ < 0) join(string);
      string.clear();
    }
    mstu(19) = 0;
    if (place_ == 0) pyexec_();
  }

 private:
  int place_;
  int first_;
  std::vector<int> ids_;
  std::vector<double> masses_;
};

/// A call that starts an event and fails must not leave the one before.
template <class Fill>
void fill(const char* routine, int place, const Fill& action) {
  if (place == 0) pyjets_.n = 0;
  guarded(routine, action);
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void py1ent_(const int* ip, const int* kf, const double* pe, const double* the, const double* phi) {
  fill("PY1ENT", *ip, [&] {
    const Entries entries(*ip, {*kf});
    entries.write({entries.momentum(0, std::max(*pe, entries.mass(0))) *
                   Vec4{std::sin(*the) * std::cos(*phi), std::sin(*the) * std::sin(*phi), std::cos(*the), 0}});
  });
}

void py2ent_(const int* ip, const int* kf1, const int* kf2, const double* pecm) {
  fill("PY2ENT", *ip, [&] {
    const Entries entries(*ip, {*kf1, *kf2});
    Entries::require(*pecm > entries.mass(0) + entries.mass(1));
    const Vec4 p{0, 0, decay_momentum(*pecm, entries.mass(0), entries.mass(1)), 0};
    entries.write({p, reversed(p)});
  });
}

void py3ent_(const int* ip, const int* kf1, const int* kf2, const int* kf3, const double* pecm, const double* x1,
             const double* x3) {
  fill("PY3ENT", *ip, [&] {
    const Entries entries(*ip, {*kf1, *kf2, *kf3});
    const double first = entries.momentum(0, 0.5 * *x1 * *pecm);
    const double second = entries.momentum(1, 0.5 * (2 - *x1 - *x3) * *pecm);
    const double third = entries.momentum(2, 0.5 * *x3 * *pecm);
    const auto [sine, cosine] = Entries::angle((square(second) - square(first) - square(third)) / (2 * first * third));
    const Vec4 p1{0, 0, first, 0};
    const Vec4 p3{third * sine, 0, third * cosine, 0};
    entries.write({p1, reversed(p1 + p3), p3});
  });
}

void py4ent_(const int* ip, const int* kf1, const int* kf2, const int* kf3, const int* kf4, const double* pecm,
             const double* x1, const double* x2, const double* x4, const double* x12, const double* x14) {
  fill("PY4ENT", *ip, [&] {
    const Entries entries(*ip, {*kf1, *kf2, *kf3, *kf4});
    const double half = 0.5 * *pecm;
    const double first = entries.momentum(0, *x1 * half);
    const double second = entries.momentum(1, *x2 * half);
    const double third = entries.momentum(2, (2 - *x1 - *x2 - *x4) * half);
    const double fourth = entries.momentum(3, *x4 * half);
    const auto [sin2, cos2] = Entries::angle(square(half) * (*x1 * *x2 - 2 * *x12) / (first * second));
    const auto [sin4, cos4] = Entries::angle(square(half) * (*x1 * *x4 - 2 * *x14) / (first * fourth));
    const Vec4 p1{0, 0, first, 0};
    const Vec4 p4{fourth * sin4, 0, fourth * cos4, 0};
    // The third must balance the others, which fixes the azimuth of the second.
    const double overlap = 0.5 * (square(third) - square(second) - (p1 + p4).p2()) - second * cos2 * (p1.z + p4.z);
    const auto [sin_phi, cos_phi] = Entries::angle(overlap / (second * sin2 * p4.x));
    const Vec4 p2 = second * Vec4{sin2 * cos_phi, (host_uniform() < 0.5 ? 1 : -1) * sin2 * sin_phi, cos2, 0};
    entries.write({p1, p2, reversed(p1 + p2 + p4), p4});
  });
}

void pyjoin_(const int* njoin, const int* ijoin) {
  guarded("PYJOIN", [&] { join(std::span(ijoin, std::max(0, *njoin))); });
}
