#include <algorithm>
#include <fstream>

#include "support.hpp"

namespace dodona {
namespace {

namespace fs = std::filesystem;

TEST(Layers, EachFolderUsesOnlyThoseBeforeIt) {
  const std::vector<std::string> order{"core",       "settings", "particles", "model",         "pdf",
                                       "process",    "theories", "shower",    "fragmentation", "decay",
                                       "underlying", "analysis", "io",        "generator"};
  const std::string prefix = "#include \"dodona/";
  int includes = 0;
  for (const fs::path& folder : fs::directory_iterator(fs::path(DODONA_ROOT) / "src/dodona")) {
    if (!fs::is_directory(folder)) continue;
    const auto own = std::ranges::find(order, folder.filename().string());
    ASSERT_NE(own, order.end()) << folder << " has no place in the order";
    for (const fs::path& file : fs::recursive_directory_iterator(folder)) {
      std::ifstream source(file);
      for (std::string line; std::getline(source, line);) {
        if (!line.starts_with(prefix)) continue;
        const std::string used = line.substr(prefix.size(), line.find('/', prefix.size()) - prefix.size());
        EXPECT_LE(std::ranges::find(order, used), own) << file << " uses " << used;
        ++includes;
      }
    }
  }
  EXPECT_GT(includes, 100);
}

}  // namespace
}  // namespace dodona
