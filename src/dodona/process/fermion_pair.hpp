#pragma once

#include "dodona/core/error.hpp"
#include "dodona/model/standard_decays.hpp"
#include "dodona/process/s_channel.hpp"

namespace dodona {

/// f fbar -> F Fbar for one flavour F, or f fbar' -> the doublet of F, from the amplitudes of its chiralities.
class FermionPair {
 public:
  FermionPair(const ProcessContext& context, int fermion, bool is_charged, const char* setting)
      : model_(context.model), is_charged_(is_charged), fermion_(fermion) {
    if (!is_standard_fermion(fermion) || (fermion % 10 > pdg::top && context.config.couplings.generations < 4))
      throw Error(context.config.origin_of(setting) + ": must be a quark or lepton");
    if (is_charged) fermion_ += fermion % 2;
  }

  /// Of a doublet, the upper one.
  [[nodiscard]] int fermion() const { return fermion_; }
  [[nodiscard]] FlavourPairs incoming() const {
    return is_charged_ ? charged_currents(model_.couplings) : annihilating(Fermions::all);
  }

  /// `amplitude(in, out)` holds the couplings and propagators. `flat` is a further weight.
  template <class Amplitude>
  [[nodiscard]] Terms terms(const Kinematics& k, const FlavourPair& pair, const Amplitude& amplitude,
                            double flat = 0) const {
    // The first product is always the upper one, which a W- makes as an antifermion.
    const int sign = is_charged_ ? pdg::sign(emitted_w(pair.first)) : 1;
    const std::array products{sign * fermion_, -sign * partner()};
    double weight = flat;
    for (const Chirality in : chiralities) {
      const SpinWidths out =
          vertex::vector_to_fermions(point_of(k), {amplitude(in, Chirality::left), amplitude(in, Chirality::right)});
      weight += vector_exchange(k, in, sign > 0 ? out : out.reversed());
    }
    weight *= (is_charged_ ? model_.couplings.mixing2(fermion_, partner()) : 1) / colour_average(fermion_);
    return {{weight * line_factors(model_, products, k), {products[0], products[1]}, flows::annihilation}};
  }

  [[nodiscard]] Subprocess subprocess(std::vector<FlavourPairs> incoming, Subprocess::TermsFunction terms) const {
    const auto massive = [&](int id) { return model_.resonances.is_known(id) ? id : 0; };
    return {
        std::move(incoming),
        std::move(terms),
        {.massive = {massive(fermion_), massive(-partner())}, .resonance = is_charged_ ? pdg::w_boson : pdg::z_boson},
        fermion_ < pdg::top ? Radiation::jets : Radiation::free};
  }

 private:
  [[nodiscard]] int partner() const { return is_charged_ ? fermion_ - 1 : fermion_; }

  const Model& model_;
  bool is_charged_;
  int fermion_;
};

}  // namespace dodona
