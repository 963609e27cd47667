#pragma once

#include "dodona/model/model.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/subprocess.hpp"

namespace dodona {

/// The scales of a hard process and its couplings there (manual 9.3, MSTP(32) and MSTP(39)).
class HardScales {
 public:
  HardScales(const Subprocess& subprocess, const Config& config, const Model& model, const Beams& beams);

  void set(Kinematics& k) const;

 private:
  [[nodiscard]] double of_pair(const Kinematics& k) const;
  [[nodiscard]] double of_triplet(const Kinematics& k) const;
  [[nodiscard]] double of_dis_showers(const Kinematics& k) const;

  Layout layout_;
  ScaleConfig config_;
  const Model& model_;
  bool pdf_at_s_;
  bool shifts_alpha_s_;
  bool has_dis_scale_;
  int hadron_side_;
};

}  // namespace dodona
