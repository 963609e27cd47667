#include "merge_command.hpp"

#include <fmt/format.h>

#include <csignal>

#include "dodona/io/input_file.hpp"
#include "dodona/io/merged_events.hpp"
#include "file_names.hpp"
#include "run_text.hpp"
#include "summary_file.hpp"
#include "yoda_file.hpp"

namespace dodona {
namespace {

using Names = std::vector<std::string>;

struct FilesByKind {
  Names events;
  Names summaries;
  Names histograms;
};

FilesByKind sort_by_content(const Names& names) {
  FilesByKind files;
  for (const std::string& name : names) {
    if (std::error_code ignored; !std::filesystem::is_regular_file(name, ignored))
      throw Error(fmt::format("{} does not exist, or is no plain file", name));
    std::string line;
    InputFile(name).next_line(line);
    if (line.starts_with("HepMC") || line.starts_with("<LesHouches")) {
      files.events.push_back(name);
    } else if (line.starts_with('{')) {
      files.summaries.push_back(name);
    } else if (line.starts_with("# shard") || line.starts_with("BEGIN YODA")) {
      files.histograms.push_back(name);
    } else {
      throw Error(fmt::format("{} holds neither events, histograms nor a summary", name));
    }
  }
  return files;
}

void check_paired(const Names& inputs, const std::string& output, std::string_view kind, std::string_view option) {
  if (!inputs.empty() && output.empty())
    throw Error(fmt::format("{} holds {}; say with {} where the result goes", inputs.front(), kind, option));
  if (inputs.empty() && !output.empty()) throw Error(fmt::format("{}: none of the files holds {}", option, kind));
}

/// The files of all kinds must come from one sample.
class OneSample {
 public:
  void add(const ShardFile& file) {
    if (!first_.mark) first_ = file;
    const auto sample = [](const ShardFile& of) {
      const ShardMark mark = of.mark.value_or(ShardMark());
      return std::tuple(mark.sample, mark.sample_first, mark.sample_events);
    };
    if (sample(file) != sample(first_))
      throw Error(fmt::format("{} is foreign: it is of another sample than {}", file.name, first_.name));
  }

 private:
  ShardFile first_;
};

std::string merged_summary(const Names& names, OneSample& sample) {
  std::vector<ShardSummary> parts;
  std::vector<ShardFile> files;
  for (const std::string& name : names) files.push_back({name, parts.emplace_back(read_shard_summary(name)).mark});
  const std::vector<std::size_t> order = order_shards(files);
  sample.add(files.front());
  const ShardSummary& first = parts[order.front()];
  Tally tally(first.info, first.summary.first_event);
  for (const std::size_t place : order) tally.add(parts[place].summary);
  Summary summary = tally.summary();
  warn_of_short_input(summary, first.mark.value_or(ShardMark()).sample_events);
  return summary_json(summary, first.info);
}

std::string merged_histograms(const Names& names, OneSample& sample) {
  std::vector<ShardFile> files;
  for (const std::string& name : names) files.push_back({name, read_yoda_mark(name)});
  Distributions sum;
  for (const std::size_t place : order_shards(files)) add_yoda_file(names[place], sum);
  sample.add(files.front());
  return yoda_text(sum);
}

}  // namespace

void merge_command(const MergeArguments& arguments) {
  std::vector<NamedFile> inputs;
  inputs.reserve(arguments.files.size());
  for (const std::string& name : arguments.files) inputs.push_back({"input", name});
  check_distinct({{"output", arguments.output}, {"summary", arguments.summary}, {"histograms", arguments.histograms}},
                 inputs);
  const FilesByKind files = sort_by_content(arguments.files);
  check_paired(files.events, arguments.output, "events", "--output");
  check_paired(files.summaries, arguments.summary, "a summary", "--summary");
  check_paired(files.histograms, arguments.histograms, "histograms", "--histograms");
  std::signal(SIGPIPE, SIG_IGN);

  ResultFile summary_file(arguments.summary, arguments.force);
  ResultFile histogram_file(arguments.histograms, arguments.force);
  OneSample sample;
  const std::string summary = summary_file ? merged_summary(files.summaries, sample) : "";
  const std::string histograms = histogram_file ? merged_histograms(files.histograms, sample) : "";
  if (!arguments.output.empty()) {
    const ShardedEvents events(files.events);
    sample.add({files.events.front(), events.mark()});
    if (!events.is_lhef() && format_of(arguments.output) == Format::lhef)
      throw Error(fmt::format("{}: the shards hold HepMC3, and merge does not convert", arguments.output));
    OutputFile output(arguments.output, arguments.force);
    events.merge(arguments.output, output);
    output.commit();
  }
  if (summary_file) summary_file.finish(summary);
  if (histogram_file) histogram_file.finish(histograms);
}

}  // namespace dodona
