#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <functional>
#include <string>

#include "dodona/core/pdg.hpp"
#include "dodona/dodona.hpp"

namespace dodona {

inline constexpr const char* lep = "beams.a = e+; beams.b = e-; beams.cm_energy = 91.188\n";
inline constexpr const char* lhc = "beams.a = p; beams.b = p; beams.cm_energy = 13000\n";

Settings settings_of(const std::string& card, const std::string& more = "");
Generator generator_of(const std::string& card, const std::string& more = "");

/// The message of the `Error` that the call throws; empty if it throws none.
std::string error_of(const std::function<void()>& call);

/// The same for reading a card, named test.card, and building its generator.
std::string error_of_card(const std::string& card);

/// A Kolmogorov test of 20,000 draws against a density on (low, high), which need not be normalized.
testing::AssertionResult follows(const std::function<double()>& draw, const std::function<double(double)>& density,
                                 double low, double high);

/// Whether a mean over `count` events lies within 4.5 standard errors of the expected one.
testing::AssertionResult has_mean(const Generator& generator, int count,
                                  const std::function<double(const Event&)>& observable, double expected,
                                  double allowance = 0);

/// Entries with this code that are final or have decayed.
int count_of(const Event& event, int id);

/// A folder of its own for one test.
class Scratch {
 public:
  Scratch();
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch();

  [[nodiscard]] std::filesystem::path path(const std::string& name = "") const { return folder_ / name; }
  void write(const std::string& name, const std::string& bytes) const;
  [[nodiscard]] std::string read(const std::string& name) const;
  [[nodiscard]] int file_count() const;

 private:
  std::filesystem::path folder_;
};

}  // namespace dodona
