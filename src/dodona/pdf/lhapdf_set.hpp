#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "dodona/pdf/hadron_distribution.hpp"

namespace dodona {

/// One member of an LHAPDF6 set (A. Buckley et al., Eur. Phys. J. C75 (2015) 132), read from its own files.
class LhapdfSet {
 public:
  /// By NAME, NAME/MEMBER or number in the folders of LHAPDF_DATA_PATH, or by the path of a set or of a member.
  /// Throws `Error` if there is none.
  explicit LhapdfSet(const std::string& name);

  /// 0 if the set has no index.
  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] std::optional<double> lambda4() const { return lambda4_; }
  /// The PDG code of its hadron.
  [[nodiscard]] int hadron() const { return hadron_; }

  /// Throws `Error` with file and line.
  [[nodiscard]] HadronDistribution distribution() const;

 private:
  void read_info(const std::filesystem::path& path, int member);

  std::filesystem::path grid_;
  int number_ = 0;
  int hadron_ = 0;
  std::optional<double> lambda4_;
};

/// The set of that name, if it is one for `particle`. Else it throws `Error`, which starts with `origin`.
LhapdfSet lhapdf_set_of(int particle, const std::string& name, const std::string& origin);

/// The name or number of a set for a message, with the name beside the numbers that tunes use.
std::string lhapdf_label(const std::string& set);

}  // namespace dodona
