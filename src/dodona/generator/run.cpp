#include "dodona/generator/run.hpp"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/global_control.h>
#include <tbb/info.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <cmath>
#include <optional>

#include "dodona/generator/event_numbers.hpp"
#include "dodona/generator/sharding.hpp"
#include "dodona/io/compressor.hpp"
#include "dodona/io/final_state.hpp"
#include "dodona/io/hepmc3_writer.hpp"
#include "dodona/io/lhef_writer.hpp"
#include "dodona/io/merged_events.hpp"
#include "dodona/io/output_file.hpp"

namespace dodona {
namespace {

/// What a thread keeps from batch to batch.
struct Tools {
  Worker worker;
  Event shortened{};
};

/// Events that one thread makes, formats and compresses in one go.
struct Batch {
  explicit Batch(Compression compression) : compressor(compression) {}

  Compressor compressor;
  std::int64_t first = 0;
  std::vector<Event> events;
  std::vector<ExternalEvent> inputs;
  std::string error;  ///< of the input that follows the events
  std::string text;
  std::string_view bytes;
};

class Run {
 public:
  Run(const Generator& generator, const RunOptions& options)
      : generator_(generator),
        options_(options),
        info_(options.format == Format::lhef ? generator.hard_process_info() : generator.info()),
        hepmc3_(info_),
        compression_(compression_of(options.output)),
        mark_(shard_mark(generator.info(), options)),
        tally_(info_, mark_.first_event()) {
    if (options.threads < 0) throw Error("the number of threads must not be negative");
    if (options.format == Format::lhef && !info_.has_beams())
      throw Error("a Les Houches file needs beams, and source = gun has none");
    if (options.final_only && (options.format == Format::lhef || options.output.empty()))
      throw Error("--final-only shortens HepMC3 output, and this run writes none");
    if (info_.stops_at_hard_process && options.format != Format::lhef && !options.output.empty())
      throw Error("hadronize = hard_process_only (MSTP(111) = -1) leaves no particles for HepMC3; write a .lhe file");
    if (!options.output.empty()) file_.emplace(options.output, options.force);
  }

  Summary operator()() {
    const bool is_lhef = options_.format == Format::lhef;
    write_alone(is_lhef ? lhef_header(info_) : hepmc3_.header());
    if (options_.shard) write_alone(shard_line(mark_, is_lhef));
    const int threads = options_.threads > 0 ? options_.threads : tbb::info::default_concurrency();
    if (threads == 1) {
      Batch batch(compression_);
      Tools tools{Worker(generator_)};
      while (assign(batch)) collect(fill(batch, tools));
    } else {
      run_pipeline(threads);
    }
    mark_.is_stopped = !error_.empty() || (!has_ended_ && assigned_ < mark_.events());
    if (options_.shard && mark_.is_stopped) write_alone(shard_line(mark_, is_lhef));
    write_alone(is_lhef ? lhef_footer : Hepmc3Writer::footer);
    if (file_) file_->commit();
    if (!error_.empty()) throw IncompleteRun(error_, tally_.summary());
    return tally_.summary();
  }

 private:
  void run_pipeline(int threads) {
    std::optional<tbb::global_control> more_than_cores;
    if (threads > tbb::info::default_concurrency())
      more_than_cores.emplace(tbb::global_control::max_allowed_parallelism, threads);
    // Batches finish in order, so a ring of them is never overtaken.
    std::vector<std::optional<Batch>> ring(3 * static_cast<std::size_t>(threads));
    std::size_t started = 0;
    const auto start = [&](tbb::flow_control& control) {
      std::optional<Batch>& batch = ring[started++ % ring.size()];
      if (!batch) batch.emplace(compression_);
      if (!assign(*batch)) control.stop();
      return &*batch;
    };
    tbb::enumerable_thread_specific<Tools> tools([&] { return Tools{Worker(generator_)}; });
    using tbb::filter_mode;
    tbb::task_arena(threads).execute([&] {
      tbb::parallel_pipeline(
          ring.size(),
          tbb::make_filter<void, Batch*>(filter_mode::serial_in_order, start) &
              tbb::make_filter<Batch*, Batch*>(filter_mode::parallel,
                                               [&](Batch* b) { return &fill(*b, tools.local()); }) &
              tbb::make_filter<Batch*, void>(filter_mode::serial_in_order, [&](Batch* b) { collect(*b); }));
    });
  }

  /// The size of a batch does not depend on the threads, so that compressed files do not either.
  bool assign(Batch& batch) {
    const bool large_events = options_.format != Format::lhef && info_.pdf_id != 0;
    const std::int64_t size = std::min<std::int64_t>(large_events ? 2 : 16, mark_.events() - assigned_);
    if (size == 0 || has_ended_ || (options_.stop != nullptr && *options_.stop)) return false;
    batch.first = mark_.first_event() + assigned_;
    batch.events.resize(size);
    assigned_ += size;
    if (info_.strategy != 0) read_inputs(batch);
    return true;
  }

  void read_inputs(Batch& batch) {
    batch.inputs.resize(batch.events.size());
    std::int64_t count = 0;
    try {
      while (count < std::ssize(batch.inputs) && generator_.read(batch.first + count, batch.inputs[count])) ++count;
    } catch (const Error& error) {
      batch.error = error.what();
    }
    if (count < std::ssize(batch.inputs)) has_ended_ = true;
    batch.events.resize(count);
  }

  /// False for an illegal input, with which the batch then ends.
  static bool complete(Batch& batch, Worker& worker, std::size_t index, Depth depth) {
    try {
      worker.complete(batch.inputs[index], batch.events[index], depth);
      return true;
    } catch (const Error& error) {
      batch.error = error.what();
      batch.events.resize(index);
      return false;
    }
  }

  Batch& fill(Batch& batch, Tools& tools) const {
    const bool is_lhef = options_.format == Format::lhef;
    batch.text.clear();
    const Depth depth = is_lhef ? Depth::hard_process : Depth::full;
    for (std::int64_t index = 0; index < std::ssize(batch.events); ++index) {
      Event& event = batch.events[index];
      if (info_.strategy == 0) tools.worker.generate(batch.first + index, event, depth);
      if (info_.strategy != 0 && (!complete(batch, tools.worker, index, depth) || event.empty())) continue;
      if (file_ && is_lhef) append_lhef_event(event, info_, batch.text);
      if (options_.final_only) drop_history(event, tools.shortened);
      if (file_ && !is_lhef) hepmc3_.append(options_.final_only ? tools.shortened : event, batch.text);
    }
    if (file_) batch.bytes = batch.compressor(batch.text);
    return batch;
  }

  void collect(const Batch& batch) {
    if (!error_.empty()) return;
    if (file_) file_->write(batch.bytes);
    for (const Event& event : batch.events) {
      tally_.add(event);
      if (options_.on_event && !event.empty()) options_.on_event(event);
    }
    error_ = batch.error;
    if (!error_.empty()) has_ended_ = true;
  }

  void write_alone(std::string_view text) {
    if (file_) file_->write(Compressor(compression_)(text));
  }

  const Generator& generator_;
  const RunOptions& options_;
  const RunInfo& info_;
  Hepmc3Writer hepmc3_;
  Compression compression_;
  std::optional<OutputFile> file_;
  std::int64_t assigned_ = 0;
  ShardMark mark_;
  Tally tally_;
  std::atomic<bool> has_ended_ = false;
  std::string error_;
};

}  // namespace

Format format_of(const std::filesystem::path& name) {
  const std::string ending = ending_of(name) + ".";
  return ending.starts_with(".lhe.") || ending.starts_with(".lhef.") ? Format::lhef : Format::hepmc3;
}

ShardMark shard_mark(const RunInfo& info, const RunOptions& options) {
  check_event_range(options.events, options.first_event);
  const Shard shard = options.shard.value_or(Shard());
  if (shard.index < 0 || shard.index >= shard.count)
    throw Error("the N shards of a sample are numbered from 0 to N - 1");
  const char* form = options.format == Format::lhef ? "lhef" : options.final_only ? "final" : "hepmc3";
  return {shard, options.first_event, options.events, sample_digest(info, form)};
}

Summary run(const Generator& generator, const RunOptions& options) { return Run(generator, options)(); }

}  // namespace dodona
