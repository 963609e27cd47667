// The cost of whole events, and of start-up.
#include <cmath>

#include "cards.hpp"
#include "dodona/core/rng.hpp"

namespace dodona {
namespace {

Generator generator_of(const char* card) { return Generator(settings_of(card)); }

void start_up(benchmark::State& state, const char* card) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(generator_of(card));
}

void generate(benchmark::State& state, const char* card) {
  Worker worker(generator_of(card));
  Event event;
  for (std::int64_t number = 0; state.KeepRunning(); ++number) worker.generate(number, event);
}

/// Each event has a new energy, from 1 to 13 TeV or at 3.6 TeV, their geometric mean.
void varying_energy(benchmark::State& state, bool varies) {
  Worker worker(generator_of(varies ? minimum_bias : "beams.a = p; beams.b = p; beams.cm_energy = 3606"));
  Event event;
  Rng rng;
  for (std::int64_t number = 0; state.KeepRunning(); ++number) {
    const double momentum = 500 * std::pow(12.99, rng.uniform());
    varies ? worker.generate(number, {2212, 2212, momentum, momentum}, event) : worker.generate(number, event);
  }
}

void hadronizer_start_up(benchmark::State& state) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(Hadronizer());
}

BENCHMARK_CAPTURE(start_up, lep, lep);
BENCHMARK_CAPTURE(start_up, minimum_bias, minimum_bias);
BENCHMARK_CAPTURE(start_up, top_pairs, top_pairs);
BENCHMARK_CAPTURE(generate, lep, lep);
BENCHMARK_CAPTURE(generate, minimum_bias, minimum_bias);
BENCHMARK_CAPTURE(generate, jets, qcd_jets_card);
BENCHMARK_CAPTURE(generate, top_pairs, top_pairs);
BENCHMARK_CAPTURE(varying_energy, fixed, false);
BENCHMARK_CAPTURE(varying_energy, varying, true);
BENCHMARK(hadronizer_start_up);

}  // namespace
}  // namespace dodona
