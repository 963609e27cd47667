// Event shapes and jets (manual 15.5).
#include <algorithm>

#include "analysed_lines.hpp"
#include "dodona/analysis/event_shapes.hpp"
#include "dodona/analysis/jets.hpp"
#include "dodona/core/pdg.hpp"
#include "dodona/core/units.hpp"
#include "messages.hpp"
#include "random.hpp"
#include "record_edits.hpp"

namespace dodona::legacy {
namespace {

struct Result {
  Vec4 p;
  double last = 0;
  int members = 0;
};

/// Stores them after the record, or with MSTU(43) = 2 at its end.
int store(int id, const std::vector<Result>& results) {
  const int count = static_cast<int>(results.size());
  mstu(61) = line_count() + 1;
  for (int i = 0; i < count; ++i) {
    const Line line = free_line(mstu(61) + i);
    line.set(ks::axis, id, i + 1, results[i].p, results[i].last);
    line.k(4) = results[i].members;
  }
  mstu(3) = mstu(43) == 2 ? 0 : count;
  pyjets_.n += count - mstu(3);
  return count;
}

void store_axes(int id, const std::array<Vec4, 3>& axes, const std::array<double, 3>& values) {
  std::vector<Result> results;
  for (const int i : {0, 1, 2}) results.push_back({{axes[i].x, axes[i].y, axes[i].z, values[i]}});
  store(id, results);
}

int find_clusters() {
  const AnalysedLines event;
  const int option = mstu(46);
  if (option < 1 || option > 6) refuse_option(option);
  if (std::ssize(event.lines) < std::max(1, mstu(47))) return -1;
  if (mstu(48) != 0) report_warning("MSTU(48) has no effect: PYCLUS starts from single particles");
  using enum JetMeasure;
  const JetMeasure measure = std::array{luclus, luclus_binary, jade, jade, durham, durham}[option - 1];
  const double resolution = option <= 2 ? paru(44) : option % 2 == 0 ? paru(45) : square(paru(44) / event.total.e);
  std::vector<Jet> jets = cluster_jets(event.momenta, measure, resolution, std::max(1, mstu(47)));
  std::ranges::stable_sort(jets, std::greater(), [](const Jet& jet) { return jet.p.p2(); });
  for (Line line{1}; line.number <= pyjets_.n; ++line.number) {
    if (line.exists() && !line.has_pointers()) line.k(4) = 0;
  }
  std::vector<Result> results;
  std::array<double, 2> sums{};
  double closest2 = HUGE_VAL;
  for (const Jet& jet : jets) {
    for (const Result& other : results) closest2 = std::min(closest2, jet_distance2(jet.p, other.p, measure));
    results.push_back({jet.p, jet.p.mass(), static_cast<int>(jet.members.size())});
    sums[0] += jet.p.p();
    for (const int member : jet.members) {
      if (!event.lines[member].has_pointers()) event.lines[member].k(4) = static_cast<int>(results.size());
      sums[1] += event.momenta[member].p();
    }
  }
  mstu(63) = mstu(62);
  paru(61) = event.total.mass();
  paru(62) = sums[0] / sums[1];
  paru(63) = jets.size() > 1 ? std::sqrt(closest2) : 0;
  return store(97, results);
}

Result cell_result(const Jet& jet) {
  const Vec4& seed = jet.cells.front();
  double et = 0;
  double eta = 0;
  double phi = 0;
  for (const Vec4& cell : jet.cells) {
    et += cell.pt();
    eta += cell.pt() * cell.eta();
    phi += cell.pt() * std::remainder(cell.phi() - seed.phi(), 2 * pi);
  }
  eta /= et;
  phi = std::remainder(seed.phi() + phi / et, 2 * pi);
  const auto members = static_cast<int>(jet.members.size());
  if (mstu(54) == 1) return {{seed.eta(), seed.phi(), eta, phi}, et, members};
  if (mstu(54) == 2) return {et * Vec4{std::cos(phi), std::sin(phi), std::sinh(eta), std::cosh(eta)}, 0, members};
  return {jet.p, jet.p.mass(), members};
}

int find_cells() {
  CellFinder finder{paru(51), mstu(51), mstu(52), paru(54), paru(52), paru(53), paru(58)};
  if (mstu(53) != 0) finder.response = gaussian_smearing(host_uniform, paru(55), mstu(53) == 2, paru(56));
  std::vector<Result> results;
  for (const Jet& jet : cell_jets(AnalysedLines().momenta, finder)) results.push_back(cell_result(jet));
  return store(98, results);
}

/// The results stay at -1 for an event with fewer than two particles, and at -2 after an error.
template <class Analysis>
void analyse(const char* routine, std::initializer_list<double*> results, const Analysis& analysis) {
  for (double* result : results) *result = -2;
  guarded(routine, [&] {
    AnalysedLines event;  // NOLINT(misc-const-correctness): an analysis may change the momenta
    for (double* result : results) *result = event.lines.size() < 2 ? -1 : *result;
    if (event.lines.size() < 2) return;
    for (const auto values = analysis(event); const double& value : values)
      *results.begin()[&value - values.data()] = value;
  });
}

}  // namespace

AnalysedLines::AnalysedLines() {
  const double pion_mass = pydat2_.pmas[0][species_index(pdg::pion) - 1];
  for (Line line{1}; line.number <= line_count(); ++line.number) {
    if (!is_selected(line, mstu(41))) continue;
    const double mass = mstu(42) == 2 ? line.mass() : mstu(42) == 1 && line.id() != pdg::photon ? pion_mass : 0;
    lines.push_back(line);
    total += momenta.emplace_back(on_shell(line.momentum(), mass));
  }
  mstu(62) = static_cast<int>(lines.size());
}

}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

// NOLINTBEGIN(readability-non-const-parameter): `analyse` writes through them
void pysphe_(double* sph, double* apl) {
  analyse("PYSPHE", {sph, apl}, [](const AnalysedLines& event) {
    const Sphericity result = sphericity(event.momenta, paru(41));
    store_axes(95, result.axes, result.eigenvalues);
    return std::array{result.sphericity(), result.aplanarity()};
  });
}

void pythru_(double* thr, double* obl) {
  analyse("PYTHRU", {thr, obl}, [](AnalysedLines& event) {
    for (Vec4& p : event.momenta) p *= p.p2() > 0 ? std::pow(p.p(), paru(42) - 1) : 1;
    const Thrust result = thrust(event.momenta);
    store_axes(96, result.axes, {result.thrust, result.major, result.minor});
    return std::array{result.thrust, result.oblateness()};
  });
}

void pyjmas_(double* pmh, double* pml) {
  analyse("PYJMAS", {pmh, pml}, [](const AnalysedLines& event) {
    const JetMasses masses = jet_masses(event.momenta);
    paru(61) = event.total.mass();
    return std::array{masses.heavy, masses.light};
  });
}

void pyfowo_(double* h10, double* h20, double* h30, double* h40) {
  analyse("PYFOWO", {h10, h20, h30, h40}, [](const AnalysedLines& event) {
    const std::array<double, 5> moments = fox_wolfram(event.momenta);
    return std::array{moments[1], moments[2], moments[3], moments[4]};
  });
}
// NOLINTEND(readability-non-const-parameter)

void pyclus_(int* njet) {
  *njet = -2;
  guarded("PYCLUS", [&] { *njet = find_clusters(); });
}

void pycell_(int* njet) {
  *njet = -2;
  guarded("PYCELL", [&] { *njet = find_cells(); });
}
