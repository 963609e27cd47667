// The cost of an event, of its text and of start-up; and the random engine beside the standard one.
#include <benchmark/benchmark.h>

#include <cmath>
#include <random>

#include "dodona/core/rng.hpp"
#include "dodona/dodona.hpp"
#include "dodona/io/hepmc3_writer.hpp"

namespace dodona {
namespace {

constexpr const char* lep = "beams.a = e+; beams.b = e-; beams.cm_energy = 91.188";
constexpr const char* minimum_bias = "beams.a = p; beams.b = p; beams.cm_energy = 13000";
constexpr const char* top_pairs = "beams.a = p; beams.b = p; beams.cm_energy = 13000; process.menu = top";

Generator generator_of(const char* card) {
  Settings settings;
  settings.read(card);
  return Generator(settings);
}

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

void format_hepmc3(benchmark::State& state, const char* card) {
  const Generator generator = generator_of(card);
  std::vector<Event> events;
  for (const Event& event : generator.events(100)) events.push_back(event);
  const Hepmc3Writer writer(generator.info());
  std::string text;
  for (std::size_t i = 0; state.KeepRunning(); ++i) {
    text.clear();
    writer.append(events[i % events.size()], text);
  }
}

void hadronizer_start_up(benchmark::State& state) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(Hadronizer());
}

void block_engine(benchmark::State& state) {
  Rng rng;
  while (state.KeepRunning()) benchmark::DoNotOptimize(rng.uniform());
}

void mersenne_twister(benchmark::State& state) {
  std::mt19937_64 engine;
  while (state.KeepRunning()) benchmark::DoNotOptimize(std::generate_canonical<double, 53>(engine));
}

BENCHMARK_CAPTURE(start_up, lep, lep);
BENCHMARK_CAPTURE(start_up, minimum_bias, minimum_bias);
BENCHMARK_CAPTURE(start_up, top_pairs, top_pairs);
BENCHMARK_CAPTURE(generate, lep, lep);
BENCHMARK_CAPTURE(generate, minimum_bias, minimum_bias);
BENCHMARK_CAPTURE(generate, top_pairs, top_pairs);
BENCHMARK_CAPTURE(varying_energy, fixed, false);
BENCHMARK_CAPTURE(varying_energy, varying, true);
BENCHMARK_CAPTURE(format_hepmc3, top_pairs, top_pairs);
BENCHMARK(hadronizer_start_up);
BENCHMARK(block_engine);
BENCHMARK(mersenne_twister);

}  // namespace
}  // namespace dodona
