// The resonances of a card. The spins of the three particles choose the form of a vertex (docs/new_physics.md).
#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

using Form = std::function<SpinWidths(const DecayPoint&, const Chiral&)>;

int twice_spin_of(int id, const Config& config) {
  const int code = pdg::unsigned_id(id);
  if (pdg::is_quark(id) || pdg::is_lepton(id)) return 1;
  if (code >= pdg::gluon && code <= pdg::w_boson) return 2;
  if (code == pdg::higgs || (code >= pdg::heavy_higgs && code <= pdg::charged_higgs)) return 0;
  const auto added = std::ranges::find(config.added_resonances, code, &AddedResonance::id);
  if (added == config.added_resonances.end())
    throw Error(fmt::format("{} is no quark, lepton, gauge boson, Higgs boson or added resonance", id));
  return added->twice_spin;
}

template <class Coupling>
Form single(SpinWidths (*form)(const DecayPoint&, Coupling)) {
  return [form](const DecayPoint& at, const Chiral& coupling) { return form(at, coupling.left.real()); };
}

/// By twice the spins of the parent and its products, as three digits. Empty if there is none.
Form form_of(int spins, bool has_gauge_boson) {
  switch (spins) {
    case 0: return single(vertex::scalar_to_scalars);
    case 11: return vertex::scalar_to_fermions;
    case 20: return has_gauge_boson ? Form() : single(vertex::scalar_to_vector_and_scalar);
    case 22: return single(has_gauge_boson ? vertex::scalar_to_gauge_bosons : vertex::scalar_to_vectors);
    case 101: return vertex::fermion_to_scalar_and_fermion;
    case 121: return has_gauge_boson ? vertex::magnetic_transition : vertex::fermion_to_vector_and_fermion;
    case 200: return single(vertex::vector_to_scalars);
    case 211: return vertex::vector_to_fermions;
    case 220:
      if (!has_gauge_boson) return single(vertex::vector_to_vector_and_scalar);
      return
          [](const DecayPoint& at, const Chiral& c) { return vertex::vector_to_gauge_boson_and_scalar(at, 0, c.left); };
    case 222: return has_gauge_boson ? Form() : single(vertex::vector_to_vectors);
    case 411: return single(vertex::tensor_to_fermions);
    case 422: return single(vertex::tensor_to_vectors);
    default: return {};
  }
}

/// For a vertex with the colour structure delta or T^a; 0 if there is none.
double colour_sum(int parent, int a, int b) {
  if (a > b) std::swap(a, b);
  if (parent == 0) return a == -b ? (a == 0 ? 1 : 3) : a == 2 ? 8 : 0;
  if (parent == 1) return a == 0 && b == 1 ? 1 : a == 1 && b == 2 ? c_f : 0;
  return a == -1 && b == 1 ? t_r : a == 0 && b == 2 ? 1 : 0;
}

std::function<SpinWidths(const DecayPoint&)> vertex_of(const AddedResonance& parent,
                                                       const AddedResonance::Vertex& given, const Config& config,
                                                       const ParticleTable& particles) {
  const auto [a, b] = given.products;
  const std::array spins{twice_spin_of(a, config), twice_spin_of(b, config)};
  const bool is_reversed = spins[0] == spins[1] ? a < 0 && b > 0 : spins[0] == 1 || (spins[0] == 0 && spins[1] == 2);
  const auto is_massless = [](int id) { return id == pdg::gluon || id == pdg::photon; };
  const int digits = 100 * parent.twice_spin + (is_reversed ? 10 * spins[1] + spins[0] : 10 * spins[0] + spins[1]);
  const Form form = form_of(digits, is_massless(a) || is_massless(b));
  if (!form) throw Error("there is no vertex for these spins");
  const double factor =
      colour_sum(particles.colour(parent.id), particles.colour(a), particles.colour(b)) * (a == b ? 0.5 : 1);
  if (factor == 0) throw Error("there is no vertex for these colours");
  const bool is_chiral = parent.twice_spin < 4 && (spins[0] == 1 || spins[1] == 1);
  if (given.couplings.size() > 1 && !is_chiral) throw Error("this vertex has one coupling");
  return [=, coupling = Chiral{given.couplings.front(), given.couplings.back()}](const DecayPoint& at) {
    return factor * (is_reversed ? form(at.reversed(), coupling).reversed() : form(at, coupling));
  };
}

}  // namespace

void added_decays(const Config& config, const Model& model, DecayList& list) {
  for (const AddedResonance& resonance : config.added_resonances) {
    if (resonance.vertices.empty()) throw Error(fmt::format("the resonance {} needs a resonance.vertex", resonance.id));
    std::vector<std::function<SpinWidths(const DecayPoint&)>> vertices;
    for (const AddedResonance::Vertex& given : resonance.vertices) {
      try {
        vertices.push_back(vertex_of(resonance, given, config, model.particles));
      } catch (const Error& error) {
        throw Error(fmt::format("{}: {}", given.origin, error.what()));
      }
    }
    const int first = model.particles[resonance.id].first_channel;
    list.push_back(
        rules_of(resonance.id, resonance.twice_spin, [=](const ResonanceChannel& channel, const MassScale& scale) {
          return vertices.at(channel.number - first)(channel.at(scale));
        }));
  }
}

}  // namespace dodona
