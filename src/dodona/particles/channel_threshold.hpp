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
    double sum = 0;
    for (const int product : channel.products) sum += particles.mass(product);
    sum2_ = square(sum);
    difference2_ = square(sum - 2 * particles.mass(channel.products[0]));
    has_velocity_ = channel.matrix_element != step;
    if (const double there = (*this)(nominal); channel.matrix_element == relative_velocity && there > 0)
      unit_ = 1 / there;
  }

  double operator()(double mass) const { return at_inverse_square(1 / square(mass)); }
  [[nodiscard]] double at_inverse_square(double per_mass2) const {
    const double room = 1 - sum2_ * per_mass2;
    return room <= 0 ? 0 : has_velocity_ ? unit_ * std::sqrt(room * (1 - difference2_ * per_mass2)) : 1;
  }

  friend bool operator==(const ChannelThreshold&, const ChannelThreshold&) = default;

 private:
  double sum2_ = 0;  ///< of the masses of the first product and of all others
  double difference2_ = 0;
  bool has_velocity_ = false;
  double unit_ = 1;
};

}  // namespace dodona
