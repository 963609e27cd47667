// The cost of each stage alone.
#include <HepMC3/GenEvent.h>
#include <HepMC3/ReaderAscii.h>
#include <HepMC3/WriterAscii.h>

#include <random>
#include <sstream>

#include "cards.hpp"
#include "dodona/fragmentation/lund_fraction.hpp"
#include "dodona/generator/stages.hpp"
#include "dodona/io/hepmc3_writer.hpp"
#include "dodona/process/beams.hpp"

namespace dodona {
namespace {

void block_engine(benchmark::State& state) {
  Rng rng;
  while (state.KeepRunning()) benchmark::DoNotOptimize(rng.uniform());
}

void mersenne_twister(benchmark::State& state) {
  std::mt19937_64 engine;
  while (state.KeepRunning()) benchmark::DoNotOptimize(std::generate_canonical<double, 53>(engine));
}

void lund_z(benchmark::State& state, bool is_tabulated) {
  const LundFraction fraction(0.3, 1);
  Rng rng;
  while (state.KeepRunning()) {
    const double b = rng.uniform(0.02, 0.8);
    benchmark::DoNotOptimize(is_tabulated ? fraction(b, rng) : sample_lund_z(0.3, b, 1, rng));
  }
}

void parton_densities(benchmark::State& state) {
  const Beams beams(settings_of(minimum_bias).config(), ParticleTable());
  Rng rng;
  while (state.KeepRunning()) benchmark::DoNotOptimize(beams[0].at(square(rng.uniform()), rng.uniform(2, 100)));
}

void hard_process(benchmark::State& state, const char* card) {
  Worker worker{Generator(settings_of(card))};
  Event event;
  for (std::int64_t number = 0; state.KeepRunning(); ++number) worker.generate(number, event, Depth::hard_process);
}

/// The hard process with the stages that `more` leaves on, and without hadrons.
void partons(benchmark::State& state, const char* card, const std::string& more) {
  Worker worker{Generator(settings_of(card, more + "; MSTP(111) = 0"))};
  Event event;
  for (std::int64_t number = 0; state.KeepRunning(); ++number) worker.generate(number, event);
}

/// Fragments the partons of events, or decays their hadrons.
void hadrons(benchmark::State& state, const char* card, bool decays) {
  const Generator generator(settings_of(card, decays ? "MSTJ(21) = 0" : "MSTP(111) = 0"));
  std::vector<Record> records;
  for (const Event& event : generator.events(500)) records.push_back(event.particles);
  const Stages stages(settings_of(card).config(), {});
  const auto workspace = std::make_unique<Workspace>();
  Record record;
  for (std::size_t i = 0; state.KeepRunning(); ++i) {
    record = records[i % records.size()];
    benchmark::DoNotOptimize(decays ? stages.hadronize(record, *workspace) : stages.fragment(record, *workspace));
  }
}

/// The same events as text in memory, by Dodona or by the HepMC3 library.
void hepmc3_text(benchmark::State& state, bool by_library) {
  const Generator generator(settings_of(qcd_jets_card));
  const Hepmc3Writer writer(generator.info());
  std::vector<Event> events;
  std::string text = writer.header();
  for (const Event& event : generator.events(50)) writer.append(events.emplace_back(event), text);
  std::stringstream stream(text + std::string(Hepmc3Writer::footer));
  HepMC3::ReaderAscii reader(stream);
  std::vector<HepMC3::GenEvent> converted(events.size());
  for (HepMC3::GenEvent& event : converted) reader.read_event(event);
  std::ostringstream output;
  HepMC3::WriterAscii library(output, reader.run_info());
  for (std::size_t i = 0; state.KeepRunning(); ++i) {
    text.clear();
    output.seekp(0);
    by_library ? library.write_event(converted[i % events.size()]) : writer.append(events[i % events.size()], text);
  }
}

BENCHMARK(block_engine);
BENCHMARK(mersenne_twister);
BENCHMARK_CAPTURE(lund_z, tabulated, true);
BENCHMARK_CAPTURE(lund_z, plain, false);
BENCHMARK(parton_densities);
BENCHMARK_CAPTURE(hard_process, lep, lep);
BENCHMARK_CAPTURE(hard_process, top_pairs, top_pairs);
BENCHMARK_CAPTURE(partons, remnants, top_pairs, "MSTP(61) = 0; MSTP(71) = 0; MSTP(81) = 0");
BENCHMARK_CAPTURE(partons, initial_shower, top_pairs, "MSTP(71) = 0; MSTP(81) = 0");
BENCHMARK_CAPTURE(partons, final_shower, top_pairs, "MSTP(61) = 0; MSTP(81) = 0");
BENCHMARK_CAPTURE(partons, old_interactions, top_pairs, "MSTP(61) = 0; MSTP(71) = 0");
BENCHMARK_CAPTURE(partons, interleaved, top_pairs, "tune = 350; MSTP(71) = 0; MSTP(95) = 0");
BENCHMARK_CAPTURE(partons, with_dipole_shower, top_pairs, "tune = 350; MSTP(95) = 0");
BENCHMARK_CAPTURE(partons, with_annealing, top_pairs, "tune = 350");
BENCHMARK_CAPTURE(hadrons, fragmentation, top_pairs, false);
BENCHMARK_CAPTURE(hadrons, decays, top_pairs, true);
BENCHMARK_CAPTURE(hepmc3_text, dodona, false);
BENCHMARK_CAPTURE(hepmc3_text, library, true);

}  // namespace
}  // namespace dodona
