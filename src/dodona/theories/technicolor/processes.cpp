#include <fmt/format.h>

#include "dodona/process/fermion_pair.hpp"
#include "dodona/theories/technicolor/mixing.hpp"
#include "dodona/theories/technicolor/vertices.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

/// gamma, Z and the neutral technivectors, or W and the charged ones. The mixing has alpha_em at the technirho.
class ElectroweakMixing {
 public:
  ElectroweakMixing(const ProcessContext& context, bool is_charged)
      : couplings_(context.model.couplings),
        gauge_bosons_(is_charged ? 1 : 2),
        vectors_(context.model, is_charged
                                    ? std::vector{pdg::w_boson, techni::rho, techni::a}
                                    : std::vector{pdg::photon, pdg::z_boson, techni::rho0, techni::omega, techni::a0}) {
    const TechniVertices vertices(context.config.technicolor, couplings_);
    const std::vector<int>& ids = vectors_.ids();
    const double alpha_em = couplings_.alpha_em(square(context.model.particles.mass(ids[gauge_bosons_])));
    for (int i = 0; i < gauge_bosons_; ++i) {
      for (int j = gauge_bosons_; j < std::ssize(ids); ++j)
        vectors_.set_kinetic(i, j, vertices.kinetic_mixing(ids[i], ids[j], alpha_em));
    }
  }

  [[nodiscard]] const MixedVectors& vectors() const { return vectors_; }

  /// The coupling of a fermion to each field, in units of e.
  [[nodiscard]] MixedVectors::Matrix source(int fermion, Chirality chirality) const {
    MixedVectors::Matrix row = MixedVectors::Matrix::Zero(1, std::ssize(vectors_.ids()));
    for (int i = 0; i < gauge_bosons_; ++i) {
      const int boson = vectors_.ids()[i];
      row(0, i) =
          boson == pdg::photon ? Couplings::charge(fermion) : couplings_.gauge_coupling(boson, fermion, chirality);
    }
    return row;
  }

 private:
  const Couplings& couplings_;
  int gauge_bosons_;
  MixedVectors vectors_;
};

Subprocess mixed_fermion_pair(const ProcessContext& context, bool is_charged) {
  const FermionPair made(context, context.config.technicolor.fermions[is_charged ? 1 : 0], is_charged,
                         is_charged ? "technicolor.fermion_of_195" : "technicolor.fermion_of_194");
  const ElectroweakMixing mixing(context, is_charged);
  const auto terms = [=](const Kinematics& k, const FlavourPair& pair) {
    const MixedVectors::Matrix propagator = 4 * pi * k.alpha_em * mixing.vectors().at(k.s);
    return made.terms(k, pair, [&](Chirality in, Chirality out) -> Complex {
      return mixing.source(pair.first, in)
          .lazyProduct(propagator)
          .cwiseProduct(mixing.source(made.fermion(), out))
          .sum();
    });
  };
  Subprocess subprocess = made.subprocess(by_type(made.incoming()), terms);
  subprocess.layout.peaks = mixing.vectors().peaks();
  return subprocess;
}

/// Which states of a W or Z beside a technipion a subprocess makes.
enum class States : std::uint8_t { all, longitudinal, transverse };

struct TechniPair {
  int code;
  const char* name;
  std::array<int, 2> products;
  States states = States::all;
};

/// The weight for the products as they are listed, which the antiparticles have with the other chirality.
double pair_weight(const TechniPair& made, const TechniVertices& vertices, const ElectroweakMixing& mixing,
                   const Kinematics& k, int fermion) {
  const MixedVectors::Matrix propagator = std::sqrt(4 * pi * k.alpha_em) * mixing.vectors().at(k.s);
  const std::array<MixedVectors::Matrix, 2> sources{mixing.source(fermion, Chirality::left).lazyProduct(propagator),
                                                    mixing.source(fermion, Chirality::right).lazyProduct(propagator)};
  std::array<BosonPairCouplings, 2> sums;
  for (int i = 0; const int vector : mixing.vectors().ids()) {
    BosonPairCouplings couplings = vertices.to_bosons(vector, made.products, k.alpha_em);
    if (made.states == States::longitudinal) couplings = {couplings.pions};
    if (made.states == States::transverse) couplings.pions = 0;
    for (const int side : {0, 1}) sums[side].add(sources[side](0, i), couplings);
    ++i;
  }
  return vector_exchange(k, Chirality::left, sums[0].widths(point_of(k), made.products[0] == made.products[1])) +
         vector_exchange(k, Chirality::right, sums[1].widths(point_of(k), made.products[0] == made.products[1]));
}

Subprocess techni_pair(const ProcessContext& context, const TechniPair& made) {
  const ParticleTable& particles = context.model.particles;
  const auto [a, b] = made.products;
  const bool is_charged = particles.charge3(a) + particles.charge3(b) != 0;
  const std::array conjugates{particles.conjugate(a), particles.conjugate(b)};
  const bool has_both = !is_charged && a != conjugates[0] && a != -b;
  const ElectroweakMixing mixing(context, is_charged);
  const auto terms = [=, &model = context.model,
                      vertices = TechniVertices(context.config.technicolor, context.model.couplings)](
                         const Kinematics& k, const FlavourPair& pair) {
    const double weight = pair_weight(made, vertices, mixing, k, pair.first);
    const bool is_negative = is_charged && emitted_w(pair.first) < 0;
    Terms result;
    const auto add = [&](std::array<int, 2> ids) {
      result.push_back({weight * model.resonances.open_share(ids[0], ids[1]), {ids[0], ids[1]}, flows::annihilation});
    };
    if (!is_negative) add(made.products);
    if (is_negative || has_both) add(conjugates);
    return result;
  };
  return {by_type(is_charged ? charged_currents(context.model.couplings) : annihilating(Fermions::all)),
          terms,
          {.massive = {a == pdg::photon ? 0 : a, b}, .peaks = mixing.vectors().peaks()}};
}

/// Vector meson dominance: the coupling to the gauge bosons falls as M^2 / s.
ListedProcess single_vector(int code, const char* name, int id) {
  return {code, name, [id](const ProcessContext& context) {
            Subprocess subprocess = s_channel(context, id, Wings::cut);
            subprocess.terms = [mass2 = square(context.model.particles.mass(id)), plain = subprocess.terms](
                                   const Kinematics& k, const FlavourPair& pair) {
              Terms terms = plain(k, pair);
              for (Term& term : terms) term.weight *= square(mass2 / k.s);
              return terms;
            };
            return subprocess;
          }};
}

constexpr int techni_w = pdg::w_boson;
constexpr std::array<TechniPair, 19> techni_pairs{{
    {361, "W+ W-", {techni_w, -techni_w}},
    {362, "W_L+- pi_tc-+", {techni_w, -techni::pi}, States::longitudinal},
    {363, "pi_tc+ pi_tc-", {techni::pi, -techni::pi}},
    {364, "gamma pi_tc0", {pdg::photon, techni::pi0}},
    {365, "gamma pi'_tc0", {pdg::photon, techni::pi_prime}},
    {366, "Z0 pi_tc0", {pdg::z_boson, techni::pi0}},
    {367, "Z0 pi'_tc0", {pdg::z_boson, techni::pi_prime}},
    {368, "W_T+- pi_tc-+", {techni_w, -techni::pi}, States::transverse},
    {370, "W+- Z0", {techni_w, pdg::z_boson}},
    {371, "W_L+- pi_tc0", {techni_w, techni::pi0}, States::longitudinal},
    {372, "pi_tc+- Z_L0", {techni::pi, pdg::z_boson}, States::longitudinal},
    {373, "pi_tc+- pi_tc0", {techni::pi, techni::pi0}},
    {374, "gamma pi_tc+-", {pdg::photon, techni::pi}},
    {375, "Z_T0 pi_tc+-", {pdg::z_boson, techni::pi}, States::transverse},
    {376, "W_T+- pi_tc0", {techni_w, techni::pi0}, States::transverse},
    {377, "W+- pi'_tc0", {techni_w, techni::pi_prime}},
    {378, "gamma W+-", {pdg::photon, techni_w}},
    {379, "gamma Z0", {pdg::photon, pdg::z_boson}},
    {380, "Z0 Z0", {pdg::z_boson, pdg::z_boson}},
}};

}  // namespace

void list_technicolor(ProcessList& list) {
  list.insert(list.end(), {{149, "g g -> eta_tc",
                            [](const ProcessContext& context) {
                              return s_channel(context, techni::eta, Wings::cut,
                                               [](int a, int) { return a == pdg::gluon; });
                            }},
                           single_vector(191, "f fbar -> rho_tc0", techni::rho0),
                           single_vector(192, "f fbar' -> rho_tc+-", techni::rho),
                           single_vector(193, "f fbar -> omega_tc", techni::omega),
                           {194, "f fbar -> f' fbar', with technivectors",
                            [](const ProcessContext& context) { return mixed_fermion_pair(context, false); }},
                           {195, "f fbar' -> f'' fbar''', with technivectors",
                            [](const ProcessContext& context) { return mixed_fermion_pair(context, true); }}});
  for (const TechniPair& made : techni_pairs) {
    list.push_back(
        {made.code,
         fmt::format("f fbar{} -> {}, by technicolor", made.code >= 370 && made.code <= 378 ? "'" : "", made.name),
         [&made](const ProcessContext& context) { return techni_pair(context, made); }});
  }
}

}  // namespace dodona
