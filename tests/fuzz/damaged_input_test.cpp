#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>

#include "dodona/core/error.hpp"
#include "readers.hpp"

namespace dodona {
namespace {

/// Anything but an `Error` fails the test.
bool is_taken(const FuzzedReader& reader, const std::string& text) {
  try {
    reader.read(text);
    return true;
  } catch (const Error& error) {
    EXPECT_STRNE(error.what(), "");
    return false;
  }
}

std::string damaged(std::string text, std::mt19937& engine) {
  constexpr std::array pieces{"", "\n", " ", "-", "0", "99", "1e300", "nan", "2147483647", "-2147483648", "<", "="};
  for (auto count = 1 + engine() % 3; count > 0; --count) {
    const std::size_t place = engine() % text.size();
    const std::size_t length = engine() % 4;
    text.replace(place, length, pieces[engine() % pieces.size()]);
  }
  return text;
}

class DamagedInput : public testing::TestWithParam<FuzzedReader> {};

TEST_P(DamagedInput, IsTakenOrRefused) {
  const std::string example = GetParam().example();
  GetParam().read(example);
  std::mt19937 engine(1);
  int taken = 0;
  for (int count = 0; count < 400; ++count) taken += is_taken(GetParam(), damaged(example, engine)) ? 1 : 0;
  EXPECT_GT(taken, 0);
  EXPECT_LT(taken, 400);
}

INSTANTIATE_TEST_SUITE_P(Readers, DamagedInput, testing::ValuesIn(fuzzed_readers().begin(), fuzzed_readers().end()),
                         [](const auto& test) { return std::string(test.param.name); });

}  // namespace
}  // namespace dodona
