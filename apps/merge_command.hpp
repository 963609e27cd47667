#pragma once

#include <string>
#include <vector>

namespace dodona {

struct MergeArguments {
  std::vector<std::string> files;
  std::string output;
  std::string summary;
  std::string histograms;
  bool force = false;
};

/// `dodona merge`. It writes nothing unless all is in order.
void merge_command(const MergeArguments& arguments);

}  // namespace dodona
