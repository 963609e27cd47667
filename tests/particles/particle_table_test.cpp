#include "dodona/particles/particle_table.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

ParticleTable table_of(const std::string& card) { return ParticleTable(settings_of(card).config().particle_edits); }

std::vector<int> open_channels(const ParticleTable& table, int id) {
  std::vector<int> numbers;
  for (const DecayChannel& channel : table.channels(table[id])) {
    if (channel.is_open_for(id)) numbers.push_back(channel.number);
  }
  return numbers;
}

TEST(ParticleTable, HasTheLegacyNumbers) {
  const ParticleTable table;
  EXPECT_EQ(table[111].index, 102);
  EXPECT_EQ(table[23].first_channel, 174);
  EXPECT_EQ(table[24].first_channel, 190);
  EXPECT_EQ(table.id_of("pbar-"), -2212);
  EXPECT_EQ(table.find(-111), nullptr);
}

TEST(ParticleTable, HadronChannelsConserveChargeAndSumToOne) {
  const ParticleTable table;
  for (const Species& species : table.all()) {
    if (!pdg::is_hadron(species.id) || species.channel_count == 0) continue;
    double sum = 0;
    for (const DecayChannel& channel : table.channels(species)) {
      sum += channel.branching_ratio;
      int charge3 = 0;
      for (const int product : channel.products) charge3 += table.charge3(product);
      constexpr int spectator = 81;  // stands for the light flavour of the parent
      if (std::ranges::count(channel.products, spectator) != 0) continue;
      EXPECT_EQ(charge3, species.charge3) << channel.number;
    }
    EXPECT_NEAR(sum, 1, 1e-3) << species.name;
  }
}

TEST(ParticleTable, IsEditedByCodeIndexOrName) {
  for (const char* line : {"MDCY(C111,1)=0", "MDCY(102,1)=0", "pi0:may_decay = off", "111:may_decay 0"}) {
    EXPECT_FALSE(table_of(line)[111].may_decay) << line;
  }
  EXPECT_EQ(table_of("PMAS(6,1)=172.5").mass(6), 172.5);
}

TEST(ParticleTable, SwitchesChannelsByProductOrNumber) {
  EXPECT_THAT(open_channels(table_of("23:alloff; 23:onifany = 11 13"), 23), testing::ElementsAre(182, 184));
  const ParticleTable table = table_of("24:alloff; MDME(206,1)=2; mdme 207 1 3");
  EXPECT_THAT(open_channels(table, 24), testing::ElementsAre(206));
  EXPECT_THAT(open_channels(table, -24), testing::ElementsAre(207));
}

TEST(ParticleTable, RefusesBadEdits) {
  EXPECT_THAT(error_of([] { table_of("\n23:mas = 90"); }),
              HasSubstr("test.card:2: 23:mas: unknown property of a particle; the nearest is mass"));
  EXPECT_THAT(error_of([] { table_of("MDME(9000,1)=0"); }), HasSubstr("no decay channel 9000"));
  EXPECT_THAT(error_of([] { table_of("23:onifany = 211"); }), HasSubstr("no decay channel of Z0 matches"));
}

TEST(ParticleTable, MassesFollowATruncatedBreitWigner) {
  const ParticleTable table;
  const Species& rho = table[pdg::rho];
  Rng rng(1);
  EXPECT_TRUE(follows([&] { return table.sample_mass(pdg::rho, rng) - rho.mass; },
                      [&](double x) { return 1 / (x * x + square(rho.width / 2)); }, -rho.mass_window,
                      rho.mass_window));
}

}  // namespace
}  // namespace dodona
