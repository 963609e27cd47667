#pragma once

#include <functional>
#include <limits>
#include <memory>

#include "dodona/core/failure.hpp"
#include "dodona/core/hooks.hpp"
#include "dodona/generator/fermion_pairing.hpp"
#include "dodona/settings/settings.hpp"

namespace dodona {

/// Showers, fragments and decays a record that a host builds itself. Each thread needs one of its own.
///
/// A record that is wrong throws `Error`, which names the entry. A system that has no outcome, such as one below
/// threshold, returns a `Failure`. Either leaves the record as it was.
class Hadronizer {
 public:
  /// `engine` gives uniform numbers from 0 to 1. Without one, the numbers follow from the seed of the settings.
  explicit Hadronizer(const Settings& settings = {}, std::function<double()> engine = {}, Hooks hooks = {});
  Hadronizer(Hadronizer&&) noexcept;
  Hadronizer& operator=(Hadronizer&&) noexcept;
  ~Hadronizer();

  /// Appends a particle or parton with this three-momentum, on its mass shell. Returns its index.
  int add(Record& record, int id, double px, double py, double pz);

  /// Gives colours to partons that stand in colour order: a string runs from one quark or diquark through gluons to
  /// the next, and gluons alone form a loop.
  void connect(Record& record, IndexRange partons) const;

  /// Showers two or more final entries in their rest frame, below a virtuality in GeV.
  void shower(Record& record, IndexRange partons, double largest_mass = std::numeric_limits<double>::infinity());

  /// These shower the final fermions of an e+e- generator, pair by pair, and leave its photons alone. Each fermion
  /// stands before an antifermion. For four, the result says whether their strings have reconnected.
  void shower_two_fermions(Record& record);
  bool shower_four_fermions(Record& record, const FourFermionAmplitudes& amplitudes = {});
  void shower_six_fermions(Record& record, const SixFermionOdds& odds = {});

  /// The same for q qbar g g or q qbar q' qbar', from a shower history that leads to them. Without a virtuality, the
  /// lighter of its two branchings sets the scale.
  void shower_four_partons(Record& record, double largest_mass = 0);

  /// Turns all final partons into primary hadrons.
  Failure fragment(Record& record);

  /// Decays one hadron or lepton into its direct products, if it is unstable.
  Failure decay(Record& record, int index);

  /// Fragments and decays everything, down to stable particles.
  Failure hadronize(Record& record);

 private:
  class Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace dodona
