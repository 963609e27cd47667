// The decays of sparticles, and those of top quarks and Higgs bosons into them.
#include <fmt/format.h>
#include "dodona/core/error.hpp"
#include "dodona/theories/supersymmetry/radiative_decays.hpp"
#include "dodona/theories/supersymmetry/three_body.hpp"

namespace dodona {
namespace {

/// The code of manual 14.4 for channels whose rates follow from the MSSM.
constexpr int calculated_channel = 53;

int twice_spin_in_mssm(int id) {
  const int code = pdg::unsigned_id(id);
  if (pdg::is_sparticle(id)) return susy::is_sfermion(id) ? 0 : 1;
  return code < pdg::gluon ? 1 : code <= pdg::w_boson ? 2 : 0;
}

/// The sum over the colours of two products.
double colours_of(const ParticleTable& particles, int parent, int a, int b) {
  const int coloured = (particles.colour(a) != 0 ? 1 : 0) + (particles.colour(b) != 0 ? 1 : 0);
  if (coloured < 2) return 1;
  if (particles.colour(parent) == 0) return 3;
  return parent == pdg::gluino ? t_r : a == pdg::gluino || b == pdg::gluino ? c_f : 2;
}

double two_body_width(const Model& model, const SusyVertices& vertices, int parent, double mass, int a, int b) {
  const ParticleTable& particles = model.particles;
  // A boson stands before a fermion, and a sfermion after another boson.
  if (twice_spin_in_mssm(a) == 1 ? twice_spin_in_mssm(b) != 1 : twice_spin_in_mssm(b) != 1 && susy::is_sfermion(a))
    std::swap(a, b);
  const DecayPoint at{mass, {particles.mass(a), particles.mass(b)}};
  if (!at.is_open()) return 0;
  const int anti_a = particles.conjugate(a);
  const int anti_b = particles.conjugate(b);
  const bool has_vector = twice_spin_in_mssm(a) == 2;
  SpinWidths widths;
  if (twice_spin_in_mssm(parent) == 1) {
    widths = has_vector ? vertex::fermion_to_vector_and_fermion(at, vertices.gauge(b, parent, anti_a))
                        : vertex::fermion_to_scalar_and_fermion(at, vertices.yukawa(anti_b, parent, anti_a));
  } else if (twice_spin_in_mssm(a) == 1) {
    widths = vertex::scalar_to_fermions(at, vertices.yukawa(anti_a, anti_b, parent));
  } else if (has_vector) {
    widths = vertex::scalar_to_vector_and_scalar(at, vertices.gauge_scalars(b, parent, anti_a));
  } else {
    widths = vertex::scalar_to_scalars(at, std::abs(susy::is_sfermion(a) ? vertices.trilinear(b, anti_a, parent)
                                                                         : vertices.trilinear(b, parent, anti_a)));
  }
  return colours_of(particles, parent, a, b) * (a == b ? 0.5 : 1) * widths.total();
}

bool exists(int id) {
  return !susy::is_sfermion(id) || pdg::unsigned_id(id) / susy::first <= susy::states_of(susy::fermion_of(id));
}

/// A chargino that is barely heavier than a neutralino gives a pion, and no pair of light quarks (C.-H. Chen, M. Drees
/// and J. F. Gunion, Phys. Rev. D55 (1997) 330).
double pion_width(const Model& model, const SusyVertices& vertices, int chargino, int neutralino) {
  constexpr double decay_constant = 0.1304;
  const ParticleTable& particles = model.particles;
  const double mass = particles.mass(chargino);
  const double lighter = particles.mass(neutralino);
  const Chiral current = vertices.gauge(neutralino, chargino, -pdg::w_boson);
  const Complex pion = 0.5 * decay_constant * vertices.gauge(pdg::up, pdg::down, pdg::w_boson).left *
                       std::sqrt(model.couplings.mixing2(pdg::up, pdg::down)) / square(particles.mass(pdg::w_boson));
  return vertex::fermion_to_scalar_and_fermion({mass, {particles.mass(pdg::pion), lighter}},
                                               pion * Chiral{mass * current.right - lighter * current.left,
                                                             mass * current.left - lighter * current.right})
      .total();
}

class SparticleWidths {
 public:
  SparticleWidths(const Config& config, const Model& model, int parent)
      : config_(config.susy),
        model_(model),
        parent_(parent),
        scale_(model.resonances.at(model.particles.mass(parent))),
        vertices_(model, parent) {}

  /// It may replace the products of the channel by hadrons.
  double operator()(DecayChannel& channel) const {
    const auto& products = channel.products;
    if (!channel.exists() || !std::ranges::all_of(products, exists)) return 0;
    if (products[0] == pdg::gravitino) return to_gravitino(products[1]);
    if (products.size() == 3) return to_three(channel);
    if (products[1] == pdg::photon) return radiative_width(model_, vertices_, scale_, parent_, products[0]);
    if (parent_ == susy::sfermion(pdg::top, 0) && products[0] == susy::neutralinos[0] && products[1] == pdg::charm)
      return stop_to_charm_width(model_);
    return two_body_width(model_, vertices_, parent_, scale_.mass, products[0], products[1]);
  }

 private:
  [[nodiscard]] double to_gravitino(int particle) const {
    const double room = 1 - square(model_.particles.mass(particle) / scale_.mass);
    if (!config_.has_gravitino || model_.particles.mass(particle) + 1e-9 * config_.gravitino_mass >= scale_.mass)
      return 0;
    return vertices_.goldstino(parent_, particle) * std::pow(scale_.mass, 5) * std::pow(room, 4) /
           (48 * pi * square(1e-9 * config_.gravitino_mass * config_.planck_mass));
  }

  double to_three(DecayChannel& channel) const {
    const std::array products{channel.products[0], channel.products[1], channel.products[2]};
    if (susy::is_sfermion(parent_))
      throw Error(fmt::format("the three-body decay {} of {} is not available; set MDME({},1) = -1", channel.number,
                              model_.particles.name(parent_), channel.number));
    // Below this, two light quarks cannot fragment.
    constexpr double lightest_string = 1.5;
    const double gap = scale_.mass - model_.particles.mass(products[0]);
    if (!pdg::is_sparticle(products[0]) || !pdg::is_quark(products[1]) ||
        gap > lightest_string + ConstituentMasses()(products[1]) + ConstituentMasses()(products[2]) -
                  2 * ConstituentMasses()(pdg::up))
      return ThreeFermions(model_, vertices_, parent_, products).width();
    if (!susy::is_chargino(parent_) || !susy::is_neutralino(products[0]) || products[2] != pdg::up) return 0;
    channel.products = {products[0], pdg::pion};
    return pion_width(model_, vertices_, parent_, products[0]);
  }

  const SusyConfig& config_;
  const Model& model_;
  int parent_;
  MassScale scale_;
  SusyVertices vertices_;
};

}  // namespace

void calculate_sparticle_decays(const Config& config, Model& model) {
  for (const Species& species : model.particles.all()) {
    if (!pdg::is_sparticle(species.id) || species.has_slha_decays || species.is_added) continue;
    const SparticleWidths width_of(config, model, species.id);
    std::vector<DecayChannel> channels(model.particles.channels(species).begin(),
                                       model.particles.channels(species).end());
    double total = 0;
    for (DecayChannel& channel : channels) total += channel.branching_ratio = width_of(channel);
    const bool is_forced = config.susy.forces_photon && species.id == susy::neutralinos[1];
    for (DecayChannel& channel : channels) {
      const bool is_radiative = channel.products[0] == susy::neutralinos[0] && channel.products[1] == pdg::photon;
      channel.branching_ratio = is_forced ? (is_radiative ? 1 : 0) : total > 0 ? channel.branching_ratio / total : 0;
    }
    model.particles.set_decays(species.id, total, channels);
  }
}

void distribute_sparticle_decay(const Model& model, const Particle& parent, const DecayChannel& channel,
                                DecayProducts& products, Rng& rng) {
  if (!model.superpartners || channel.matrix_element != calculated_channel || products.size() != 3) {
    distribute_in_phase_space(parent.mass, products, rng);
    return;
  }
  const SusyVertices vertices(model, parent.id);
  ThreeFermions(model, vertices, parent.id, {products[0].id, products[1].id, products[2].id})
      .distribute(parent.mass, products, rng);
}

void add_sparticle_channels(const Model& model, DecayRules& rules) {
  if (!model.superpartners || pdg::is_sparticle(rules.id)) return;
  const auto has_sparticle = [](const ResonanceChannel& channel) { return pdg::is_sparticle(channel.products[0]); };
  const auto into_sparticles = [&model, id = rules.id, vertices = SusyVertices(model, rules.id)](
                                   const ResonanceChannel& channel, double mass) {
    return std::ranges::all_of(channel.products, exists)
               ? two_body_width(model, vertices, id, mass, channel.products[0], channel.products[1])
               : 0;
  };
  rules.width = [=, plain = rules.width](const ResonanceChannel& channel, const MassScale& scale) {
    return has_sparticle(channel) ? into_sparticles(channel, scale.mass) : plain(channel, scale);
  };
  if (rules.spins) {
    rules.spins = [=, plain = rules.spins](const ResonanceChannel& channel, const MassScale& scale) {
      return has_sparticle(channel) ? SpinWidths{{0, 0, into_sparticles(channel, scale.mass), 0, 0}}
                                    : plain(channel, scale);
    };
  }
  rules.knows = [=, plain = rules.knows](const ResonanceChannel& channel) {
    return has_sparticle(channel) || plain(channel);
  };
}

}  // namespace dodona
