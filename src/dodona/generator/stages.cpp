#include "dodona/generator/stages.hpp"

namespace dodona {

Stages::Stages(Config settings, Hooks user_hooks)
    : config(std::move(settings)),
      hooks(std::move(user_hooks)),
      proton_set(config),
      model(config, proton_set.lambda4),
      flavours(config, model.particles),
      system_shower(config, model, shower_lambda(config.final_shower.lambda, false),
                    shower_lambda(config.final_shower.lambda_in_decays, true)),
      has_heavy_partons_(config.susy.r_hadrons ||
                         std::ranges::any_of(model.particles.all(),
                                             [&](const Species& species) {
                                               return species.colour != 0 && species.is_resonance() &&
                                                      !config.resonances.lets_decay(species.may_decay);
                                             })),
      resonance_decays_(config, model),
      hadronization_(config, flavours, model.particles),
      bose_einstein_(config.bose_einstein, model),
      decays_(config, hooks, flavours.without_string(), model.particles) {}

double Stages::shower_lambda(double own, bool in_decay) const {
  const LambdaSource source = config.couplings.lambda_source;
  const bool from_pdf = source == LambdaSource::pdf_everywhere || (source == LambdaSource::pdf && !in_decay);
  return from_pdf ? proton_set.lambda4 : own;
}

/// First order, with a Lambda that counts four flavours where it comes from the proton set.
AlphaS Stages::initial_shower_coupling() const {
  return {config.initial_shower.coupling == SpacelikeCoupling::fixed ? AlphaSOrder::fixed : AlphaSOrder::first,
          shower_lambda(config.initial_shower.lambda, false),
          config.couplings.lambda_source == LambdaSource::own ? config.couplings.lambda_flavours : 4,
          config.couplings.fixed_alpha_s, model.particles};
}

bool Stages::conserves() const {
  return config.fragmentation != FragmentationModel::independent || conserves_all(config.independent.conservation);
}

Failure Stages::fragment(Record& record, Workspace& workspace) const {
  if (const Failure failure = bind_sparticles(record, 0, workspace); failed(failure)) return failure;
  return hadronization_(record, 0, config.fragmentation, workspace.hadronization, workspace.rng);
}

Failure Stages::collapse_clusters(Record& record, Workspace& workspace) const {
  return hadronization_.collapse_clusters(record, 0, workspace.hadronization, workspace.rng);
}

Failure Stages::decay(Record& record, int index, Workspace& workspace) const {
  if (!record[index].is_final() || !decays_.is_unstable(record[index].id)) return Failure::none;
  const int first_product = record.size();
  const int colours_before = record.colour_end();
  if (const Failure failure = decays_(record, index, workspace.rng); failed(failure)) return failure;
  if (record.colour_end() == colours_before) return Failure::none;
  if (decays_.showers(record, index)) system_shower.shower_daughters(record, index, workspace.showers, workspace.rng);
  const FragmentationModel fragmentation =
      config.decays.mode == Decays::as_jets ? config.fragmentation : FragmentationModel::string;
  return hadronization_(record, first_product, fragmentation, workspace.hadronization, workspace.rng);
}

Failure Stages::decay_all(Record& record, bool only_prompt, Workspace& workspace) const {
  // A table that lets a particle decay into itself must not hang the run.
  constexpr int most_entries = 1'000'000;
  std::vector<int>& unstable = workspace.unstable;
  for (int index = 0; index < record.size();) {
    // One generation is listed first, which needs no branch that is hard to predict.
    if (std::ssize(unstable) < record.size()) unstable.resize(2 * static_cast<std::size_t>(record.size()));
    std::size_t count = 0;
    for (; index < record.size(); ++index) {
      unstable[count] = index;
      count += static_cast<std::size_t>(record[index].is_final()) &
               static_cast<std::size_t>(decays_.is_unstable(record[index].id));
    }
    for (const int parent : std::span(unstable).first(count)) {
      if (only_prompt && !bose_einstein_.is_prompt(record[parent].id)) continue;
      if (const Failure failure = decay(record, parent, workspace); failed(failure)) return failure;
    }
    if (record.size() > most_entries) return Failure::decay_closed;
  }
  return Failure::none;
}

Failure Stages::hadronize(Record& record, Workspace& workspace) const {
  if (const Failure failure = fragment(record, workspace); failed(failure)) return failure;
  for (int index = 0; config.susy.r_hadrons && index < record.size(); ++index) {
    if (const Failure failure = decay_r_hadron(record, index, workspace); failed(failure)) return failure;
  }
  if (bose_einstein_.is_on()) {
    if (const Failure failure = decay_all(record, true, workspace); failed(failure)) return failure;
    bose_einstein_(record, workspace.rng);
  }
  return decay_all(record, false, workspace);
}

}  // namespace dodona
