#include "dodona/io/real_text.hpp"

#include "dodona/core/rng.hpp"
#include "support.hpp"

namespace dodona {
namespace {

std::string text_by(char* (*write)(double, char*), double value) {
  std::array<char, real_text_room> room{};
  return {room.data(), write(value, room.data())};
}

TEST(RealText, ReadsBackExactly) {
  std::vector<double> values{0, 1, 0.13957, 9.99999, 1e-5, 1e300, 5e-300, HUGE_VAL};
  for (int k = -25; k <= 20; ++k) {
    double value = std::stod("0.99999999999999e" + std::to_string(k));
    for (int step = 0; step < 200; ++step) values.push_back(value = std::nextafter(value, HUGE_VAL));
  }
  Rng rng(1);
  for (int i = 0; i < 200'000; ++i) values.push_back(std::exp(rng.uniform(-55, 40)));
  for (int i = 0; i < 20'000; ++i) values.push_back(rng.below(1'100'000) / 1e5);
  for (const double size : values) {
    for (const double value : {size, -size}) {
      ASSERT_EQ(std::stod(text_by(write_real, value)), value);
      ASSERT_EQ(std::stod(text_by(write_round_real, value)), value);
    }
  }
}

TEST(RealText, IsShortForRoundValues) {
  EXPECT_EQ(text_by(write_real, -0.015625), "-1.5625000000000000e-2");
  EXPECT_EQ(text_by(write_real, 0), "0");
  EXPECT_EQ(text_by(write_round_real, 0.13957), "0.13957");
  EXPECT_EQ(text_by(write_round_real, 4.8), "4.8");
  EXPECT_EQ(text_by(write_round_real, 0), "0");
}

}  // namespace
}  // namespace dodona
