// Guards the speed without a clock: by counts of allocations, random draws and trials.
#include <gtest/gtest.h>

#include <cstdlib>
#include <new>

#include "dodona/dodona.hpp"
#include "dodona/generator/attempts.hpp"
#include "dodona/generator/collision_source.hpp"
#include "dodona/generator/gun_source.hpp"
#include "dodona/io/hepmc3_writer.hpp"

namespace {
std::size_t allocations = 0;
}  // namespace

[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  ++allocations;
  return std::malloc(size);
}
[[gnu::noinline]] void* operator new(std::size_t size) {
  void* const memory = operator new(size, std::nothrow);
  if (memory == nullptr) throw std::bad_alloc();
  return memory;
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, const std::nothrow_t& /*tag*/) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

namespace dodona {
namespace {

constexpr const char* string = "source = gun; gun.add = 2 0 0 5; gun.add = -2 0 0 -5";
constexpr const char* lep = "beams.a = e+; beams.b = e-; beams.cm_energy = 91.188; MSTP(11) = 0";
constexpr const char* minimum_bias = "beams.a = p; beams.b = p; beams.cm_energy = 13000";
constexpr const char* top = "beams.a = p; beams.b = p; beams.cm_energy = 13000; MSEL = 6";
constexpr const char* perugia = "beams.a = p; beams.b = p; beams.cm_energy = 13000; MSEL = 6; tune = 350";
constexpr const char* eic = "beams.a = gamma/e-; beams.b = p; beams.cm_energy = 140; MSEL = 2";

Settings settings_of(const char* card) {
  Settings settings;
  settings.read(card);
  return settings;
}

TEST(Cost, TheWarmEventLoopAllocatesNothing) {
  for (const char* card : {string, lep, minimum_bias, top, perugia, eic}) {
    const Generator generator(settings_of(card));
    const Hepmc3Writer writer(generator.info());
    Worker worker(generator);
    Event event;
    std::string text;
    const auto loop = [&] {
      const std::size_t before = allocations;
      for (int number = 0; number < 200; ++number) {
        worker.generate(number, event);
        text.clear();
        writer.append(event, text);
      }
      return allocations - before;
    };
    EXPECT_GT(loop(), 0);
    loop();  // buffers that trade places have now all grown
    EXPECT_EQ(loop(), 0) << card;
  }
}

/// Each trial draws a fixed few numbers, so this counts the trials of all stages.
double draws_per_event(const char* card, Depth depth, const char* more = "") {
  Settings settings = settings_of(card);
  settings.read(more);
  const Stages stages(settings.config(), {});
  std::unique_ptr<EventSource> source;
  if (stages.config.source == Source::gun) {
    source = std::make_unique<GunSource>(stages);
  } else {
    source = std::make_unique<CollisionSource>(stages, stages.config, Beams(stages.config, stages.model.particles));
  }
  const auto workspace = std::make_unique<Workspace>();
  Event event;
  constexpr int count = 1000;
  for (int i = 0; i < count; ++i) Attempts(stages, *source, depth, event, *workspace).collide(nullptr);
  return static_cast<double>(workspace->rng.draws()) / count;
}

TEST(Cost, EachStageKeepsItsNumberOfDraws) {
  const auto keeps = [](double draws, double pinned) { EXPECT_NEAR(draws, pinned, 0.15 * pinned); };
  keeps(draws_per_event(string, Depth::full, "MSTJ(21) = 0"), 97);
  keeps(draws_per_event(string, Depth::full), 140);
  keeps(draws_per_event(lep, Depth::hard_process), 7);
  keeps(draws_per_event(lep, Depth::full, "MSTP(111) = 0"), 158);
  keeps(draws_per_event(top, Depth::hard_process), 225);
  keeps(draws_per_event(top, Depth::full, "MSTP(111) = 0; MSTP(81) = 0"), 1510);
  keeps(draws_per_event(minimum_bias, Depth::full, "MSTP(111) = 0"), 733);
  keeps(draws_per_event(perugia, Depth::full, "MSTP(111) = 0"), 7650);
}

}  // namespace
}  // namespace dodona
