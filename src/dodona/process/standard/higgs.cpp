// The Higgs boson alone, and with a W, Z, photon or b quark (manual 8.5.1).
#include "dodona/model/higgs_decays.hpp"
#include "dodona/model/higgs_loops.hpp"
#include "dodona/process/line_shapes.hpp"
#include "dodona/process/standard/families.hpp"
#include "dodona/process/standard/fermion_line.hpp"

namespace dodona {
namespace {

using pdg::h;
using pdg::z;

/// sigma = 16 pi Gamma(in) Gamma(out) / ((s - M^2)^2 + s Gamma^2). `entrance` gives that width over the number of spin
/// and colour states, and twice that for identical partons.
template <class Entrance>
Subprocess fusion(const ProcessContext& context, int higgs, std::vector<FlavourPairs> incoming, ColourFlow colours,
                  Entrance entrance) {
  const Model& model = context.model;
  const auto terms = [=, &model, widths = HiggsWidths(model, higgs)](const Kinematics& k, const FlavourPair& pair) {
    const MassScale scale{std::sqrt(k.s), k.alpha_s, k.alpha_em};
    return Terms{
        {8 * pi * entrance(widths, scale, pair.first) / scale.mass * running_shape(model, higgs, scale.mass).alone(),
         {},
         colours}};
  };
  return {std::move(incoming), terms, {.kind = Layout::Kind::resonance, .resonance = higgs}, Radiation::higgs_boson};
}

Subprocess from_fermions(const ProcessContext& context, int higgs) {
  return fusion(context, higgs,
                grouped(annihilating(Fermions::charged), [](const FlavourPair& pair) { return pair.first; }),
                flows::annihilation,
                [](const HiggsWidths& widths, const MassScale& scale, int id) { return widths.yukawa(id, scale) / 4; });
}

Subprocess higgs_from_gluons(const ProcessContext& context, int higgs) {
  return fusion(context, higgs, {{{pdg::gluon, pdg::gluon}}}, flows::gluons_to_singlet,
                [](const HiggsWidths& widths, const MassScale& scale, int) { return widths.gluons(scale) / 128; });
}

Subprocess higgs_from_photons(const ProcessContext& context, int higgs) {
  return fusion(context, higgs, {{{pdg::photon, pdg::photon}}}, {},
                [](const HiggsWidths& widths, const MassScale& scale, int) { return widths.photons(scale) / 2; });
}

Subprocess higgs_strahlung(const ProcessContext& context, int higgs, int vector) {
  const Model& model = context.model;
  const auto terms = [&model, higgs, vector, factor = neutral_higgs(model.higgs, higgs).factor(vector)](
                         const Kinematics& k, const FlavourPair& pair) {
    const int boson = vector == z ? z : emitted_w(pair.first);
    const double mass = model.particles.mass(boson);
    const double weight = 0.25 * per_angle(k) * square(k.alpha_em * factor * model.couplings.higgs_coupling(boson)) *
                          k.s * (2 + k.pt2 / square(k.mass[0])) *
                          std::norm(propagator(k.s, mass, model.resonances.nominal_width(boson))) *
                          line_factor(model, boson, k.mass[0]).alone() * line_factor(model, higgs, k.mass[1]).alone();
    Terms result;
    for (const Chirality chirality : chiralities)
      result.push_back({weight * square(model.couplings.gauge_coupling(boson, pair.first, chirality)),
                        {boson, higgs},
                        flows::annihilation,
                        chirality});
    return result;
  };
  return {.incoming = by_type(vector == z ? annihilating(Fermions::all) : charged_currents(model.couplings)),
          .terms = terms,
          .layout = {.massive = {vector, higgs}, .resonance = vector},
          .polarized = [](const Legs& legs, const std::array<ComplexVec4, 2>& e) {
            return std::norm(dot(FermionLine(legs, 1).current(), e[0]));
          }};
}

/// The mass of the quark counts in its coupling alone.
Subprocess with_bottom(const ProcessContext& context) {
  const auto terms = [&model = context.model](const Kinematics& k, const FlavourPair& pair) {
    const double yukawa = model.higgs.neutral[0].down * model.couplings.yukawa_coupling(pdg::bottom, k.s);
    const double shape = (square(square(k.mass[1])) + k.t * k.t) / (-k.s * k.u);
    return Terms{
        {per_angle(k) * k.alpha_s * k.alpha_em * square(yukawa) / 6 * shape * line_factor(model, h, k.mass[1]).alone(),
         {pair.first, h},
         flows::absorbed_gluon}};
  };
  return {{{{pdg::bottom, pdg::gluon}, {-pdg::bottom, pdg::gluon}}}, terms, {.massive = {0, h}}, Radiation::jets};
}

/// The triangle graphs of a virtual photon or Z (L. Bergstrom and G. Hulth, Nucl. Phys. B259 (1985) 137).
Subprocess with_photon(const ProcessContext& context) {
  const auto terms = [&model = context.model](const Kinematics& k, const FlavourPair& pair) {
    const HiggsLoops loops(model);
    const Complex photon = Couplings::charge(pair.first) * loops.photons(square(k.mass[1]), k.s) / k.s;
    const Complex heavy = loops.photon_and_z(square(k.mass[1]), k.s) *
                          propagator(k.s, model.particles.mass(z), model.resonances.nominal_width(z));
    double sum = 0;
    for (const Chirality chirality : chiralities)
      sum += std::norm(photon + model.couplings.z_coupling(pair.first, chirality) * heavy);
    const double vertex2 =
        square(k.alpha_em / (4 * pi * model.particles.mass(pdg::w_boson))) / model.couplings.sin2_theta_w();
    return Terms{{0.25 * per_angle(k) * square(k.alpha_em) * vertex2 * sum * 0.5 * k.s * (k.t * k.t + k.u * k.u) *
                      line_factor(model, h, k.mass[1]).alone(),
                  {pdg::photon, h},
                  flows::annihilation}};
  };
  return {by_type(annihilating(Fermions::all)), terms, {.massive = {0, h}, .resonance = z}, Radiation::jets};
}

}  // namespace

void list_higgs_boson(ProcessList& list, int id) {
  const auto with = [](int vector) {
    return [=](const ProcessContext& context, int higgs) { return higgs_strahlung(context, higgs, vector); };
  };
  list.insert(list.end(), {listed_higgs(id, {3, 151, 156}, "f fbar -> {}", from_fermions),
                           listed_higgs(id, {102, 152, 157}, "g g -> {}", higgs_from_gluons),
                           listed_higgs(id, {103, 153, 158}, "gamma gamma -> {}", higgs_from_photons),
                           listed_higgs(id, {24, 171, 176}, "f fbar -> Z0 {}", with(z)),
                           listed_higgs(id, {26, 172, 177}, "f fbar' -> W+- {}", with(pdg::w_boson))});
}

void list_higgs(ProcessList& list) {
  for (const auto family : {list_higgs_boson, list_higgs_jets_of, list_higgs_triplets_of}) family(list, h);
  list.insert(list.end(), {{32, "b g -> b h0", with_bottom}, {110, "f fbar -> gamma h0", with_photon}});
}

}  // namespace dodona
