#include "dodona/analysis/jets.hpp"

#include <algorithm>
#include <map>

#include "dodona/core/error.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/units.hpp"

namespace dodona {

double jet_distance2(const Vec4& a, const Vec4& b, JetMeasure measure) {
  const double chord2 = (direction(a) - direction(b)).p2();  // 2 (1 - cos theta)
  if (measure == JetMeasure::jade) return a.e * b.e * chord2;
  if (measure == JetMeasure::durham) return square(std::min(a.e, b.e)) * chord2;
  return a.p2() * b.p2() > 0 ? a.p2() * b.p2() * chord2 / square(a.p() + b.p()) : 0;
}

namespace {

void absorb(Jet& jet, const Jet& other) {
  jet.p += other.p;
  jet.members.insert(jet.members.end(), other.members.begin(), other.members.end());
}

/// Moves each particle to its closest cluster, unless that would empty one. Returns whether any has moved.
bool reassign(std::span<const Vec4> momenta, std::vector<Jet>& jets) {
  std::vector<Jet> moved(jets.size());
  for (int i = 0; i < std::ssize(momenta); ++i) {
    const auto closest = std::ranges::min_element(
        jets, {}, [&](const Jet& jet) { return jet_distance2(momenta[i], jet.p, JetMeasure::luclus); });
    absorb(moved[closest - jets.begin()], {momenta[i], {i}});
  }
  if (std::ranges::any_of(moved, [](const Jet& jet) { return jet.members.empty(); })) return false;
  const bool has_moved = !std::ranges::equal(jets, moved, {}, &Jet::members, &Jet::members);
  jets = std::move(moved);
  return has_moved;
}

bool join_closest(std::vector<Jet>& jets, JetMeasure measure, double limit2) {
  std::size_t first = 0;
  std::size_t second = 0;
  for (std::size_t i = 0; i < jets.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const double value = jet_distance2(jets[i].p, jets[j].p, measure);
      if (value >= limit2) continue;
      limit2 = value;
      first = j;
      second = i;
    }
  }
  if (second == 0) return false;
  absorb(jets[first], jets[second]);
  jets.erase(jets.begin() + static_cast<std::ptrdiff_t>(second));
  return true;
}

/// The cells that are hit, hottest first.
std::vector<Jet> fill_cells(std::span<const Vec4> momenta, const CellFinder& finder) {
  std::map<std::pair<int, int>, Jet> grid;
  const double eta_step = 2 * finder.eta_max / finder.eta_cells;
  const double phi_step = 2 * pi / finder.phi_cells;
  for (int i = 0; i < std::ssize(momenta); ++i) {
    const Vec4& p = momenta[i];
    if (!(std::abs(p.eta()) < finder.eta_max)) continue;
    const auto row = static_cast<int>((p.eta() + finder.eta_max) / eta_step);
    const int column = static_cast<int>((p.phi() + pi) / phi_step) % finder.phi_cells;
    const double eta = (row + 0.5) * eta_step - finder.eta_max;
    const double phi = (column + 0.5) * phi_step - pi;
    absorb(grid[{row, column}], {p.pt() * Vec4{std::cos(phi), std::sin(phi), std::sinh(eta), std::cosh(eta)}, {i}});
  }
  std::vector<Jet> cells;
  cells.reserve(grid.size());
  for (auto& [place, cell] : grid) {
    if (finder.response) cell.p *= std::max(0.0, finder.response(cell.p.pt(), cell.p.eta())) / cell.p.pt();
    if (cell.p.pt() > finder.cell_et) cells.push_back(cell);
  }
  std::ranges::stable_sort(cells, std::greater(), [](const Jet& cell) { return cell.p.pt2(); });
  return cells;
}

}  // namespace

std::vector<Jet> cluster_jets(std::span<const Vec4> momenta, JetMeasure measure, double resolution, int fewest) {
  if (!(resolution >= 0)) throw Error("the resolution of a jet finder must not be negative");
  std::vector<Jet> jets;
  double visible = 0;
  for (const Vec4& p : momenta) {
    jets.push_back({p, {static_cast<int>(jets.size())}});
    visible += p.e;
  }
  const bool reassigns = measure == JetMeasure::luclus;
  const bool is_scaled = measure == JetMeasure::jade || measure == JetMeasure::durham;
  const double limit2 = is_scaled ? resolution * square(visible) : square(resolution);
  // Once nothing can be joined, particles are moved until they settle; a few may swap for ever.
  for (int idle_steps = 0; idle_steps < 50;) {
    const bool has_joined = std::ssize(jets) > fewest && join_closest(jets, measure, limit2);
    const bool has_moved = reassigns && reassign(momenta, jets);
    if (!has_joined && !has_moved) break;
    idle_steps += has_joined ? 0 : 1;
  }
  std::ranges::stable_sort(jets, std::greater(), [](const Jet& jet) { return jet.p.e; });
  return jets;
}

std::function<double(double, double)> gaussian_smearing(std::function<double()> uniform, double resolution,
                                                        bool in_energy, double largest_factor) {
  if (!uniform || !(resolution >= 0) || !(largest_factor > 1))
    throw Error("smearing needs random numbers, a resolution of 0 or more, and a largest factor above 1");
  return [=, uniform = std::move(uniform)](double et, double eta) {
    const double width = resolution * std::sqrt(in_energy ? et / std::cosh(eta) : et);
    for (int tries = 0; tries < 100'000; ++tries) {
      const double radius = std::sqrt(-2 * std::log(uniform()));
      const double smeared = et + width * radius * std::cos(2 * pi * uniform());
      if (smeared > 0 && smeared < largest_factor * et) return smeared;
    }
    return et;
  };
}

std::vector<Jet> cell_jets(std::span<const Vec4> momenta, const CellFinder& finder) {
  if (finder.eta_cells < 1 || finder.phi_cells < 1 || !(finder.eta_max > 0))
    throw Error("a cell finder needs cells, and a positive eta_max");
  std::vector<Jet> cells = fill_cells(momenta, finder);
  std::multimap<double, Jet, std::greater<>> by_et;
  for (const Jet& seed : cells) {
    if (seed.members.empty() || seed.p.pt() < finder.seed_et) continue;
    std::vector<Jet*> cone;
    double et = 0;
    for (Jet& cell : cells) {
      const double distance =
          std::hypot(cell.p.eta() - seed.p.eta(), std::remainder(cell.p.phi() - seed.p.phi(), 2 * pi));
      if (cell.members.empty() || distance > finder.radius) continue;
      cone.push_back(&cell);
      et += cell.p.pt();
    }
    if (et < finder.jet_et) continue;
    Jet& jet = by_et.emplace(et, Jet{})->second;
    for (Jet* cell : cone) {
      absorb(jet, *cell);
      jet.cells.insert(cell == &seed ? jet.cells.begin() : jet.cells.end(), cell->p);
      cell->members.clear();
    }
  }
  std::vector<Jet> jets;
  jets.reserve(by_et.size());
  for (const auto& [et, jet] : by_et) jets.push_back(jet);
  return jets;
}

}  // namespace dodona
