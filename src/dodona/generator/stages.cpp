#include "dodona/generator/stages.hpp"

#include "dodona/pdf/fitted_set.hpp"

namespace dodona {

Stages::Stages(Config settings)
    : config(std::move(settings)),
      model(config, proton_set_lambda(config.pdf)),
      flavours(config.flavour, model.particles),
      scattering_shower(config.final_shower, shower_lambda(config.final_shower.lambda, false),
                        config.couplings.alpha_em_zero, model.particles),
      decay_shower(config.final_shower, shower_lambda(config.final_shower.lambda_in_decays, true),
                   config.couplings.alpha_em_zero, model.particles),
      system_shower(config, model, scattering_shower, decay_shower),
      hadronization_(config.strings, flavours, model.particles),
      decays_(config.decays, flavours, model.particles) {}

double Stages::shower_lambda(double own, bool in_decay) const {
  const LambdaSource source = config.couplings.lambda_source;
  const bool from_pdf = source == LambdaSource::pdf_everywhere || (source == LambdaSource::pdf && !in_decay);
  return from_pdf ? proton_set_lambda(config.pdf) : own;
}

Failure Stages::hadronize(Record& record, Workspace& workspace) const {
  const auto fragment_from = [&](int first) {
    return config.strings.on ? hadronization_(record, first, workspace.hadronization, workspace.rng) : Failure::none;
  };
  if (const Failure failure = fragment_from(0); failed(failure)) return failure;

  // A table that lets a particle decay into itself must not hang the run.
  constexpr int most_entries = 1'000'000;
  for (int index = 0; index < record.size(); ++index) {
    if (!record[index].is_final() || !decays_.is_unstable(record[index].id)) continue;
    const int first_product = record.size();
    const int colours_before = record.colour_end();
    if (first_product > most_entries) return Failure::decay_closed;
    if (const Failure failure = decays_(record, index, workspace.rng); failed(failure)) return failure;
    if (record.colour_end() == colours_before) continue;
    if (decays_.showers(record, index)) system_shower.shower_hadron_decay(record, index, workspace.tree, workspace.rng);
    if (const Failure failure = fragment_from(first_product); failed(failure)) return failure;
  }
  return Failure::none;
}

}  // namespace dodona
