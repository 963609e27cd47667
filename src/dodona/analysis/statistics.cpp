#include "dodona/analysis/statistics.hpp"

#include "dodona/analysis/particles.hpp"
#include "dodona/core/error.hpp"
#include "dodona/core/units.hpp"

namespace dodona {
namespace {

bool is_from_decay(const Record& record, const Particle& particle) {
  for (IndexRange mothers = particle.mothers; !mothers.empty(); mothers = record[mothers.first].mothers) {
    if (record[mothers.first].status == Status::decayed) return true;
  }
  return false;
}

}  // namespace

void fill_energy_correlation(Histogram& histogram, std::span<const Vec4> momenta, double weight) {
  double visible = 0;
  for (const Vec4& p : momenta) visible += p.e;
  const double below_pi = pi * (1 - 1e-12);  // so that opposite particles stay in the last bin
  for (std::size_t i = 0; i < momenta.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      histogram.fill(std::min(opening_angle(momenta[i], momenta[j]), below_pi),
                     weight * 2 * momenta[i].e * momenta[j].e / square(visible));
    }
  }
}

std::array<double, 4> factorial_moments(std::span<const Vec4> momenta, double y_max, int y_bins, int phi_bins) {
  if (y_bins < 1 || phi_bins < 1) throw Error("factorial moments need at least one bin in rapidity and in azimuth");
  std::map<std::pair<int, int>, int> counts;
  int total = 0;
  for (const Vec4& p : momenta) {
    if (!(std::abs(p.rapidity()) < y_max)) continue;
    ++counts[{static_cast<int>(y_bins * (p.rapidity() + y_max) / (2 * y_max)),
              static_cast<int>(phi_bins * (p.phi() + pi) / (2 * pi)) % phi_bins}];
    ++total;
  }
  std::array<double, 4> moments{};
  for (const auto& [bin, count] : counts) {
    double term = static_cast<double>(count) / total;
    for (int order = 2; order <= std::min(5, count); ++order) {
      term *= static_cast<double>(y_bins) * phi_bins * (count - order + 1) / (total - order + 1);
      moments[order - 2] += term;
    }
  }
  return moments;
}

void add_yields(std::map<int, Yield>& yields, const Record& record, double weight) {
  for (const Particle& particle : record) {
    if (!particle.is_final() && particle.status != Status::decayed) continue;
    (is_from_decay(record, particle) ? yields[particle.id].secondary : yields[particle.id].primary) += weight;
  }
}

std::vector<int> final_state(const Record& record) {
  std::vector<int> ids;
  for (const Particle& particle : record) {
    if (particle.is_final()) ids.push_back(particle.id);
  }
  std::ranges::sort(ids);
  return ids;
}

int parton_multiplicity(const Record& record) {
  int count = 0;
  for (const Particle& particle : record) {
    if (!particle.is_coloured() || is_from_decay(record, particle)) continue;
    if (particle.is_final() || particle.status == Status::fragmented) ++count;
    // A parton that a cluster or a junction hands on is counted once.
    if (!particle.mothers.empty() && record[particle.mothers.first].status == Status::fragmented) --count;
  }
  return count;
}

}  // namespace dodona
