// A gamma*/Z or W with a jet or a photon (manual 8.4.2).
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/fermion_line.hpp"

namespace dodona {
namespace {

using pdg::g;
using pdg::gamma;

/// A fermion line with the heavy boson and a gluon or photon, which goes out or comes in.
struct Topology {
  int light;
  bool is_incoming;

  /// (s^2 / pi) d(sigma) / dt over alpha_em, for one chirality with a unit coupling to the heavy boson.
  [[nodiscard]] double strength(const Kinematics& k) const {
    const double mass2 = square(k.mass[1]);
    const double shape = is_incoming ? (k.s * k.s + k.u * k.u + 2 * mass2 * k.t) / (-k.s * k.u)
                                     : (k.t * k.t + k.u * k.u + 2 * mass2 * k.s) / (k.t * k.u);
    return shape * (light == gamma ? k.alpha_em : k.alpha_s * (is_incoming ? c_f / 8 : c_f));
  }

  /// The squared charge that the photon sees; with a W it has the radiation zero.
  [[nodiscard]] double charge2(const Kinematics& k, int fermion, int other) const {
    if (light != gamma) return 1;
    const double pole = is_incoming ? k.s : k.t;  // where the photon meets the first fermion
    return square((Couplings::charge(fermion) * k.u + Couplings::charge(other) * pole) / (k.u + pole));
  }

  [[nodiscard]] ColourFlow colours() const {
    if (light == g) return is_incoming ? flows::absorbed_gluon : flows::pair_to_gluon;
    return is_incoming ? flows::through : flows::annihilation;
  }

  /// The graphs with a W that emits the photon only change the factor on those without.
  [[nodiscard]] double polarized(const Legs& legs, const ComplexVec4& heavy) const {
    const FermionLine line(legs, is_incoming ? 2 : 1);
    const Vec4& p = legs.p[is_incoming ? 1 : 2];
    double sum = 0;
    for (const Vec4& e : polarizations(p))
      sum += std::norm(line.emitting(e, is_incoming ? -1 * p : p, heavy) + line.emitting(heavy, legs.p[3], e));
    return sum;
  }
};

Subprocess with_layout(Topology topology, int boson, std::vector<FlavourPairs> incoming,
                       Subprocess::TermsFunction terms) {
  return {.incoming = std::move(incoming),
          .terms = std::move(terms),
          .layout = {.massive = {0, boson}},
          .radiation = Radiation::jets,
          .polarized = [topology](const Legs& legs, const std::array<ComplexVec4, 2>& e) {
            return topology.polarized(legs, e[1]);
          }};
}

Subprocess with_gamma_z(const ProcessContext& context, Topology topology) {
  const Interference parts = context.config.process.gamma_z;
  const auto terms = [&model = context.model, parts, topology](const Kinematics& k, const FlavourPair& pair) {
    const double weight =
        per_angle(k) * k.alpha_em * topology.strength(k) * topology.charge2(k, pair.first, pair.first);
    const GammaZLine line(model, parts, k.mass[1]);
    Terms result;
    for (const Chirality chirality : chiralities) {
      result.push_back({weight * line.factor(pair.first, chirality).alone(),
                        {topology.is_incoming ? pair.first : topology.light, pdg::z_boson},
                        topology.colours(),
                        chirality});
    }
    return result;
  };
  const Fermions which = topology.light == g ? Fermions::quarks : Fermions::charged;
  Subprocess subprocess =
      with_layout(topology, pdg::z_boson,
                  by_type(topology.is_incoming ? with_boson(which, topology.light) : annihilating(which)), terms);
  subprocess.z_parts = parts;
  return subprocess;
}

FlavourPairs w_emitters(const ProcessContext& context, Topology topology) {
  const Model& model = context.model;
  FlavourPairs pairs;
  if (!topology.is_incoming) pairs = charged_currents(model.couplings);
  for (const int id : topology.is_incoming ? incoming_fermions(Fermions::all) : std::vector<int>()) {
    for (const Partner& partner : partners(id, model, context.config.process.top_partners))
      pairs.push_back({id, topology.light, partner.mixing2, {partner.id}});
  }
  std::erase_if(pairs, [&](const FlavourPair& pair) { return topology.light == g && !pdg::is_quark(pair.first); });
  return pairs;
}

/// What a magnetic moment kappa = 1 + eta of the W adds to f fbar' -> gamma W, in the units of `charge2` (K. O.
/// Mikaelian, M. A. Samuel and D. Sahdev, Phys. Rev. Lett. 43 (1979) 746).
double anomalous_charge2(const Kinematics& k, const FlavourPair& pair, double eta) {
  const double sum = k.t + k.u;
  const double squares = k.t * k.t + k.u * k.u;
  const double charge = (Couplings::charge(pair.first) * k.u + Couplings::charge(pair.second) * k.t) / sum;
  const double linear = Couplings::axial(pair.first) * charge * (k.t - k.u) / sum;
  const double quadratic = (k.t * k.u + squares * k.s / (4 * square(k.mass[1]))) / (2 * sum * sum);
  return eta * (linear + eta * quadratic) * k.t * k.u / (squares + 2 * square(k.mass[1]) * k.s);
}

Subprocess with_w(const ProcessContext& context, Topology topology) {
  const CompositenessConfig& anomalies = context.config.compositeness;
  const double eta =
      anomalies.contact != Contact::none && topology.light == gamma && !topology.is_incoming ? anomalies.w_moment : 0;
  const auto terms = [&model = context.model, topology, eta](const Kinematics& k, const FlavourPair& pair) {
    if (!has_room(k, pair, model.particles)) return Terms{};
    const int boson = emitted_w(pair.first);
    const double charge2 = topology.charge2(k, pair.first, topology.is_incoming ? pair.outgoing[0] : pair.second) +
                           (eta == 0 ? 0 : anomalous_charge2(k, pair, eta));
    return Terms{{per_angle(k) * k.alpha_em * square(model.couplings.w_coupling()) * topology.strength(k) * charge2 *
                      line_factor(model, boson, k.mass[1]).alone(),
                  {topology.is_incoming ? pair.outgoing[0] : topology.light, boson},
                  topology.colours(),
                  Chirality::left}};
  };
  const auto key = [topology](const FlavourPair& pair) {
    return std::tuple(emitted_w(pair.first), topology.light == g ? 0 : fermion_type(pair.first), heavy_partners(pair));
  };
  return with_layout(topology, pdg::w_boson, grouped(w_emitters(context, topology), key), terms);
}

}  // namespace

void list_single_bosons(ProcessList& list) {
  const auto add = [&](int code, const char* z_name, const char* w_name, Topology topology) {
    list.push_back({code, z_name, [=](const ProcessContext& context) { return with_gamma_z(context, topology); }});
    list.push_back({code + 1, w_name, [=](const ProcessContext& context) { return with_w(context, topology); }});
  };
  add(15, "q qbar -> g gamma*/Z0", "q qbar' -> g W+-", {g, false});
  add(19, "f fbar -> gamma gamma*/Z0", "f fbar' -> gamma W+-", {gamma, false});
  add(30, "q g -> q gamma*/Z0", "q g -> q' W+-", {g, true});
  add(35, "f gamma -> f gamma*/Z0", "f gamma -> f' W+-", {gamma, true});
}

}  // namespace dodona
