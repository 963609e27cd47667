#include "dodona/particles/particle_table.hpp"
#include "dodona/particles/table_text.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

constexpr const char* dark_photon =
    "   4900022  Aprime                              0  0  0     2.00000     0.00000     0.00000  1.00000E+01  0  1\n"
    "              1    0    0.250000        13       -13         0         0         0\n"
    "              1    0    0.750000       211      -211       211      -211       111\n"
    "              1  101    0.000000       111         0         0         0         0\n";

std::string text_of(const ParticleTable& particles) {
  std::string text;
  for (const Species& species : particles.all()) {
    if (species.id != 0) text += format_particle(species, particles.channels(species));
  }
  return text;
}

Settings with_table(const Scratch& scratch, const std::string& key, const std::string& table) {
  scratch.write("table.txt", table);
  scratch.write("run.card", "source = gun\ngun.add = 4900022 0 0 5\n" + key + " = table.txt\n");
  return read_card(scratch.path("run.card"));
}

TEST(ParticleUpdates, ReadBackAWholeTable) {
  const Scratch scratch;
  const std::string text = text_of(ParticleTable());
  const ParticleTable replaced(with_table(scratch, "particles.replace", text).config().particle_edits);
  EXPECT_TRUE(text_of(replaced) == text);
  EXPECT_THAT(replaced.notes(), testing::IsEmpty());
}

TEST(ParticleUpdates, NumberTheChannelsByTheirPlace) {
  const Scratch scratch;
  const ParticleTable table(with_table(scratch, "particles.update", dark_photon).config().particle_edits);
  for (const Species& species : table.all()) {
    for (int number = species.first_channel; const DecayChannel& channel : table.channels(species))
      ASSERT_EQ(channel.number, number++) << species.name;
  }
}

TEST(ParticleUpdates, AddAParticleThatDecays) {
  const Scratch scratch;
  const Settings settings = with_table(scratch, "particles.update", dark_photon);
  const Generator generator(settings);
  EXPECT_EQ(generator.particle_name(4900022), "Aprime");
  EXPECT_TRUE(has_mean(generator, 4000, [](const Event& event) { return event.particles[0].daughters.size(); }, 5));
  EXPECT_TRUE(has_mean(generator, 4000, [](const Event& event) { return event.particles[0].lifetime; }, 10));
  // The stored settings hold the table, so they need no file.
  EXPECT_TRUE(generator_of(settings.card()).event(3) == generator.event(3));
}

TEST(ParticleUpdates, NameTheLineOfAFault) {
  const Scratch scratch;
  const auto error = [&](const std::string& table) {
    return error_of([&] { Generator(with_table(scratch, "particles.update", table)); });
  };
  EXPECT_THAT(error(std::string(dark_photon) + "  1 0 0.5 13 12345 0 0 0\n"), HasSubstr("12345, which is no known"));
  EXPECT_THAT(error(std::string(dark_photon) + "  1 0 x 13 -13\n"), HasSubstr("line 5"));
  EXPECT_THAT(error(std::string(dark_photon) + dark_photon), HasSubstr("line 5: Aprime is listed twice"));
}

}  // namespace
}  // namespace dodona
