#include "dodona/pdf/beam_content.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

double power_of(double base, int power) {
  double product = 1;
  for (int i = 0; i < power; ++i) product *= base;
  return product;
}

}  // namespace

// With y = x + sea_x, f = (1 - y)^n (x^2 + sea_x^2) / y^4, whose moments are sums of powers of y.
Companion::Companion(double sea_x, int power) : sea_x_(std::min(sea_x, 0.9)), power_(power) {
  std::array<double, 8> integrals{};  // of y^(i - 4)
  double lower = 1 / (sea_x_ * sea_x_ * sea_x_);
  for (int i = 0; i < 8; ++i, lower *= sea_x_) integrals[i] = i == 3 ? -std::log(sea_x_) : (1 - lower) / (i - 3);
  std::array<double, 2> moments{};
  double binomial = 1;
  for (int k = 0; k <= power; ++k) {
    for (const int n : {0, 1})
      moments[n] += binomial * (2 * sea_x_ * (sea_x_ * integrals[k + n] - integrals[k + n + 1]) + integrals[k + n + 2]);
    binomial *= (k - power) / (k + 1.0);
  }
  norm_ = 1 / moments[0];
  mean_x_ = moments[1] * norm_ - sea_x_;
}

double Companion::xf(double x) const {
  const double y = x + sea_x_;
  return y >= 1 ? 0 : norm_ * x * power_of(1 - y, power_) * (x * x + sea_x_ * sea_x_) / square(y * y);
}

double Companion::sample(Rng& rng) const {
  for (;;) {
    const double y = 1 / rng.uniform(1, 1 / sea_x_);
    const double z = sea_x_ / y;
    if (rng.accept(power_of((1 - y) / (1 - sea_x_), power_) * (z * z + square(1 - z)))) return y - sea_x_;
  }
}

ValenceContent::ValenceContent(int id, const HadronDistribution& distribution) : hadron(id), pdf(&distribution) {
  constexpr double typical_q2 = 5;  // of a further interaction
  constexpr int steps = 100;
  for (int quark = pdg::down; quark <= pdg::strange; ++quark) {
    const int net = pdg::net_quarks(id, quark);
    if (net == 0) continue;
    Flavour& flavour = flavours.emplace_back(Flavour{pdg::sign(net) * quark, pdg::unsigned_id(net), 0});
    for (int i = 0; i < steps; ++i) {
      const Densities xf = distribution.at((i + 0.5) / steps, typical_q2);
      flavour.mean_x += std::max(0.0, xf[flavour.id] - xf[-flavour.id]) / (steps * flavour.count);
    }
  }
}

void BeamContent::reset(const ValenceContent& valence, int companion_power) {
  valence_ = &valence;
  companion_power_ = companion_power;
  partons_.clear();
  update();
  whole_sea_share_ = sea_share_;
}

void BeamContent::update() {
  x_left_ = sea_share_ = 1;
  for (const Parton& parton : partons_) x_left_ -= parton.x;
  for (std::size_t i = 0; const auto& [id, count, mean_x] : valence_->flavours) {
    const auto taken = std::ranges::count_if(
        partons_, [quark = id](const Parton& parton) { return parton.kind == Kind::valence && parton.id == quark; });
    sea_share_ -= mean_x * (valence_left_[i++] = count - static_cast<int>(taken));
  }
  for (Parton& parton : partons_) {
    if (!parton.has_companion()) continue;
    parton.companion = Companion(parton.x / (x_left_ + parton.x), companion_power_);
    sea_share_ -= parton.companion.mean_x() * (x_left_ + parton.x) / x_left_;
  }
}

BeamContent::Parts BeamContent::parts(double x, double q2, int own) const {
  const Parton none;
  const Parton& returned = own < 0 ? none : partons_[own];
  const double available = x_left_ + returned.x;
  if (x >= available) return {};
  Parts result{valence_->pdf->at(x / available, q2), {}, {}};
  double sea_share = sea_share_;
  for (std::size_t i = 0; const auto& [id, count, mean_x] : valence_->flavours) {
    const int back = returned.kind == Kind::valence && returned.id == id ? 1 : 0;
    const double valence = std::max(0.0, result.sea[id] - result.sea[-id]);
    result.sea.of(id) -= static_cast<float>(valence);
    result.valence.of(id) = static_cast<float>(valence * (valence_left_[i++] + back) / count);
    sea_share -= back * mean_x;
  }
  for (const Parton& parton : partons_) {
    if (!parton.has_companion()) continue;
    if (&parton == &returned) {
      sea_share += parton.companion.mean_x() * available / x_left_;
    } else {
      result.companions.of(-parton.id) += static_cast<float>(companion_xf(parton, x, available));
    }
  }
  // Sea and gluons have the momentum that valence quarks and companions leave.
  for (float& value : result.sea.values) value *= static_cast<float>(std::max(0.0, sea_share) / whole_sea_share_);
  return result;
}

Densities BeamContent::at(double x, double q2, int own) const {
  auto [sum, valence, companions] = parts(x, q2, own);
  for (int slot = 0; slot < Densities::slots; ++slot)
    sum.values[slot] += valence.values[slot] + companions.values[slot];
  return sum;
}

void BeamContent::take(int index, int id, double x, double q2, Rng& rng) {
  if (index == std::ssize(partons_)) partons_.emplace_back();
  Parton taken{id, x};
  if (id != pdg::gluon) {
    const auto [sea, valence, companions] = parts(x, q2, index);
    // The companion of a heavy quark leaves the beam with it, when their gluon is found.
    const double paired = pdg::unsigned_id(id) < pdg::charm ? companions[id] : 0;
    double choice = rng.uniform() * (valence[id] + paired + sea[id]) - valence[id];
    taken.kind = choice < 0 ? Kind::valence : Kind::sea;
    for (int other = 0; other < std::ssize(partons_) && choice > 0 && paired > 0; ++other) {
      if (other == index || !partons_[other].has_companion() || partons_[other].id != -id) continue;
      choice -= companion_xf(partons_[other], x, x_left_ + partons_[index].x);
      if (choice <= 0) taken.partner = other;
    }
  }
  if (partons_[index].partner >= 0) partons_[partons_[index].partner].partner = -1;
  if (taken.partner >= 0) partons_[taken.partner].partner = index;
  partons_[index] = taken;
  update();
}

void BeamContent::move(int index, double x) {
  partons_[index].x = x;
  update();
}

}  // namespace dodona
