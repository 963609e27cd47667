#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "dodona/particles/particle_table.hpp"

namespace dodona {

struct SlhaQuantumNumbers {
  std::string name;
  std::string antiname;
  int charge3 = 0;
  int colours = 1;  ///< the dimension of its representation
  bool has_antiparticle = false;
};

/// What an SLHA file holds (P. Skands et al., JHEP 07 (2004) 036; arXiv:0712.3311 for QNUMBERS).
struct SlhaFile {
  struct Decays {
    int line = 0;
    double width = 0;
    std::vector<DecayChannel> channels{};
  };

  // All by the code of the particle.
  std::map<int, SlhaQuantumNumbers> new_particles;
  std::map<int, double> masses;
  std::map<int, Decays> decays;
  /// The numbers of each block, by its name in lower case and their indices. Of a block at several scales, the last.
  std::map<std::string, std::map<std::vector<int>, double>> blocks;

  [[nodiscard]] std::optional<double> value(const std::string& block, const std::vector<int>& indices) const;
};

/// Blocks may come in any order and letter case. Throws `Error` with the number of the line.
SlhaFile parse_slha(std::string_view text);

}  // namespace dodona
