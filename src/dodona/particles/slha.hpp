#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "dodona/particles/particle_table.hpp"

namespace dodona {

/// What an SLHA file says about particles (P. Skands et al., JHEP 07 (2004) 036; arXiv:0712.3311 for QNUMBERS).
struct SlhaParticles {
  struct NewParticle {
    std::string name;
    std::string antiname;
    int charge3 = 0;
    int colours = 1;  ///< the dimension of its representation
    bool has_antiparticle = false;
  };
  struct Decays {
    int line = 0;
    double width = 0;
    std::vector<DecayChannel> channels{};
  };

  // All by the code of the particle.
  std::map<int, NewParticle> new_particles;
  std::map<int, double> masses;
  std::map<int, Decays> decays;
};

/// Blocks may come in any order and letter case. Throws `Error` with the number of the line.
SlhaParticles parse_slha_particles(std::string_view text);

}  // namespace dodona
