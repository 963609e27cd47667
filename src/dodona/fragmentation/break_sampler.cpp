#include "dodona/fragmentation/break_sampler.hpp"

#include <algorithm>
#include <utility>

#include "dodona/fragmentation/string_break.hpp"

namespace dodona {
namespace {

/// The area that the string has swept out in the past of a break. A heavy quark, which lags behind the light cone,
/// takes some of it away.
double area_before(const StringConfig& config, const StringEnd& end, const StringBreak& next) {
  const bool lags = pdg::is_quark(end.flavour.id) && is_heavy(end.flavour.id);
  const double lag = lags ? -square(config.constituent_mass(end.flavour.id)) * std::log(next.z) : 0;
  return std::max(0.0, (1 - next.z) * (end.gamma + next.mt2 / next.z) - lag);
}

}  // namespace

BreakSampler::BreakSampler(const Config& config, const FlavourSelector& flavours, const ParticleTable& particles)
    : config_(config.strings),
      suppresses_early_diquarks_(suppresses_early_diquarks(config.flavour)),
      flavours_(flavours),
      particles_(particles) {
  for (const double old_extra : {0.0, config_.diquark_extra_a}) {
    for (const double new_extra : {0.0, config_.diquark_extra_a}) {
      if (config_.z_function != ZFunction::by_flavour)
        light_fractions_.emplace_back(config_.lund_a + new_extra, 1 + new_extra - old_extra);
    }
  }
  if (config.flavour.baryon_model != BaryonModel::advanced_popcorn) return;
  advanced_.emplace(config.flavour, particles);
  for (int quark = pdg::down; quark <= pdg::bottom; ++quark)
    su6_shares_[quark] = total_weight(advanced_->baryon_steps_of(quark));
}

void BreakSampler::draw_momenta(const StringEnd& end, StringBreak& next, Rng& rng) const {
  next.mass = ParticleTable::sample_mass(particles_[next.step.hadron], rng);
  next.pt = break_pt(config_, rng);
  next.mt2 = square(next.mass) + (end.pt - next.pt).pt2();
  if (light_fractions_.empty() || is_heavy(end.flavour.id)) {
    next.z = hadron_fraction(config_, end.flavour.id, next.step.next.id, next.mt2, rng);
    return;
  }
  const int ends = 2 * static_cast<int>(std::abs(end.flavour.id) > pdg::bottom) +
                   static_cast<int>(std::abs(next.step.next.id) > pdg::bottom);
  next.z = light_fractions_[ends](config_.lund_b * std::max(next.mt2, 1e-6), rng);
}

/// A diquark needs a colour fluctuation before it, for which there is little room at an early time (manual 12.2.1).
double BreakSampler::room_for_fluctuation(double gamma) const {
  return 1 - std::pow(config_.early_diquark_base, gamma);
}

/// Draws a break and the popcorn mesons that follow it. Each meson adds to their transverse mass, and narrows the
/// past that all their breaks have in common, where the fluctuation must start.
BreakSampler::Verdict BreakSampler::draw_system(StringEnd end, StringBreak& first, Pending& pending, Rng& rng) const {
  pending.clear();
  draw_momenta(end, first, rng);
  const bool is_new_diquark = !pdg::is_diquark(end.flavour.id) && pdg::is_diquark(first.step.next.id);
  const double first_gamma = area_before(config_, end, first);
  double room = is_new_diquark ? room_for_fluctuation(first_gamma) : 1;
  if (is_new_diquark && !rng.accept(room)) return Verdict::too_early;

  double plus = 0;  // of the mesons, as a fraction of what was left
  double minus = 0;
  for (StringBreak next = first;;) {
    if (end.flavour.curtain != 0 && pdg::is_diquark(next.step.next.id)) {
      const double old_mass = std::sqrt(plus * minus);
      minus += next.mt2 / ((1 - plus) * next.z);
      plus += (1 - plus) * next.z;
      const double added_mass = std::sqrt(plus * minus) - old_mass;
      if (advanced_ && !rng.accept(advanced_->correction(end.flavour, next.step) *
                                   std::exp(-advanced_->beta(end.flavour) * added_mass)))
        return Verdict::too_heavy;
      const double old_room = std::exchange(room, is_new_diquark ? room_for_fluctuation((1 - plus) * first_gamma) : 1);
      if (!rng.accept(room / old_room)) return Verdict::too_early;
    }
    if (next.step.next.curtain == 0) break;
    end.flavour = next.step.next;
    end.pt = next.pt;
    next = {flavours_.step(end.flavour, rng)};
    draw_momenta(end, next, rng);
    pending.push_back(next);
  }
  std::ranges::reverse(pending);
  return Verdict::accepted;
}

/// A system that is too heavy gives way to another baryon, if that passes its SU(6) weight.
[[gnu::noinline]] bool BreakSampler::choose_system(StringEnd& end, StringBreak& next, Pending& pending,
                                                   Rng& rng) const {
  for (;;) {
    const Verdict verdict = draw_system(end, next, pending, rng);
    if (verdict == Verdict::accepted) return true;
    if (verdict == Verdict::too_early || pdg::is_diquark(end.flavour.id) ||
        !rng.accept(su6_shares_[pdg::unsigned_id(end.flavour.id)]))
      break;
    do next = {flavours_.step(end.flavour, rng)};
    while (!pdg::is_baryon(next.step.hadron));
  }
  pending.clear();
  if (end.flavour.is_original) end.flavour = flavours_.start_jet(end.flavour.id, rng);
  return false;
}

bool BreakSampler::choose_momenta(StringEnd& end, StringBreak& next, Pending& pending, Rng& rng) const {
  if (suppresses_early_diquarks_) return next.z > 0 || choose_system(end, next, pending, rng);
  draw_momenta(end, next, rng);
  return true;
}

}  // namespace dodona
