#include "dodona/generator/hadronizer.hpp"

#include <fmt/format.h>

#include "dodona/core/colour_chain.hpp"
#include "dodona/core/error.hpp"
#include "dodona/generator/fermion_showers.hpp"
#include "dodona/generator/record_checks.hpp"
#include "dodona/generator/stages.hpp"

namespace dodona {

class Hadronizer::Implementation {
 public:
  Implementation(const Settings& settings, std::function<double()> engine, Hooks hooks)
      : stages(settings.config(), std::move(hooks)), engine_(std::move(engine)) {
    workspace.rng.reset(stages.config.seed, 0);
  }

  /// Each call of the host starts on fresh numbers of its engine, which it may have seeded anew.
  Rng& rng() {
    if (engine_) workspace.rng.draw_from(engine_);
    return workspace.rng;
  }

  template <class Step>
  Failure try_on(Record& record, const Step& step) {
    constexpr int most_tries = 20;
    rng();
    Record& trial = workspace.parton_level;
    Failure failure = Failure::none;
    for (int tries = 0; tries < most_tries; ++tries) {
      trial = record;
      failure = step(trial);
      if (!failed(failure) && stages.conserves()) failure = check_balance(record, trial, stages.model.particles);
      if (failed(failure)) continue;
      std::swap(record, trial);
      break;
    }
    return failure;
  }

  /// Leaves the record as it was if `step` throws.
  template <class Step>
  void change(Record& record, const Step& step) {
    rng();
    step(stages, workspace.parton_level = record, workspace);
    std::swap(record, workspace.parton_level);
  }

  const Stages stages;
  Workspace workspace;

 private:
  std::function<double()> engine_;
};

Hadronizer::Hadronizer(const Settings& settings, std::function<double()> engine, Hooks hooks)
    : implementation_(std::make_unique<Implementation>(settings, std::move(engine), std::move(hooks))) {}
Hadronizer::Hadronizer(Hadronizer&&) noexcept = default;
Hadronizer& Hadronizer::operator=(Hadronizer&&) noexcept = default;
Hadronizer::~Hadronizer() = default;

int Hadronizer::add(Record& record, int id, double px, double py, double pz) {
  const ParticleTable& particles = implementation_->stages.model.particles;
  if (particles.find(id) == nullptr) throw Error(fmt::format("there is no particle with code {}", id));
  if (!std::isfinite(px * px + py * py + pz * pz)) throw Error("a momentum is not a finite number");
  const double mass = particles.sample_mass(id, implementation_->rng());
  return record.add({.id = id, .p = on_shell({px, py, pz, 0}, mass), .mass = mass});
}

void Hadronizer::connect(Record& record, IndexRange partons) const {
  const ParticleTable& particles = implementation_->stages.model.particles;
  check_entries(record, partons, particles);
  Record connected = record;
  if (!connect_in_order(connected, partons, [&](int id) { return particles.colour(id); })) {
    throw Error(fmt::format("entries {} to {} form no colour singlets; {}", partons.first, partons.last - 1,
                            colour_order_rule));
  }
  record = connected;
}

void Hadronizer::shower(Record& record, IndexRange partons, double largest_mass) {
  Implementation& self = *implementation_;
  check_entries(record, partons, self.stages.model.particles);
  check_colours(record, self.stages.model.particles);
  if (partons.size() < 2 || partons.size() > static_cast<int>(most_initiators) || !(largest_mass >= 0)) {
    throw Error(fmt::format("a shower needs 2 to {} entries, and a virtuality of 0 or more", most_initiators));
  }
  double masses = 0;
  for (int index = partons.first; index < partons.last; ++index) masses += record[index].mass;
  if (record.momentum(partons).mass() <= masses * (1 + 1e-9)) return;
  self.stages.system_shower.shower_partons(record, partons, largest_mass, self.workspace.showers, self.rng());
}

void Hadronizer::shower_two_fermions(Record& record) { implementation_->change(record, dodona::shower_two_fermions); }

bool Hadronizer::shower_four_fermions(Record& record, const FourFermionAmplitudes& amplitudes) {
  bool is_reconnected = false;
  implementation_->change(record, [&](const Stages& stages, Record& trial, Workspace& workspace) {
    is_reconnected = dodona::shower_four_fermions(stages, amplitudes, trial, workspace);
  });
  return is_reconnected;
}

void Hadronizer::shower_six_fermions(Record& record, const SixFermionOdds& odds) {
  implementation_->change(record, [&](const Stages& stages, Record& trial, Workspace& workspace) {
    dodona::shower_six_fermions(stages, odds, trial, workspace);
  });
}

void Hadronizer::shower_four_partons(Record& record, double largest_mass) {
  implementation_->change(record, [&](const Stages& stages, Record& trial, Workspace& workspace) {
    dodona::shower_four_partons(stages, largest_mass, trial, workspace);
  });
}

Failure Hadronizer::fragment(Record& record) {
  Implementation& self = *implementation_;
  check_colours(record, self.stages.model.particles);
  return self.try_on(record, [&](Record& trial) { return self.stages.fragment(trial, self.workspace); });
}

Failure Hadronizer::decay(Record& record, int index) {
  Implementation& self = *implementation_;
  check_entries(record, IndexRange::only(index), self.stages.model.particles);
  check_decay(record, index, self.stages.model.particles);
  return self.try_on(record, [&](Record& trial) { return self.stages.decay(trial, index, self.workspace); });
}

Failure Hadronizer::hadronize(Record& record) {
  Implementation& self = *implementation_;
  check_colours(record, self.stages.model.particles);
  for (int index = 0; index < record.size(); ++index) check_decay(record, index, self.stages.model.particles);
  return self.try_on(record, [&](Record& trial) { return self.stages.hadronize(trial, self.workspace); });
}

}  // namespace dodona
