#include "dodona/decay/channel_kinematics.hpp"

#include <algorithm>

#include "dodona/core/lorentz.hpp"
#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

/// Stands among the products of a channel for the spectator of a heavy hadron.
constexpr int spectator_code = 81;

constexpr int most_tries = 1000;
constexpr double lightest_gluon_pair = 2;

bool is_constituent(int id) {
  return pdg::is_quark(id) || pdg::is_diquark(id) || pdg::unsigned_id(id) == random_flavour_code;
}

bool is_between(int code, DecayMode low, DecayMode high) {
  return code >= static_cast<int>(low) && code <= static_cast<int>(high);
}

bool converts_quarks(int code) {
  return is_between(code, DecayMode::from_quarks, DecayMode::from_quarks_at_least_five) ||
         is_between(code, DecayMode::from_quarks_exactly_two, DecayMode::from_quarks_exactly_ten);
}

/// What is left of a hadron without its heaviest quark.
int spectator_of(int hadron) {
  const int code = pdg::unsigned_id(hadron);
  const int first = code / 100 % 10;
  const int second = code / 10 % 10;
  if (!pdg::is_baryon(hadron)) return pdg::sign(hadron) * (first % 2 == 0 ? -second : second);
  return pdg::sign(hadron) * pdg::diquark(first, second, first < second ? 0 : 1);
}

template <class Weight>
void distribute_with_weight(double mass, DecayProducts& products, Rng& rng, const Weight& weight) {
  do distribute_in_phase_space(mass, products, rng);
  while (!rng.accept(weight(mass, products)));
}

std::string_view fault_of_matrix_element(const DecayChannel& channel, std::size_t partons, bool quarks_in_pairs) {
  constexpr std::string_view unknown = "its matrix element is not available in this version";
  if (!is_between(channel.matrix_element, DecayMode::phase_space, DecayMode::weak_at_least_three)) return unknown;
  const auto needs = [](bool is_met, std::string_view fault) { return is_met ? std::string_view() : fault; };
  const auto& ids = channel.products;
  switch (static_cast<DecayMode>(channel.matrix_element)) {
    case DecayMode::phase_space: return "";
    case DecayMode::vector_to_pseudoscalars: return needs(ids.size() == 2, "it needs two products");
    case DecayMode::parton_pair: return needs(ids.size() == 2 && partons == 2, "it needs two partons");
    case DecayMode::three_pions: return needs(ids.size() == 3, "it needs three products");
    case DecayMode::onium_to_gluons:
      return needs(ids.size() == 3 && ids[1] == pdg::gluon && ids[2] == pdg::gluon,
                   "it needs three products, of which the last two are gluons");
    case DecayMode::dalitz:
      return needs(ids.size() == 3 && ids[0] == pdg::photon && pdg::is_charged_lepton(ids[1]) && ids[1] == -ids[2],
                   "it needs a photon and a lepton pair");
    case DecayMode::tau_to_hadrons: return needs(ids.size() >= 2, "it needs two or more products");
    case DecayMode::weak:
    case DecayMode::weak_at_least_three:
      return needs(ids.size() >= 3 && quarks_in_pairs, "it needs three or more products, with quarks in pairs");
    default: return unknown;
  }
}

}  // namespace

std::string_view ChannelKinematics::fault_of(const DecayChannel& channel) const {
  const int code = channel.matrix_element;
  Ids colours;
  int net_colour = 0;
  for (const int id : channel.products) {
    if (id == spectator_code) return "";  // only the built-in heavy hadrons have one
    if (pdg::unsigned_id(id) == random_flavour_code && !converts_quarks(code))
      return "a random flavour needs code 11 to 30";
    if (particles_[id].is_resonance()) return "a resonance cannot be made in such a decay";
    const int colour = pdg::unsigned_id(id) == random_flavour_code ? pdg::sign(id) : particles_.colour(id);
    if (colour != 0) colours.push_back(colour);
    if (colour != 2) net_colour += colour;
  }
  if (net_colour != 0 || colours.size() == 1) return "its products form no colour singlet";
  const bool in_pairs = colours.empty() || (colours[0] + colours[1] == 0 && std::ranges::count(colours, 2) == 0);
  if (converts_quarks(code))
    return in_pairs && !colours.empty() && colours.size() <= 4 ? "" : "it needs one or two pairs of quarks";
  return fault_of_matrix_element(channel, colours.size(), in_pairs);
}

bool ChannelKinematics::operator()(int parent, double mass, const DecayChannel& channel,
                                   const std::optional<VectorAlignment>& alignment, DecayProducts& products,
                                   Rng& rng) const {
  const Ids ids = product_ids(parent, channel);
  const auto mode = static_cast<DecayMode>(channel.matrix_element);
  if (converts_quarks(channel.matrix_element)) return from_quarks(ids, mass, channel.matrix_element, products, rng);
  if (mode == DecayMode::weak || mode == DecayMode::weak_at_least_three)
    return weak_decay(ids, mass, mode, products, rng);
  if (ids.size() == 1) {  // K0 -> K_S or K_L
    products = {{ids[0], mass, {0, 0, 0, mass}}};
    return true;
  }
  if (!choose_masses(ids, mass, products, rng)) return false;

  if (mode == DecayMode::dalitz) {
    distribute_dalitz(mass, particles_.mass(pdg::rho), particles_[pdg::rho].width, products, rng);
  } else if (mode == DecayMode::three_pions) {
    distribute_with_weight(mass, products, rng, three_pion_weight);
  } else if (mode == DecayMode::tau_to_hadrons) {
    distribute_with_weight(mass, products, rng, tau_neutrino_weight);
  } else if (mode == DecayMode::onium_to_gluons) {
    // Beside a photon, the gluons need the mass of a string.
    const double lightest_pair = ids[0] == pdg::photon ? std::min(lightest_gluon_pair, 0.9 * mass) : 0;
    distribute_with_weight(mass, products, rng, [&](double m, const DecayProducts& p) {
      return (p[1].p + p[2].p).mass() < lightest_pair ? 0 : onium_weight(m, p);
    });
  } else if (mode == DecayMode::vector_to_pseudoscalars && alignment) {
    distribute_with_weight(mass, products, rng, [&](double, const DecayProducts& p) {
      const double cos2 = square(dot3(p[0].p, alignment->axis)) / p[0].p.p2();
      return alignment->from_photon_emission ? 1 - cos2 : cos2;
    });
  } else {
    distribute_in_phase_space(mass, products, rng);
  }
  return true;
}

ChannelKinematics::Ids ChannelKinematics::product_ids(int parent, const DecayChannel& channel) const {
  Ids ids;
  for (const int id : channel.products) {
    if (id == spectator_code) {
      ids.push_back(spectator_of(parent));
    } else {
      ids.push_back(parent > 0 ? id : particles_.conjugate(id));
    }
  }
  return ids;
}

bool ChannelKinematics::choose_masses(const Ids& ids, double mass, DecayProducts& products, Rng& rng) const {
  for (int tries = 0; tries < most_tries; ++tries) {
    products.clear();
    for (const int id : ids) products.push_back({id, particles_.sample_mass(id, rng)});
    if (mass_sum(products) + config_.mass_margin < mass) return true;
    double lightest = config_.mass_margin;
    for (const int id : ids)
      lightest += particles_.mass(id) - (particles_[id].width > 0 ? particles_[id].mass_window : 0);
    if (lightest >= mass) break;
  }
  return false;
}

bool ChannelKinematics::from_quarks(const Ids& ids, double mass, int code, DecayProducts& products, Rng& rng) const {
  QuarkConversion::Quarks quarks;
  DecayProducts listed;
  for (const int id : ids) {
    if (is_constituent(id)) quarks.push_back(id);
    if (!is_constituent(id)) listed.push_back({id, particles_.sample_mass(id, rng)});
  }
  // The codes count all products: 13 to 15 ask for at least 3 to 5, and 22 to 30 for exactly 2 to 10.
  QuarkConversion::Multiplicity limits{std::max(2, code % 10)};
  if (code >= static_cast<int>(DecayMode::from_quarks_exactly_two)) limits = {code - 20, code - 20};
  if (code == static_cast<int>(DecayMode::onium_from_quarks)) limits.extra = config_.onium_extra_multiplicity;
  limits.fewest = std::max(limits.fewest - static_cast<int>(listed.size()), static_cast<int>(quarks.size() / 2));
  limits.most -= static_cast<int>(listed.size());

  if (!convert_(quarks, mass - mass_sum(listed), limits, products, rng)) return false;
  for (const DecayProduct& product : listed) products.push_back(product);
  distribute_in_phase_space(mass, products, rng);
  return true;
}

/// The first two products come from the W. Two quarks after them form one hadron from the start.
bool ChannelKinematics::weak_decay(Ids ids, double mass, DecayMode mode, DecayProducts& products, Rng& rng) const {
  const bool w_gives_quarks = is_constituent(ids[0]);
  const bool has_spectator = ids.size() == 4 && is_constituent(ids[2]);
  const std::array spectator_pair{ids[ids.size() - 2], ids.back()};
  if (has_spectator) ids.pop_back();
  for (int tries = 0; tries < most_tries; ++tries) {
    if (has_spectator) ids[2] = flavours_.combine(spectator_pair[0], spectator_pair[1], rng);
    if (ids[2] == 0) return false;
    products.clear();
    for (const int id : ids)
      products.push_back({id, is_constituent(id) ? constituent_mass_(id) : particles_.sample_mass(id, rng)});
    if (mass_sum(products) + config_.mass_margin >= mass) continue;
    distribute_with_weight(mass, products, rng, weak_weight);
    if (!w_gives_quarks || convert_w_quarks(mass, mode, products, rng)) return true;
  }
  return false;
}

bool ChannelKinematics::convert_w_quarks(double mass, DecayMode mode, DecayProducts& products, Rng& rng) const {
  const QuarkConversion::Quarks quarks{products[0].id, products[1].id};
  const Vec4 w = products[0].p + products[1].p;
  const double w_mass = w.mass();
  DecayProducts others;
  for (std::size_t i = 2; i < products.size(); ++i) others.push_back(products[i]);

  // The pair makes one hadron if it is lighter than two that a light quark pair would give.
  const int light = (pdg::is_triplet(quarks[0]) ? 1 : -1) * (1 + rng.below(2));
  const double first_mass = particles_.sample_mass(flavours_.combine(quarks[0], -light, rng), rng);
  if (w_mass <
      first_mass + particles_.sample_mass(flavours_.combine(quarks[1], light, rng), rng) + config_.mass_margin) {
    const int hadron = flavours_.combine(quarks[0], quarks[1], rng);
    if (mode == DecayMode::weak_at_least_three || hadron == 0) return false;
    products = others;
    products.push_back({hadron, particles_.sample_mass(hadron, rng)});
    if (mass_sum(products) + config_.mass_margin >= mass) return false;
    distribute_in_phase_space(mass, products, rng);
    return true;
  }
  if (!convert_(quarks, w_mass, {2, static_cast<int>(most_decay_products - others.size())}, products, rng))
    return false;
  distribute_in_phase_space(w_mass, products, rng);
  for (DecayProduct& product : products) product.p = boost_from_rest(product.p, w, w_mass);
  for (const DecayProduct& other : others) products.push_back(other);
  return true;
}

}  // namespace dodona
