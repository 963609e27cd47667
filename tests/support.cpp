#include "support.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sstream>

namespace dodona {

Settings settings_of(const std::string& card, const std::string& more) {
  Settings settings;
  settings.read(card + "\n" + more, "test.card");
  return settings;
}

Generator generator_of(const std::string& card, const std::string& more) { return Generator(settings_of(card, more)); }

std::string error_of(const std::function<void()>& call) {
  try {
    call();
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

std::string error_of_card(const std::string& card) {
  return error_of([&] { generator_of(card); });
}

testing::AssertionResult follows(const std::function<double()>& draw, const std::function<double(double)>& density,
                                 double low, double high) {
  constexpr int draws = 20000;
  constexpr int steps = 20000;
  std::vector<double> values(draws);
  std::ranges::generate(values, draw);
  std::ranges::sort(values);
  const double step = (high - low) / steps;
  std::vector<double> integral{0};
  for (int i = 0; i < steps; ++i) integral.push_back(integral.back() + density(low + (i + 0.5) * step));
  double distance = 0;
  for (int i = 0; i <= steps; ++i) {
    const auto below = static_cast<double>(std::ranges::lower_bound(values, low + i * step) - values.begin());
    distance = std::max(distance, std::abs(below / draws - integral[i] / integral.back()));
  }
  // A true distribution exceeds this limit once in 100,000 seeds.
  if (distance * std::sqrt(draws) < 2.47) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "the cumulative distributions differ by " << distance;
}

testing::AssertionResult has_mean(const Generator& generator, int count,
                                  const std::function<double(const Event&)>& observable, double expected,
                                  double allowance) {
  double mean = 0;
  double mean_square = 0;
  for (const Event& event : generator.events(count)) {
    const double value = observable(event);
    mean += value / count;
    mean_square += value * value / count;
  }
  const double error = clamped_sqrt((mean_square - mean * mean) / count);
  if (std::abs(mean - expected) <= 4.5 * error + allowance) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "the mean is " << mean << " +- " << error << ", not " << expected;
}

int count_of(const Event& event, int id) {
  return static_cast<int>(std::ranges::count_if(event.particles, [&](const Particle& particle) {
    return particle.id == id && (particle.is_final() || particle.status == Status::decayed);
  }));
}

Scratch::Scratch() {
  std::string pattern = std::filesystem::temp_directory_path() / "dodona-test-XXXXXX";
  if (mkdtemp(pattern.data()) == nullptr) throw Error("cannot make a temporary folder");
  folder_ = pattern;
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

void Scratch::write(const std::string& name, const std::string& bytes) const {
  std::ofstream(path(name), std::ios::binary) << bytes;
}

std::string Scratch::read(const std::string& name) const {
  std::ostringstream bytes;
  bytes << std::ifstream(path(name), std::ios::binary).rdbuf();
  return bytes.str();
}

int Scratch::file_count() const {
  return static_cast<int>(std::ranges::distance(std::filesystem::directory_iterator(folder_)));
}

}  // namespace dodona
