#include "dodona/underlying/kept_lepton.hpp"

#include <optional>
#include <span>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/pdg.hpp"

namespace dodona {
namespace {

/// Whether an entry is the lepton, or has been radiated by it.
bool is_from(const Record& record, int index, int lepton) {
  for (; index > lepton && record[index].id != record[lepton].id; index = record[index].mothers.first) {
    if (record[index].id != pdg::photon || record[index].mothers.size() != 1) return false;
  }
  return index >= lepton;
}

/// Appends copies of the final entries that pass, and returns them.
template <class Filter>
IndexRange gather(Record& record, int end, const Filter& passes) {
  const int first = record.size();
  for (int index = 0; index < end; ++index) {
    if (record[index].is_final() && passes(index)) record.add_copy(index);
  }
  return {first, record.size()};
}

/// The partons share `recoil`, and a further momentum along z that the remnant gives, by their light-cone momentum
/// along the lepton. Returns the momentum with which all of them have the energy `energy`.
std::optional<double> solve_shift(std::span<const Particle> partons, const Vec4& remnant, double sign,
                                  const Vec4& recoil, double energy) {
  double sum = 0;
  for (const Particle& parton : partons) sum += parton.p.e + sign * parton.p.z;
  const double mt2 = (remnant.e - remnant.z) * (remnant.e + remnant.z);
  double shift = 0;
  for (int step = 0; step < 30; ++step) {
    const double pz = remnant.z - shift;
    if (sign * pz >= 0) return std::nullopt;
    const double remnant_energy = std::sqrt(mt2 + pz * pz);
    double excess = remnant_energy - energy;
    double slope = -pz / remnant_energy;
    for (const Particle& parton : partons) {
      const double share = (parton.p.e + sign * parton.p.z) / sum;
      const Vec4 p = on_shell(parton.p + share * (recoil + Vec4{0, 0, shift, 0}), parton.mass);
      excess += p.e;
      slope += share * p.z / p.e;
    }
    if (std::abs(excess) < 1e-12 * energy) return shift;
    shift -= excess / slope;
  }
  return std::nullopt;
}

}  // namespace

int end_of_line(const Record& record, int lepton) {
  for (int index = record.size() - 1; index > lepton; --index) {
    if (record[index].id == record[lepton].id) return index;
  }
  return lepton;
}

Failure restore_lepton(Record& record, int lepton, int side, const Vec4& wanted) {
  const double sign = side == 0 ? 1 : -1;
  const int end = record.size();
  const auto is_remnant = [&](int index) { return record[index].mothers.first == 0; };
  const IndexRange leptons = gather(record, end, [&](int index) { return is_from(record, index, lepton); });
  const IndexRange partons = gather(record, end, [&](int i) { return record[i].is_coloured() && !is_remnant(i); });
  const IndexRange remnants = gather(
      record, end, [&](int i) { return is_remnant(i) && (record[i].is_coloured() || pdg::is_hadron(record[i].id)); });
  const int offset = record.size() - end;
  for (int index = end; index < end + offset; ++index) record.add(record[index]);
  record.add_vertex({end, end + offset}, Status::copied, end + offset);

  const Vec4 before = record.momentum(leptons);
  const double stretch = wanted.pt() / before.pt();
  const Vec4 after{stretch * before.x, stretch * before.y, wanted.z, 0};
  const Lorentz turn = Lorentz::z_to(cross3(before, after).p() > 0 ? after : before) * Lorentz::z_to(before).inverse();
  const Vec4 remnant = record.momentum(remnants);
  double energy = before.e + record.momentum(partons).e + remnant.e;
  for (int index = leptons.first; index < leptons.last; ++index) {
    Particle& particle = record[index + offset];
    particle.p = on_shell(after.p() / before.p() * (turn * particle.p), particle.mass);
    energy -= particle.p.e;
  }

  const std::span moved(record.begin() + partons.first + offset, partons.size());
  const auto shift = solve_shift(moved, remnant, sign, before - after, energy);
  if (!shift) return Failure::remnant_kinematics;
  const Vec4 sum = record.momentum(partons);
  for (Particle& parton : moved) {
    const double share = (parton.p.e + sign * parton.p.z) / (sum.e + sign * sum.z);
    parton.p = on_shell(parton.p + share * (before - after + Vec4{0, 0, *shift, 0}), parton.mass);
  }
  // A boost along z takes the remnant to its new momentum.
  const double mt2 = (remnant.e - remnant.z) * (remnant.e + remnant.z);
  const double pz = std::abs(remnant.z - *shift);
  const Lorentz boost =
      Lorentz::along_z(-sign * std::log((std::sqrt(mt2 + pz * pz) + pz) / (remnant.e - sign * remnant.z)));
  for (int index = remnants.first; index < remnants.last; ++index) record[index + offset].p = boost * record[index].p;

  // The azimuth of the whole event is free, and becomes that of the hard process.
  const double cosine = (after.x * wanted.x + after.y * wanted.y) / wanted.pt2();
  const double sine = (after.x * wanted.y - after.y * wanted.x) / wanted.pt2();
  for (Particle& particle : record) {
    const Vec4 p = particle.p;
    particle.p = {cosine * p.x - sine * p.y, sine * p.x + cosine * p.y, p.z, p.e};
  }
  return Failure::none;
}

}  // namespace dodona
