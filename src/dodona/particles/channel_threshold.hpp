#pragma once

#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// How a channel of a decay table closes as the mass of the resonance falls: the codes 51 to 53 of manual 14.4.
class ChannelThreshold {
 public:
  ChannelThreshold(const DecayChannel& channel, double nominal, const ParticleTable& particles) {
    constexpr int step = 51;
    constexpr int relative_velocity = 53;
    if (channel.matrix_element < step || channel.matrix_element > relative_velocity) return;
    for (std::size_t i = 0; i < channel.products.size(); ++i) masses_[i == 0 ? 0 : 1] += particles.mass(channel.products[i]);
    has_velocity_ = channel.matrix_element != step;
    if (const double there = (*this)(nominal); channel.matrix_element == relative_velocity && there > 0) unit_ = 1 / there;
  }

  double operator()(double mass) const {
    if (mass <= masses_[0] + masses_[1]) return 0;
    return has_velocity_ ? unit_ * 2 * decay_momentum(mass, masses_[0], masses_[1]) / mass : 1;
  }

  friend bool operator==(const ChannelThreshold&, const ChannelThreshold&) = default;

 private:
  std::array<double, 2> masses_{};  ///< of the first product, and of all others
  bool has_velocity_ = false;
  double unit_ = 1;
};

}  // namespace dodona
