#include "dodona/settings/tunes.hpp"

#include <fmt/format.h>

#include "support.hpp"

namespace dodona {
namespace {

using testing::Contains;
using testing::HasSubstr;

TEST(Tunes, AreFoundByNumberAndByName) {
  EXPECT_EQ(settings_of("tune = perugia-2011").config().tune, 350);
  EXPECT_EQ(settings_of("MSTP(5)=350").config().interactions.model, InteractionModel::interleaved);
  EXPECT_THAT(error_of([] { settings_of("MSTP(5)=99"); }), HasSubstr("dodona tunes"));
}

TEST(Tunes, YieldToTheCardWhereverTheyStand) {
  for (const char* card : {"PARP(82)=2.2; MSTP(5)=350", "MSTP(5)=350; PARP(82)=2.2"}) {
    EXPECT_EQ(settings_of(card).config().interactions.pt0, 2.2);
    EXPECT_THAT(generator_of(lhc, card).info().notes, Contains(HasSubstr("PARP(82)")));
  }
}

TEST(Tunes, SurviveTheStoredSettings) {
  const Generator generator = generator_of(lhc, "tune = z2-star; PARP(90)=0.25");
  EXPECT_TRUE(generator_of(generator.info().settings).event(3) == generator.event(3));
}

TEST(Tunes, GiveEventsOrNameWhatTheyLack) {
  int working = 0;
  for (const Tune& tune : tunes()) {
    const std::string card = fmt::format("beams.a p; beams.b p; beams.cm_energy 200; tune = {}", tune.number);
    const std::string error = error_of([&] { EXPECT_EQ(run(generator_of(card), {.events = 10}).events, 10); });
    working += error.empty() ? 1 : 0;
    EXPECT_THAT(error, testing::AnyOf("", HasSubstr("LHAPDF"))) << tune.number;
  }
  EXPECT_GT(working, 60);
}

}  // namespace
}  // namespace dodona
