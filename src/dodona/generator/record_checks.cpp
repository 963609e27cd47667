#include "dodona/generator/record_checks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "dodona/core/error.hpp"

namespace dodona {
namespace {

struct Totals {
  Vec4 p;
  int charge3 = 0;
};

Totals final_totals(const Record& record, const ParticleTable& particles) {
  Totals totals;
  for (const Particle& particle : record) {
    if (particle.is_final()) totals = {totals.p + particle.p, totals.charge3 + particles.charge3(particle.id)};
  }
  return totals;
}

Failure compare(const Totals& before, const Totals& after) {
  constexpr double tolerance = 1e-8;  // of the energy
  const Vec4 missing = before.p - after.p;
  if (!(missing.p() + std::abs(missing.e) <= tolerance * before.p.e)) return Failure::momentum_unbalanced;
  return before.charge3 == after.charge3 ? Failure::none : Failure::charge_unbalanced;
}

[[noreturn]] void refuse(const Record& record, int index, std::string_view fault) {
  throw Error(fmt::format("entry {} (code {}) {}", index, record[index].id, fault));
}

void check_tags(const Record& record, int index, const ParticleTable& particles) {
  const Particle& parton = record[index];
  const int colour = particles.colour(parton.id);
  if (colour != 0 && parton.id != pdg::gluon && !pdg::is_diquark(parton.id) &&
      pdg::unsigned_id(parton.id) > pdg::bottom) {
    refuse(record, index, "cannot be part of a string");
  }
  if ((parton.colour != 0) != (colour >= 1) || (parton.anticolour != 0) != (colour == -1 || colour == 2)) {
    refuse(record, index, "has colour tags that do not fit its kind; set them, or call connect");
  }
  if (colour == 2 && parton.colour == parton.anticolour) refuse(record, index, "is a gluon that closes on itself");
}

}  // namespace

Failure check_balance(const Record& record, const ParticleTable& particles) {
  Totals before;
  Totals after;
  for (const Particle& particle : record) {
    // A factor, since a branch on the status is hard to predict.
    const int count = static_cast<int>(particle.is_final());
    const int charge3 = particles.charge3(particle.id);
    after = {after.p + count * particle.p, after.charge3 + count * charge3};
    if (particle.mothers.empty()) before = {before.p + particle.p, before.charge3 + charge3};
    if (particle.p.e < 0 && particle.is_final() && !particle.is_coloured()) return Failure::momentum_unbalanced;
  }
  return compare(before, after);
}

Failure check_balance(const Record& before, const Record& after, const ParticleTable& particles) {
  return compare(final_totals(before, particles), final_totals(after, particles));
}

void check_entries(const Record& record, IndexRange entries, const ParticleTable& particles) {
  if (entries.first < 0 || entries.last > record.size() || entries.size() < 0) {
    throw Error(
        fmt::format("a record of {} entries has no entries {} to {}", record.size(), entries.first, entries.last - 1));
  }
  for (int index = entries.first; index < entries.last; ++index) {
    const Particle& particle = record[index];
    if (!particle.is_final()) refuse(record, index, "is not final");
    if (particles.find(particle.id) == nullptr) refuse(record, index, "is no known particle");
    if (!std::isfinite(particle.p.p2() + particle.p.e + particle.mass) || particle.p.e <= 0)
      refuse(record, index, "needs a finite momentum and a positive energy");
    if (std::abs(particle.p.mass2() - particle.mass * std::abs(particle.mass)) > 1e-5 * square(particle.p.e))
      refuse(record, index, "has a mass that does not fit its momentum");
  }
}

void check_colours(const Record& record, const ParticleTable& particles) {
  std::map<int, std::array<int, 2>> ends;  // how often a tag is a colour, and an anticolour
  for (int index = 0; index < record.size(); ++index) {
    if (!record[index].is_final()) continue;
    check_entries(record, IndexRange::only(index), particles);
    check_tags(record, index, particles);
    if (record[index].colour != 0) ++ends[record[index].colour][0];
    if (record[index].anticolour != 0) ++ends[record[index].anticolour][1];
  }
  for (const Junction& junction : record.junctions()) {
    for (const int tag : junction.colours) ++ends[tag][junction.is_anti ? 0 : 1];
  }
  for (const auto& [tag, count] : ends) {
    if (tag < Record::first_colour || tag >= record.colour_end())
      throw Error(fmt::format("the colour tag {} is not one from Record::new_colour", tag));
    if (count != std::array{1, 1}) {
      throw Error(fmt::format(
          "no colour singlet: the tag {} stands {} times as a colour and {} times as an anticolour, not once each", tag,
          count[0], count[1]));
    }
  }
}

void check_decay(const Record& record, int index, const ParticleTable& particles) {
  if (!record[index].is_final()) return;
  const Species& species = particles[record[index].id];
  if (species.is_resonance() && species.may_decay)
    refuse(record, index, "is a resonance; use source = gun to decay it, or set may_decay = off");
}

}  // namespace dodona
