#pragma once

#include <algorithm>
#include <map>
#include <string_view>

#include "dodona/core/units.hpp"
#include "dodona/model/model.hpp"
#include "dodona/process/subprocess.hpp"

/// What the families of subprocesses are written with.
namespace dodona {

/// All that a subprocess is made from. Its references outlive the subprocess.
struct ProcessContext {
  const Config& config;
  const Model& model;
  std::array<int, 2> beams;
};

/// A subprocess of the library, before it is made.
struct ListedProcess {
  int code;
  std::string name;
  std::function<Subprocess(const ProcessContext&)> make;
};
using ProcessList = std::vector<ListedProcess>;

/// Turns (s^2 / pi) d(sigma) / dt, which is the mean |M|^2 over 16 pi^2, into the weight of a term.
inline double per_angle(const Kinematics& k) { return pi * k.beta / (2 * k.s); }

/// On the terms of a process between hadrons, by whether one colour line joins its two incoming partons.
inline double k_factor(const ScaleConfig& config, bool annihilates) {
  if (config.k_factor == KFactor::by_colour_flow && annihilates) return config.annihilation_k;
  return config.k_factor == KFactor::common || config.k_factor == KFactor::common_and_interactions ||
                 config.k_factor == KFactor::by_colour_flow
             ? config.common_k
             : 1;
}

constexpr double colour_average(int fermion) { return pdg::is_quark(fermion) ? 1.0 / 3 : 1; }

/// Colour flows, named by their lines. The last product is colourless in all but the first two.
namespace flows {
inline constexpr ColourFlow annihilation{{{1, 0}, {0, 1}, {2, 0}, {0, 2}}};
inline constexpr ColourFlow through{{{1, 0}, {2, 0}, {1, 0}, {2, 0}}};
inline constexpr ColourFlow pair_to_gluon{{{1, 0}, {0, 2}, {1, 2}}};
inline constexpr ColourFlow absorbed_gluon{{{1, 0}, {2, 1}, {2, 0}}};
inline constexpr ColourFlow gluons_to_singlet{{{1, 2}, {2, 1}}};
inline constexpr ColourFlow gluons_to_gluon{{{1, 2}, {2, 3}, {1, 3}}};
}  // namespace flows

/// The same flow with each line reversed.
constexpr ColourFlow conjugated(ColourFlow flow) {
  for (auto& [colour, anticolour] : flow) std::swap(colour, anticolour);
  return flow;
}

/// The same flow with products 3 and 4 exchanged.
constexpr ColourFlow crossed(ColourFlow flow) {
  std::swap(flow[2], flow[3]);
  return flow;
}

/// Adds a term of gluons alone, half with its flow and half with the reverse.
inline void add_both_ways(Terms& terms, double weight, std::array<int, 3> products, const ColourFlow& flow) {
  terms.push_back({0.5 * weight, products, flow});
  terms.push_back({0.5 * weight, products, conjugated(flow)});
}

enum class Fermions : std::uint8_t { quarks, charged, all };

/// The fermions that a beam may hold, with their antiparticles.
std::vector<int> incoming_fermions(Fermions which);

/// Each fermion with its antiparticle. The factor is the colour average, times the charge to a power.
FlavourPairs annihilating(Fermions which, int charge_power = 0);

/// Each fermion and antifermion with a boson. The factor is the charge to a power.
FlavourPairs with_boson(Fermions which, int boson, int charge_power = 0);

/// Each fermion with the antifermions that make a W with it. The factor is |V|^2 times the colour average.
FlavourPairs charged_currents(const Couplings& couplings);

struct Partner {
  int id;
  double mixing2;
};

constexpr bool is_heavy_partner(int id) { return pdg::unsigned_id(id) == pdg::top || pdg::is_fourth_generation(id); }

/// What a fermion may turn into by a W, as its open channels say.
std::vector<Partner> partners(int fermion, const Model& model, bool with_top);

/// All pairs of incoming fermions, each unordered pair once. A line that `changes` lists each of its partners, with
/// |V|^2 in the factor; the others keep their flavour.
FlavourPairs fermion_lines(const Model& model, std::array<bool, 2> changes, bool with_top);

/// The W that a fermion emits when it turns into its partner.
constexpr int emitted_w(int fermion) { return (fermion % 2 == 0) == (fermion > 0) ? pdg::w_boson : -pdg::w_boson; }

/// Tells apart down-type and up-type quarks, charged leptons and neutrinos.
constexpr int fermion_type(int id) { return pdg::unsigned_id(id) % 2 + (pdg::is_lepton(id) ? 2 : 0); }

/// Sorts pairs into groups of equal key.
template <class Key>
std::vector<FlavourPairs> grouped(const FlavourPairs& pairs, const Key& key) {
  std::map<decltype(key(pairs.front())), FlavourPairs> groups;
  for (const FlavourPair& pair : pairs) groups[key(pair)].push_back(pair);
  std::vector<FlavourPairs> result;
  result.reserve(groups.size());
  for (auto& [_, group] : groups) result.push_back(std::move(group));
  return result;
}

inline std::vector<FlavourPairs> by_type(const FlavourPairs& pairs) {
  return grouped(pairs, [](const FlavourPair& pair) { return fermion_type(pair.first); });
}

/// Whether the fermions that the phase space took as massless fit into it, beside the other products.
bool has_room(const Kinematics& k, const FlavourPair& pair, const ParticleTable& particles);

/// The key that `has_room` needs in a grouping.
inline std::array<int, 2> heavy_partners(const FlavourPair& pair) {
  const auto heavy = [](int id) { return is_heavy_partner(id) ? pdg::unsigned_id(id) : 0; };
  return {heavy(pair.outgoing[0]), heavy(pair.outgoing[1])};
}

}  // namespace dodona
