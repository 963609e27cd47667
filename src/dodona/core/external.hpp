#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "dodona/core/run_info.hpp"
#include "dodona/core/vec4.hpp"

/// Hard processes from another program, as the Les Houches accord has them (manual 9.9).
namespace dodona {

struct ExternalProcess {
  int code = 0;                  ///< LPRUP
  CrossSection cross_section{};  ///< 0 if it is not known
  double largest_weight = 0;     ///< XMAXUP, for the strategies +-1 and +-2
};

/// HEPRUP.
struct ExternalRun {
  std::array<int, 2> beam_ids{};  ///< along +z and -z
  std::array<double, 2> beam_energies{};
  int strategy = 3;  ///< IDWTUP
  std::vector<ExternalProcess> processes{};
  std::vector<std::string> weight_names{};
  /// The events hold their beam remnants, so they get no initial-state shower and no further interactions.
  bool has_remnants = false;
  std::string slha{};  ///< masses, new particles and decay tables
  /// Its process codes are Dodona's own, so each event showers as its subprocess does.
  bool is_from_dodona = false;
};

struct ExternalParticle {
  int id = 0;
  int status = 1;                ///< -1 incoming, 1 outgoing, 2 or 3 intermediate, -2 spacelike, -9 beam
  std::array<int, 2> mothers{};  ///< the first and the last, counted from 1
  int colour = 0;
  int anticolour = 0;
  Vec4 p{};
  double mass = 0;
  double lifetime = 0;
  double spin = 9;
};

/// HEPEUP.
struct ExternalEvent {
  std::int64_t number = 0;  ///< with the seed, it fixes the random numbers
  int process = 0;
  double weight = 1;
  double scale = 0;  ///< from which showers start; the mass of the event if it is not positive
  double alpha_em = 0;
  double alpha_s = 0;
  std::vector<ExternalParticle> particles{};
  std::vector<double> named_weights{};
  std::string comments{};  ///< the lines after the particles
  std::string origin{};    ///< file and line, for messages
};

}  // namespace dodona
