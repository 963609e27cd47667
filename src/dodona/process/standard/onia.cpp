// Charmonium and bottomonium, in the colour-singlet model and in NRQCD (manual 8.2.3).
#include <fmt/format.h>

#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/onium_amplitudes.hpp"
#include "dodona/process/standard/qcd.hpp"

namespace dodona {
namespace {

using pdg::g;
using pdg::gamma;

/// By `FockState`, for charm. The codes of bottom are higher by 110.
constexpr std::array charm_codes{443, 9900443, 9900441, 9910441, 10441, 20443, 445};
constexpr std::array state_names{"3S1(1)", "3S1(8)", "1S0(8)", "3PJ(8)", "3P0(1)", "3P1(1)", "3P2(1)"};

/// An onium with its matrix element in units of its mass.
struct Onium {
  int id;
  FockState state;
  double element;
  std::optional<OniumSpin> spin{};

  /// The weight of a term over alpha_s^3.
  [[nodiscard]] double weight(const Kinematics& k, OniumChannel channel, bool is_mirrored = false) const {
    const double mass2 = square(k.mass[1]);
    if (!spin) return per_angle(k) * element * unpolarized_onium(state, channel, k.s / mass2, k.t / mass2);
    const OniumSpin seen{spin->frame, spin->state, is_mirrored ? std::array{k.x[1], k.x[0]} : k.x, is_mirrored};
    return per_angle(k) * element * projected_onium(state, channel, k.s / mass2, k.t / mass2, seen);
  }
};

/// An octet takes the colour flows that a gluon would have in its place.
Terms strong_terms(const Onium& onium, OniumChannel channel, const Kinematics& k, const FlavourPair& pair) {
  const double weight = std::pow(k.alpha_s, 3) * onium.weight(k, channel, !pair.allowed[0]);
  const std::array products{channel == OniumChannel::quark_gluon ? pair.first : g, onium.id, 0};
  const auto [t, u, _] = PairInvariants(k.cos_theta, 1);
  Terms terms;
  if (channel == OniumChannel::gluons) {
    if (is_octet(onium.state)) add_gluon_flows(terms, t, u, products, weight / summed_gluon_flows(t, u));
    if (!is_octet(onium.state)) add_both_ways(terms, weight, products, flows::gluons_to_gluon);
  } else if (!is_octet(onium.state)) {
    terms.push_back({weight, products, channel == OniumChannel::quarks ? flows::pair_to_gluon : flows::absorbed_gluon});
  } else if (channel == OniumChannel::quarks) {
    constexpr ColourFlow flow{{{1, 0}, {0, 2}, {1, 3}, {3, 2}}};
    terms = {{weight * u * u / (t * t + u * u), products, flow},
             {weight * t * t / (t * t + u * u), products, crossed(flow)}};
  } else {
    terms = {{weight * u * u / (1 + u * u), products, {{{1, 0}, {2, 1}, {3, 0}, {2, 3}}}},
             {weight / (1 + u * u), products, {{{1, 0}, {2, 3}, {2, 0}, {1, 3}}}}};
  }
  return terms;
}

/// The formulas have the parton as the first product. Beside two bosons the manual has the onium there.
Subprocess with_onium_first(Subprocess subprocess) {
  std::ranges::reverse(subprocess.layout.massive);
  subprocess.terms = [terms = subprocess.terms](Kinematics k, const FlavourPair& pair) {
    k.cos_theta = -k.cos_theta;
    std::swap(k.t, k.u);
    std::swap(k.mass[0], k.mass[1]);
    Terms result = terms(k, pair);
    for (Term& term : result) {
      std::swap(term.products[0], term.products[1]);
      term.colours = crossed(term.colours);
    }
    return result;
  };
  return subprocess;
}

Subprocess with_parton(const Onium& onium, OniumChannel channel) {
  FlavourPairs incoming = channel == OniumChannel::gluons   ? FlavourPairs{{g, g}}
                          : channel == OniumChannel::quarks ? annihilating(Fermions::quarks)
                                                            : with_boson(Fermions::quarks, g);
  for (FlavourPair& pair : incoming) pair.factor = 1;
  std::vector<FlavourPairs> groups{incoming};
  // The axis of the spin knows the beams, so each side has a group of its own.
  if (onium.spin && channel != OniumChannel::gluons) {
    for (FlavourPair& pair : groups[0]) pair.allowed = {true, false};
    for (FlavourPair& pair : incoming) pair.allowed = {false, true};
    groups.push_back(incoming);
  }
  const Subprocess subprocess{
      groups,
      [=](const Kinematics& k, const FlavourPair& pair) { return strong_terms(onium, channel, k, pair); },
      {.massive = {0, onium.id}},
      Radiation::jets};
  return channel == OniumChannel::gluons ? with_onium_first(subprocess) : subprocess;
}

Subprocess nrqcd(const ProcessContext& context, int flavour, FockState state, OniumChannel channel) {
  const OniumConfig& config = context.config.onia;
  const int id = charm_codes[static_cast<int>(state)] + 110 * flavour;
  const double mass = context.model.particles.mass(id);
  // The element of a singlet P wave is given over the squared mass of the onium (docs/physics.md).
  Onium onium{id, state,
              config.elements[flavour][std::min(static_cast<int>(state), 4)] /
                  std::pow(mass, state == FockState::octet_3pj ? 5 : 3) *
                  context.model.resonances.open_share(id).alone()};
  if (config.polarized) onium.spin = {config.frame, config.state};
  Subprocess subprocess = with_parton(onium, channel);
  if (config.polarized && config.state >= OniumState::rho_10) {
    onium.element *= -1;
    subprocess.variants = {with_parton(onium, channel)};
    subprocess.variants[0].is_negative = true;
  }
  return subprocess;
}

/// <O> = 9 |R(0)|^2 / (2 pi), and the same with R' for a P wave.
Onium colour_singlet(const ProcessContext& context, int index, FockState state) {
  const OniumConfig& config = context.config.onia;
  const int id = config.singlets[index];
  const double wave = state == FockState::singlet_3s1 ? config.s_wave : config.p_wave;
  return {id, state, 4.5 / pi * wave / std::pow(context.model.particles.mass(id), 3)};
}

/// Gamma(chi0 -> g g) = 96 alpha_s^2 |R'(0)|^2 / M^4, and that of a chi2 is 4 / 15 of it.
Subprocess chi_alone(const ProcessContext& context, int index, double spin_factor) {
  const Model& model = context.model;
  const int id = context.config.onia.singlets[index];
  const double strength = spin_factor * 96 * context.config.onia.p_wave / std::pow(model.particles.mass(id), 3);
  const auto terms = [&model, id, strength](const Kinematics& k, const FlavourPair&) {
    return Terms{{pi / 16 * strength * square(k.alpha_s) * running_shape(model, id, std::sqrt(k.s)).alone(),
                  {},
                  flows::gluons_to_singlet}};
  };
  return {{{{g, g}}}, terms, {.kind = Layout::Kind::resonance, .resonance = id}};
}

/// Subprocess 86 with photons in the place of gluons. `colours` is the ratio of the colour factors.
Subprocess with_photons(const ProcessContext& context, int index, FlavourPair incoming, int outgoing, double colours,
                        ColourFlow flow) {
  const Onium onium = colour_singlet(context, index, FockState::singlet_3s1);
  const auto photons = std::ranges::count(std::array{incoming.first, incoming.second, outgoing}, gamma);
  const double charge2 = square(Couplings::charge(onium.id / 10 % 10));
  const auto terms = [=](const Kinematics& k, const FlavourPair&) {
    const double couplings = std::pow(k.alpha_s, 3) * std::pow(k.alpha_em * charge2 / k.alpha_s, photons);
    return Terms{{colours * couplings * onium.weight(k, OniumChannel::gluons), {outgoing, onium.id}, flow}};
  };
  return with_onium_first({{{incoming}}, terms, {.massive = {0, onium.id}}, Radiation::jets});
}

void list_colour_singlets(ProcessList& list) {
  using Context = const ProcessContext&;
  constexpr std::array states{FockState::singlet_3s1, FockState::singlet_3p0, FockState::singlet_3p1,
                              FockState::singlet_3p2};
  constexpr std::array names{"J/psi", "chi_0c", "chi_1c", "chi_2c"};
  for (int i = 0; i < 4; ++i) {
    list.push_back({86 + i, fmt::format("g g -> {} g", names[i]), [=](Context context) {
                      return with_parton(colour_singlet(context, i, states[i]), OniumChannel::gluons);
                    }});
  }
  list.insert(
      list.end(),
      {{104, "g g -> chi_0c", [](Context context) { return chi_alone(context, 4, 1); }},
       {105, "g g -> chi_2c", [](Context context) { return chi_alone(context, 5, 5 * 4.0 / 15); }},
       {106, "g g -> J/psi gamma",
        [](Context context) { return with_photons(context, 6, {g, g}, gamma, 12.0 / 5, flows::gluons_to_singlet); }},
       {107, "g gamma -> J/psi g",
        [](Context context) { return with_photons(context, 7, {g, gamma}, g, 96.0 / 5, {{{1, 2}, {0, 0}, {1, 2}}}); }},
       {108, "gamma gamma -> J/psi gamma",
        [](Context context) { return with_photons(context, 8, {gamma, gamma}, gamma, 3456.0 / 5, {}); }}});
}

}  // namespace

void list_onia(ProcessList& list) {
  list_colour_singlets(list);
  constexpr std::array formats{"g g -> {} g", "q g -> {} q", "q qbar -> {} g"};
  for (const int flavour : {0, 1}) {
    // Each channel has three octets in turn, and then three singlet P waves.
    for (int i = -1; i < 18; ++i) {
      const int state = i < 0 ? 0 : 1 + i % 3 + 3 * (i / 9);
      const int channel = std::max(i, 0) % 9 / 3;
      const std::string onium = fmt::format("{0}{0}bar[{1}]", "cb"[flavour], state_names[state]);
      list.push_back({422 + 40 * flavour + i, fmt::format(fmt::runtime(formats[channel]), onium),
                      [=](const ProcessContext& context) {
                        return nrqcd(context, flavour, static_cast<FockState>(state),
                                     static_cast<OniumChannel>(channel));
                      }});
    }
  }
}

}  // namespace dodona
