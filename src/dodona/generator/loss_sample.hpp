#pragma once

#include <cmath>
#include <vector>

#include "dodona/core/run_info.hpp"

namespace dodona {

/// Trials at start-up, of which some give no event. With them, files can hold the cross section of their events.
class LossSample {
 public:
  explicit LossSample(std::size_t processes) : tried_(processes), lost_(processes) {}

  void add(std::size_t process, double weight, bool is_lost) {
    ++trials_;
    losses_ += is_lost ? 1 : 0;
    tried_[process] += std::abs(weight);
    lost_[process] += is_lost ? std::abs(weight) : 0;
  }

  /// Whether more trials are needed for that relative error of the share that is kept.
  [[nodiscard]] bool needs_more(double precision, double fewest, double most) const {
    return trials_ < fewest || (trials_ < most && losses_ + 1 > precision * precision * trials_ * (trials_ - losses_));
  }

  [[nodiscard]] CrossSection kept(std::size_t process, CrossSection sigma) const {
    if (lost_[process] == 0) return sigma;
    const double share = 1 - lost_[process] / tried_[process];
    return {share * sigma.value,
            std::hypot(share * sigma.error, sigma.value * std::sqrt(share * lost_[process]) / tried_[process])};
  }

 private:
  std::vector<double> tried_;
  std::vector<double> lost_;
  double trials_ = 0;
  double losses_ = 0;
};

}  // namespace dodona
