#include "dodona/pdf/lhapdf_set.hpp"

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include <cstdlib>
#include <map>

#include "dodona/core/error.hpp"
#include "dodona/pdf/lhapdf_grid.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

namespace fs = std::filesystem;

bool is_number(std::string_view text) {
  return !text.empty() && text.size() < 10 && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::vector<fs::path> data_folders() {
  const char* paths = std::getenv("LHAPDF_DATA_PATH");
  std::vector<fs::path> folders;
  for (const std::string_view folder : split(paths != nullptr ? paths : "", ":")) folders.emplace_back(folder);
  return folders;
}

fs::path info_of(const fs::path& folder) { return folder / (folder.filename().string() + ".info"); }

/// The entries of an info file that Dodona uses; -1 where one is missing.
struct Info {
  explicit Info(const fs::path& path) {
    try {
      const YAML::Node root = YAML::Load(read_text_file(path));
      index = root["SetIndex"].as<int>(-1);
      members = root["NumMembers"].as<int>(1);
      hadron = root["Particle"].as<int>(0);
      lambda4 = root["AlphaS_Lambda4"].as<double>(-1);
    } catch (const YAML::Exception& error) {
      throw Error(fmt::format("{}: {}", path.string(), error.what()));
    }
  }
  int index = -1;
  int members = 1;
  int hadron = 0;
  double lambda4 = -1;
};

/// The folder of a set and the member.
std::optional<std::pair<fs::path, int>> find_number(int number) {
  std::error_code ignored;
  for (const fs::path& folder : data_folders()) {
    for (const fs::directory_entry& set : fs::directory_iterator(folder, ignored)) {
      if (!fs::exists(info_of(set), ignored)) continue;
      const Info info(info_of(set));
      if (info.index >= 0 && number >= info.index && number - info.index < info.members)
        return std::pair{set.path(), number - info.index};
    }
  }
  return std::nullopt;
}

std::optional<std::pair<fs::path, int>> find_name(fs::path name) {
  if (!name.has_filename()) name = name.parent_path();
  const bool has_member = is_number(name.filename().string());
  const int member = has_member ? std::stoi(name.filename().string()) : 0;
  if (has_member) name = name.parent_path();
  std::vector<fs::path> folders = data_folders();
  folders.emplace_back();
  for (const fs::path& folder : folders) {
    if (std::error_code ignored; fs::is_directory(folder / name, ignored)) return std::pair{folder / name, member};
  }
  return std::nullopt;
}

}  // namespace

std::string lhapdf_label(const std::string& set) {
  static const std::map<std::string, const char*> of_tunes{
      {"10150", "cteq61"},          {"10550", "cteq66"},      {"10800", "CT10"},
      {"20650", "MRST2007lomod"},   {"20651", "MRSTMCal"},    {"21000", "MSTW2008lo68cl"},
      {"21100", "MSTW2008nlo68cl"}, {"192800", "NNPDF21_100"}};
  const auto found = of_tunes.find(set);
  return found == of_tunes.end() ? set : fmt::format("{} ({})", set, found->second);
}

LhapdfSet lhapdf_set_of(int particle, const std::string& name, const std::string& origin) {
  try {
    LhapdfSet set(name);
    if (set.hadron() == 0 || set.hadron() == particle) return set;
    throw Error(fmt::format("{} is a set for the particle {}, not {}", name, set.hadron(), particle));
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", origin, error.what()));
  }
}

LhapdfSet::LhapdfSet(const std::string& name) {
  if (std::error_code ignored; fs::is_regular_file(name, ignored)) {
    grid_ = name;
    const std::string stem = grid_.stem().string();
    const std::size_t mark = stem.rfind('_');
    if (mark != std::string::npos && is_number(stem.substr(mark + 1)))
      read_info(grid_.parent_path() / (stem.substr(0, mark) + ".info"), std::stoi(stem.substr(mark + 1)));
    return;
  }
  const auto found = is_number(name) ? find_number(std::stoi(name)) : find_name(name);
  if (!found) {
    throw Error(
        fmt::format("the set {} is neither built in nor in LHAPDF_DATA_PATH ({}); install it there, or give its path",
                    lhapdf_label(name), data_folders().empty() ? "which is not set" : std::getenv("LHAPDF_DATA_PATH")));
  }
  const auto& [folder, member] = *found;
  grid_ = folder / fmt::format("{}_{:04}.dat", folder.filename().string(), member);
  if (std::error_code ignored; !fs::exists(grid_, ignored))
    throw Error(fmt::format("the set {} lacks the file {}", name, grid_.string()));
  read_info(info_of(folder), member);
}

void LhapdfSet::read_info(const fs::path& path, int member) {
  if (std::error_code ignored; !fs::exists(path, ignored)) return;
  const Info info(path);
  number_ = info.index >= 0 ? info.index + member : 0;
  hadron_ = info.hadron;
  if (info.lambda4 > 0) lambda4_ = info.lambda4;
}

HadronDistribution LhapdfSet::distribution() const { return read_lhapdf_grid(read_text_file(grid_), grid_.string()); }

}  // namespace dodona
