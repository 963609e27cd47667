#include "file_names.hpp"

#include <fmt/format.h>

#include "dodona/io/compressor.hpp"

namespace dodona {
namespace {

namespace fs = std::filesystem;

bool is_same_place(const std::string& a, const std::string& b) {
  if (a.empty() || b.empty() || a == "/dev/null") return false;
  std::error_code ignored;
  const auto place = [&](const std::string& name) {
    return fs::weakly_canonical(fs::absolute(name, ignored), ignored);
  };
  return a == b || (place(a) == place(b) && !place(a).empty());
}

}  // namespace

void check_distinct(const std::vector<NamedFile>& outputs, const std::vector<NamedFile>& inputs) {
  const auto check = [](const NamedFile& output, const NamedFile& other) {
    if (is_same_place(output.name, other.name))
      throw Error(
          fmt::format("{} cannot be both the {} and the {}; choose two names", output.name, output.role, other.role));
  };
  for (auto output = outputs.begin(); output != outputs.end(); ++output) {
    for (auto other = output + 1; other != outputs.end(); ++other) check(*output, *other);
    for (const NamedFile& input : inputs) {
      if (input.name != "-") check(*output, input);
    }
  }
}

std::string with_shard_number(const std::string& name, Shard shard) {
  if (name.empty() || name == "/dev/null") return name;
  if (name == "-") throw Error("ranks cannot share standard output; give the name of a file");
  const std::string ending = ending_of(name);
  return fmt::format("{}.{:0{}}{}", name.substr(0, name.size() - ending.size()), shard.index,
                     std::to_string(shard.count - 1).size(), ending);
}

ResultFile::ResultFile(std::string name, bool force)
    : name_(std::move(name)), file_(name_.empty() ? nullptr : std::make_unique<OutputFile>(name_, force)) {}

void ResultFile::finish(std::string_view text) {
  file_->write(Compressor(compression_of(name_))(text));
  file_->commit();
}

}  // namespace dodona
