#include "dodona/io/shard_mark.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

template <class Number>
bool read_number(std::string_view word, Number& number, int base = 10) {
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number, base);
  return error == std::errc() && end == word.data() + word.size();
}

/// Empty if both belong to one sample.
std::string difference(const ShardMark& mark, const ShardMark& usual) {
  if (mark.sample != usual.sample) return "its settings, seed, format or release differ";
  if (mark.shard.count != usual.shard.count)
    return fmt::format("it is one of {} shards, not of {}", mark.shard.count, usual.shard.count);
  if (mark.sample_first != usual.sample_first || mark.sample_events != usual.sample_events)
    return "its --events or --first-event differ";
  return "";
}

/// That of the sample which most files belong to.
ShardMark usual_mark(const std::vector<ShardFile>& files) {
  std::vector<ShardMark> marks;
  for (const ShardFile& file : files) {
    if (!file.mark)
      throw Error(fmt::format("{} is not the file of a shard; merge takes what --shard or mpirun made", file.name));
    marks.push_back(*file.mark);
  }
  return std::ranges::max(marks, {}, [&](const ShardMark& candidate) {
    return std::ranges::count_if(marks, [&](const ShardMark& mark) { return difference(mark, candidate).empty(); });
  });
}

/// As ranges, such as "0, 3-7".
std::string missing_indices(const std::map<int, std::size_t>& found, int count) {
  std::vector<std::string> gaps;
  int next = 0;
  const auto skip_to = [&](int index) {
    if (index > next)
      gaps.push_back(index == next + 1 ? fmt::format("{}", next) : fmt::format("{}-{}", next, index - 1));
  };
  for (const auto& [index, _] : found) {
    skip_to(index);
    next = index + 1;
  }
  skip_to(count);
  return fmt::format("{}", fmt::join(gaps, ", "));
}

}  // namespace

std::int64_t ShardMark::start_of(int index) const {
  return sample_first + sample_events / shard.count * index +
         std::min<std::int64_t>(index, sample_events % shard.count);
}

std::string ShardMark::text() const {
  return fmt::format("shard {}/{} first {} events {} sample {:016x}{}", shard.index, shard.count, sample_first,
                     sample_events, sample, is_stopped ? " stopped" : "");
}

std::optional<ShardMark> ShardMark::parse(std::string_view line) {
  const std::size_t start = line.substr(0, 12).find("shard ");
  if (start == std::string_view::npos) return {};
  const std::vector<std::string_view> words = split(line.substr(start), " /");
  ShardMark mark;
  if (words.size() < 9 || !read_number(words[1], mark.shard.index) || !read_number(words[2], mark.shard.count) ||
      !read_number(words[4], mark.sample_first) || !read_number(words[6], mark.sample_events) ||
      !read_number(words[8], mark.sample, 16) || mark.shard.index < 0 || mark.shard.index >= mark.shard.count)
    return {};
  mark.is_stopped = words.size() > 9 && words[9] == "stopped";
  return mark;
}

/// The hash is FNV-1a.
std::uint64_t sample_digest(const RunInfo& info, std::string_view form) {
  std::uint64_t digest = 0xcbf29ce484222325;
  for (const char letter : fmt::format("{} {} {} {}", version(), info.seed, form, info.settings))
    digest = (digest ^ static_cast<unsigned char>(letter)) * 0x100000001b3;
  return digest;
}

std::vector<std::size_t> order_shards(const std::vector<ShardFile>& files) {
  if (files.empty()) throw Error("there is nothing to merge");
  const ShardMark usual = usual_mark(files);
  std::vector<std::string> faults;
  std::map<int, std::size_t> found;
  for (std::size_t place = 0; place < files.size(); ++place) {
    const std::string& name = files[place].name;
    const ShardMark mark = files[place].mark.value_or(usual);
    if (const std::string cause = difference(mark, usual); !cause.empty()) {
      faults.push_back(fmt::format("{} is foreign: {}", name, cause));
    } else if (const auto [earlier, is_new] = found.emplace(mark.shard.index, place); !is_new) {
      faults.push_back(
          fmt::format("shard {} is repeated, in {} and {}", mark.shard.index, files[earlier->second].name, name));
    } else if (mark.is_stopped) {
      faults.push_back(fmt::format("{} was stopped early: run shard {} again", name, mark.shard.index));
    }
  }
  if (const std::string missing = missing_indices(found, usual.shard.count); !missing.empty())
    faults.push_back(fmt::format("missing among the {} shards: {}", usual.shard.count, missing));
  if (!faults.empty()) throw Error(fmt::format("{}", fmt::join(faults, "; ")));

  std::vector<std::size_t> order;
  order.reserve(found.size());
  for (const auto& [_, place] : found) order.push_back(place);
  return order;
}

}  // namespace dodona
