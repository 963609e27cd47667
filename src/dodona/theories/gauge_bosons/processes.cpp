#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/fermion_line.hpp"
#include "dodona/theories/gauge_bosons/vertices.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

using Bosons = SmallVector<int, 3>;

Bosons bosons_of(NeutralBosons option) {
  using enum NeutralBosons;
  Bosons bosons;
  if (option == photon || option == photon_and_z || option == photon_and_z_prime || option == all)
    bosons.push_back(pdg::photon);
  if (option == z || option == photon_and_z || option >= z_and_z_prime) bosons.push_back(pdg::z_boson);
  if (option == z_prime || option >= photon_and_z_prime) bosons.push_back(dodona::z_prime);
  return bosons;
}

/// The decays of W W or W Z follow their vertex, or that of a scalar if the term has no chirality.
double boson_pair_angles(const Legs& legs, const std::array<ComplexVec4, 2>& e) {
  if (legs.chirality == Chirality::any) return std::norm(dot(e[0], e[1]));
  return std::norm(dot(FermionLine(legs, 1).current(), three_vectors(e[0], legs.p[2], e[1], legs.p[3])));
}

/// The channels of Z' or W', from the sum of several bosons.
class Exchanges {
 public:
  Exchanges(const ProcessContext& context, int id, Bosons bosons)
      : model_(context.model),
        vertices_(context.config, context.model),
        id_(id),
        bosons_(bosons),
        scalar_share_(context.config.gauge_bosons.scalar_share[id == z_prime ? 0 : 1]) {}

  Terms operator()(const Kinematics& k, const FlavourPair& pair) const {
    const MassScale scale = scale_of(k);
    SmallVector<Chiral, 3> sources;
    for (const int boson : bosons_) {
      const Complex line = boson == pdg::photon
                               ? 1 / k.s
                               : model_.resonances.width_factor(boson) * running_propagator(model_, boson, scale);
      sources.push_back(4 * pi * k.alpha_em * line * vertices_.to_fermion(boson, pair.first));
    }
    const int resonance = id_ == w_prime ? pdg::sign(emitted_w(pair.first)) * id_ : id_;
    Terms terms;
    for (const ResonanceChannel& channel : model_.resonances.channels(id_)) {
      const double open = model_.resonances.decays(id_) ? channel.open_for(resonance).alone() : 1;
      if (open == 0) continue;
      const auto add = [&](double weight, Chirality chirality) {
        if (weight > 0) terms.push_back({open * weight, {}, flows::annihilation, chirality, resonance, &channel});
      };
      const std::array outs{widths(sources, Chirality::left, channel, scale, resonance),
                            widths(sources, Chirality::right, channel, scale, resonance)};
      const std::array weights{vector_exchange(k, Chirality::left, outs[0]),
                               vector_exchange(k, Chirality::right, outs[1])};
      if (!std::ranges::all_of(channel.products, pdg::is_weak_boson)) {
        add(weights[0] + weights[1], Chirality::any);
        continue;
      }
      for (const int i : {0, 1}) add((1 - scalar_share_) * weights[i], chiralities[i]);
      add(scalar_share_ * vector_exchange(k, Chirality::left, (outs[0] + outs[1]).isotropic(2)), Chirality::any);
    }
    return terms;
  }

 private:
  [[nodiscard]] SpinWidths widths(const SmallVector<Chiral, 3>& sources, Chirality chirality,
                                  const ResonanceChannel& channel, const MassScale& scale, int resonance) const {
    Chiral sum{};
    for (std::size_t i = 0; i < bosons_.size(); ++i) {
      const Chiral part = part_of(sources[i], chirality) * vertices_.to_channel(bosons_[i], channel, scale.mass);
      sum = {sum.left + part.left, sum.right + part.right};
    }
    const SpinWidths out = GaugeVertices::widths(channel, scale, sum);
    return resonance > 0 ? out : out.reversed();
  }

  const Model& model_;
  GaugeVertices vertices_;
  int id_;
  Bosons bosons_;
  double scalar_share_;
};

Subprocess new_boson(const ProcessContext& context, int id) {
  const Bosons bosons = id == z_prime ? bosons_of(context.config.gauge_bosons.interference) : Bosons{id};
  const GaugeVertices vertices(context.config, context.model);
  const auto key = [&](const FlavourPair& pair) {
    const Chiral coupling = vertices.to_fermion(id, pair.first);
    return std::tuple(fermion_type(pair.first), coupling.left.real(), coupling.right.real());
  };
  Subprocess subprocess{
      grouped(id == z_prime ? annihilating(Fermions::all) : charged_currents(context.model.couplings), key),
      Exchanges(context, id, bosons),
      {.kind = Layout::Kind::resonance, .resonance = id, .keeps_wings = true},
      Radiation::vector_boson,
      boson_pair_angles};
  for (const int boson : bosons) {
    if (bosons[0] != id)
      subprocess.layout.peaks.push_back({context.model.particles.mass(boson), peak_width(context.model, boson)});
  }
  return subprocess;
}

}  // namespace

void list_gauge_bosons(ProcessList& list) {
  list.push_back(
      {141, "f fbar -> gamma*/Z0/Z'0", [](const ProcessContext& context) { return new_boson(context, z_prime); }});
  list.push_back({142, "f fbar' -> W'+-", [](const ProcessContext& context) { return new_boson(context, w_prime); }});
  list.push_back({144, "f fbar' -> R0", [](const ProcessContext& context) {
                    Subprocess subprocess = s_channel(context, horizontal_boson, Wings::kept);
                    subprocess.radiation = Radiation::vector_boson;
                    return subprocess;
                  }});
}

}  // namespace dodona
