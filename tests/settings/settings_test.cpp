#include <set>
#include "dodona/settings/declaration.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(Card, TakesEveryFormOfALine) {
  for (const char* line :
       {"interactions.pt0 = 1.5", "PARP(82)=1.5", "parp (82) = 1.5", "PARP( 82 )=1 . 5", "PARP(82)=0.15D1",
        "PARP(82)=15.e-01", "MSTP(81)=1; PARP(82)=1.5; MSTJ(28)=0", "parp 82 1.5 // pT0", "pypars parp 82 1.5",
        "PARP(82)=1.5 ! was PARP(82)=3; see note", "\tInteractions.PT0 1.5 # \xc3\xa9"}) {
    EXPECT_EQ(settings_of(line).get("interactions.pt0"), "1.5") << line;
  }
}

TEST(Card, ReadsFilesAsEditorsSaveThem) {
  const std::string text = "# caf\xe9\r\nPARP(82) = 1.5\r\nMSTP(81) = 0";
  std::string little = "\xff\xfe";
  std::string big = "\xfe\xff";
  for (const char letter : text) {
    little += {letter, '\0'};
    big += {'\0', letter};
  }
  const Scratch scratch;
  for (const std::string& bytes : {text, little, big, std::string("\xef\xbb\xbfPARP(82)=1.5\rMSTP(81)=0\r")}) {
    scratch.write("a.card", bytes);
    const Settings settings = read_card(scratch.path("a.card"));
    EXPECT_EQ(settings.get("PARP(82)"), "1.5");
    EXPECT_EQ(settings.get("interactions.on"), "off");
  }
  EXPECT_THAT(error_of([&] { read_card(scratch.path("absent.card")); }), HasSubstr("absent.card: cannot read"));
}

TEST(Card, ErrorsNameLineCauseAndRemedy) {
  EXPECT_THAT(error_of_card("\ncuts.pthat_min = 5"), AllOf(HasSubstr("test.card:2"), HasSubstr("cuts.pt_hat_min")));
  EXPECT_THAT(error_of_card("PARJ(2) = -1"), AllOf(HasSubstr("test.card:1"), HasSubstr("PARJ(2)")));
  EXPECT_THAT(error_of_card("PARJ(2) = 0.3x"), HasSubstr("0.3x"));
  EXPECT_THAT(error_of_card("PARJ(2) = nan"), HasSubstr("test.card:1"));
  EXPECT_THAT(error_of_card("PARJ(2) ="), HasSubstr("needs a value"));
  EXPECT_THAT(error_of_card("MSTP(81) = 0.5"), HasSubstr("test.card:1"));
  EXPECT_THAT(error_of_card("PARU(5) = 2"), HasSubstr("only its default, 0.38938,"));
  EXPECT_THAT(error_of_card("beams.b = p\nbeams.a = pbr"),
              AllOf(HasSubstr("test.card:2"), HasSubstr("nearest is pbar")));
  EXPECT_THAT(error_of_card(std::string(lhc) + "MSEL=0\nMSUB(499)=1"),
              HasSubstr("test.card:3: MSUB(499): subprocess 499 is not"));
}

TEST(Card, MayRestateDefaults) {
  EXPECT_EQ(error_of([] { settings_of("MSTP(82)=4; MSUB(485)=0; PARP(14)=0.01; mstp(14)=30; KFIN(1,21)=1"); }), "");
}

TEST(Settings, StayAsTheyWereAfterABadCard) {
  Settings settings;
  EXPECT_NE(error_of([&] { settings.read("PARP(82) = 3\nnonsense = 1"); }), "");
  EXPECT_EQ(settings.get("PARP(82)"), "2");
  EXPECT_EQ(settings.card(), "");
}

TEST(Settings, TheirStoredCardGivesTheSameEvents) {
  const Settings settings = settings_of(lep, "seed 5; 23:alloff; 23:onifany 4 5; parj 21 0.4; MDCY(C111,1)=0");
  EXPECT_TRUE(Generator(settings).event(3) == generator_of(settings.card()).event(3));
}

TEST(Declarations, AreUniqueAndReadBackTheirDefaults) {
  std::set<std::string> names;
  const Settings defaults;
  for (const Declaration& declaration : declarations()) {
    EXPECT_TRUE(names.insert(declaration.name).second) << declaration.name;
    EXPECT_TRUE(declaration.alias.empty() || names.insert(declaration.alias).second) << declaration.alias;
    if (declaration.default_value.empty()) continue;
    Settings settings;
    settings.set(declaration.name, defaults.get(declaration.name));
    EXPECT_EQ(settings.get(declaration.name), defaults.get(declaration.name));
  }
}

}  // namespace
}  // namespace dodona
