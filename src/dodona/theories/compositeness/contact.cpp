// Contact terms in fermion pairs (manual 8.6.5; E. Eichten, I. Hinchliffe, K. Lane and C. Quigg, Rev. Mod. Phys. 56
// (1984) 579).
#include "dodona/theories/compositeness/contact.hpp"

#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/process/fermion_pair.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

Subprocess contact_pair(const ProcessContext& context, bool is_charged) {
  const Model& model = context.model;
  const CompositenessConfig& config = context.config.compositeness;
  const int boson = is_charged ? pdg::w_boson : pdg::z_boson;
  const FermionPair made(context, config.fermions[is_charged ? 1 : 0], is_charged,
                         is_charged ? "compositeness.fermion_of_166" : "compositeness.fermion_of_165");
  const auto terms = [=, &model](const Kinematics& k, const FlavourPair& pair) {
    const Complex heavy = propagator(k.s, model.particles.mass(boson), model.resonances.nominal_width(boson));
    const double photon = is_charged ? 0 : Couplings::charge(pair.first) * Couplings::charge(made.fermion()) / k.s;
    const double contact = is_composite(config, pair.first) && is_composite(config, pair.second)
                               ? 4 * pi * config.sign / square(config.scale)
                               : 0;
    const bool flips = config.contact >= Contact::flipping_light;
    const auto amplitude = [&](Chirality in, Chirality out) {
      const double gauge = model.couplings.gauge_coupling(boson, pair.first, in) *
                           model.couplings.gauge_coupling(boson, made.fermion(), out);
      const bool has_contact = !flips && !is_charged && in == Chirality::left && out == Chirality::left;
      return 4 * pi * k.alpha_em * (photon + gauge * heavy) + (has_contact ? contact : 0);
    };
    // The operator that flips helicity holds a right-handed up-type quark. A neutral pair also has its conjugate.
    const double flipping = !flips ? 0 : is_charged ? 0.25 : pair.first % 2 == 0 ? 0.5 : 0;
    return made.terms(k, pair, amplitude, flipping * per_angle(k) * square(contact * k.s / (4 * pi)));
  };
  const auto key = [&](const FlavourPair& pair) {
    return std::pair(fermion_type(pair.first), is_composite(config, pair.first) && is_composite(config, pair.second));
  };
  return made.subprocess(grouped(made.incoming(), key), terms);
}

}  // namespace

void list_contact(ProcessList& list) {
  list.push_back({165, "f fbar -> f' fbar', with contact terms",
                  [](const ProcessContext& context) { return contact_pair(context, false); }});
  list.push_back({166, "f fbar' -> f'' fbar''', with contact terms",
                  [](const ProcessContext& context) { return contact_pair(context, true); }});
}

}  // namespace dodona
