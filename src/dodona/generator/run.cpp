#include "dodona/generator/run.hpp"

#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "dodona/generator/event_numbers.hpp"
#include "dodona/io/compressor.hpp"
#include "dodona/io/hepmc3_writer.hpp"
#include "dodona/io/lhef_writer.hpp"
#include "dodona/io/output_file.hpp"

namespace dodona {
namespace {

/// Events that one thread makes, formats and compresses in one go.
struct Batch {
  Batch(const Generator& generator, Compression compression) : worker(generator), compressor(compression) {}

  Worker worker;
  Compressor compressor;
  std::int64_t first = 0;
  std::vector<Event> events;
  std::string text;
  std::string_view bytes;
};

class Run {
 public:
  Run(const Generator& generator, const RunOptions& options)
      : generator_(generator),
        options_(options),
        info_(generator.info()),
        hepmc3_(info_),
        compression_(compression_of(options.output)) {
    check_event_range(options.events, options.first_event);
    if (options.threads < 0) throw Error("the number of threads must not be negative");
    if (options.format == Format::lhef && !info_.has_beams())
      throw Error("a Les Houches file needs beams, and source = gun has none");
    if (!options.output.empty()) file_.emplace(options.output, options.force);
    summary_.first_event = options.first_event;
    for (const ProcessInfo& process : info_.processes)
      summary_.processes.push_back({process.code, process.name, 0, process.cross_section});
  }

  Summary operator()() {
    const bool is_lhef = options_.format == Format::lhef;
    write_alone(is_lhef ? lhef_header(info_) : hepmc3_.header());
    const int threads = options_.threads > 0 ? options_.threads : tbb::info::default_concurrency();
    if (threads == 1) {
      Batch batch(generator_, compression_);
      while (assign(batch)) collect(fill(batch));
    } else {
      run_pipeline(threads);
    }
    write_alone(is_lhef ? lhef_footer : Hepmc3Writer::footer);
    if (file_) file_->commit();
    subtract_discards();
    return summary_;
  }

 private:
  void run_pipeline(int threads) {
    std::optional<tbb::global_control> more_than_cores;
    if (threads > tbb::info::default_concurrency())
      more_than_cores.emplace(tbb::global_control::max_allowed_parallelism, threads);
    // Batches finish in order, so a ring of them is never overtaken.
    std::vector<std::optional<Batch>> ring(2 * static_cast<std::size_t>(threads));
    std::size_t started = 0;
    const auto start = [&](tbb::flow_control& control) {
      std::optional<Batch>& batch = ring[started++ % ring.size()];
      if (!batch) batch.emplace(generator_, compression_);
      if (!assign(*batch)) control.stop();
      return &*batch;
    };
    using tbb::filter_mode;
    tbb::task_arena(threads).execute([&] {
      tbb::parallel_pipeline(
          ring.size(),
          tbb::make_filter<void, Batch*>(filter_mode::serial_in_order, start) &
              tbb::make_filter<Batch*, Batch*>(filter_mode::parallel, [&](Batch* b) { return &fill(*b); }) &
              tbb::make_filter<Batch*, void>(filter_mode::serial_in_order, [&](Batch* b) { collect(*b); }));
    });
  }

  /// The size of a batch does not depend on the threads, so that compressed files do not either.
  bool assign(Batch& batch) {
    const bool large_events = options_.format != Format::lhef && info_.pdf_id != 0;
    const std::int64_t size = std::min<std::int64_t>(large_events ? 4 : 32, options_.events - assigned_);
    if (size == 0 || (options_.stop != nullptr && *options_.stop)) return false;
    batch.first = options_.first_event + assigned_;
    batch.events.resize(size);
    assigned_ += size;
    return true;
  }

  Batch& fill(Batch& batch) const {
    const bool is_lhef = options_.format == Format::lhef;
    batch.text.clear();
    std::int64_t number = batch.first;
    for (Event& event : batch.events) {
      batch.worker.generate(number++, event, is_lhef ? Depth::hard_process : Depth::full);
      if (file_ && is_lhef) append_lhef_event(event, info_, batch.text);
      if (file_ && !is_lhef) hepmc3_.append(event, batch.text);
    }
    if (file_) batch.bytes = batch.compressor(batch.text);
    return batch;
  }

  void collect(const Batch& batch) {
    if (file_) file_->write(batch.bytes);
    for (const Event& event : batch.events) {
      ++summary_.events;
      summary_.sum_of_weights += event.weight;
      summary_.overweight_events += event.is_overweight ? 1 : 0;
      summary_.retried += event.retried;
      summary_.discarded += event.discarded;
      for (Summary::Process& process : summary_.processes) process.events += process.code == event.hard.code ? 1 : 0;
      if (options_.on_event) options_.on_event(event);
    }
  }

  void write_alone(std::string_view text) {
    if (file_) file_->write(Compressor(compression_)(text));
  }

  /// A discarded hard process is no part of the sample. A parameterized cross section, which has no error, stands.
  void subtract_discards() {
    summary_.cross_section = info_.cross_section;
    const auto lost = static_cast<double>(summary_.discarded.total());
    if (lost == 0 || info_.cross_section.error == 0) return;
    const double tried = lost + static_cast<double>(summary_.events);
    const double kept = 1 - lost / tried;
    const auto scale = [&](CrossSection& sigma) {
      sigma = {kept * sigma.value, std::hypot(kept * sigma.error, sigma.value * std::sqrt(kept * lost) / tried)};
    };
    scale(summary_.cross_section);
    for (Summary::Process& process : summary_.processes) scale(process.cross_section);
  }

  const Generator& generator_;
  const RunOptions& options_;
  const RunInfo& info_;
  Hepmc3Writer hepmc3_;
  Compression compression_;
  std::optional<OutputFile> file_;
  std::int64_t assigned_ = 0;
  Summary summary_;
};

}  // namespace

Summary run(const Generator& generator, const RunOptions& options) { return Run(generator, options)(); }

}  // namespace dodona
