#include <fmt/format.h>
#include <sys/wait.h>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include "support.hpp"

namespace dodona {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Command : public testing::Test {
 protected:
  Command() { scratch.write("lep.card", lep); }

  /// Runs in the scratch folder, with the two streams in the files out and err. Returns the exit status.
  int dodona(const std::string& arguments, const std::string& environment = "") {
    const std::string line = fmt::format("cd '{}' && {} '{}' {} >out 2>err", scratch.path().string(), environment,
                                         DODONA_COMMAND, arguments);
    const int status = std::system(line.c_str());
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  }

  Scratch scratch;
};

TEST_F(Command, WritesEventsAloneToStandardOutput) {
  ASSERT_EQ(dodona("run lep.card --events 3 --seed 9 --output - --summary s.json --set 'PARJ(21)=0.4'"), 0);
  EXPECT_THAT(scratch.read("out"),
              AllOf(testing::StartsWith("HepMC::Version"), testing::EndsWith("END_EVENT_LISTING\n")));
  EXPECT_THAT(scratch.read("err"), HasSubstr("Cross section (pb)"));
  const auto summary = nlohmann::json::parse(scratch.read("s.json"));
  EXPECT_EQ(summary["format"], 1);
  EXPECT_EQ(summary["events"], 3);
  EXPECT_EQ(summary["seed"], 9);
  EXPECT_GT(summary["cross_section_pb"]["value"], 30000);
  EXPECT_THAT(summary["settings"].dump(), HasSubstr("PARJ(21) = 0.4"));
}

TEST_F(Command, EventsDoNotDependOnTheVectorCode) {
  scratch.write("top.card", std::string(lhc) + "MSEL = 6");
  ASSERT_EQ(dodona("run top.card --events 20 --output -", "DODONA_VECTORS=baseline"), 0);
  const std::string events = scratch.read("out");
  for (const std::string code : {"avx2", "avx512"}) {
    ASSERT_EQ(dodona("run top.card --events 20 --output -", "DODONA_VECTORS=" + code), 0);
    EXPECT_TRUE(scratch.read("out") == events) << code;
  }
  EXPECT_EQ(dodona("run top.card", "DODONA_VECTORS=wide"), 1);
  EXPECT_THAT(scratch.read("err"), HasSubstr("choose baseline"));
}

TEST_F(Command, RefusesFinalOnlyWithoutHepmc3Output) {
  EXPECT_EQ(dodona("run lep.card --events 2 --final-only --output a.hepmc"), 0);
  EXPECT_THAT(scratch.read("a.hepmc"), HasSubstr("\nE 1 1 "));
  EXPECT_EQ(dodona("run lep.card --final-only --output a.lhe"), 1);
  EXPECT_THAT(scratch.read("err"), HasSubstr("--final-only"));
}

TEST_F(Command, ShowersAWholeFileFromAPipeAndKeepsWhatABadOneHas) {
  ASSERT_EQ(dodona("run lep.card --events 1200 --output z.lhe"), 0);
  scratch.write("read.card", "source = lhef; lhef.file = -");
  ASSERT_EQ(dodona("run read.card --summary all.json < z.lhe"), 0);
  EXPECT_EQ(nlohmann::json::parse(scratch.read("all.json"))["events"], 1200);
  EXPECT_EQ(dodona("run read.card --set lhef.file=z.lhe --output z.lhe --force"), 1);

  std::string text = scratch.read("z.lhe");
  std::size_t place = 0;
  for (int count = 0; count <= 100; ++count) place = text.find("<event>", place + 1);
  const auto line = 1 + std::ranges::count(text.substr(0, place), '\n');
  scratch.write("cut.lhe", text.substr(0, place + 90));
  scratch.write(
      "illegal.lhe",
      text.replace(text.find("\n11 -1 ", place), 4, "\n13 ").replace(text.find("\n-11 -1 ", place), 5, "\n-14 "));
  for (const std::string name : {"cut", "illegal"}) {
    EXPECT_EQ(dodona(fmt::format("run read.card --set lhef.file={0}.lhe -j 2 -o {0}.hepmc --summary {0}.json", name)),
              1);
    EXPECT_THAT(scratch.read("err"),
                HasSubstr(name == "cut" ? "cut.lhe:" : fmt::format("illegal.lhe:{}: illegal event: charge", line)));
    EXPECT_EQ(nlohmann::json::parse(scratch.read(name + ".json"))["events"], 100);
    EXPECT_THAT(scratch.read(name + ".hepmc"),
                AllOf(HasSubstr("\nE 99 "), Not(HasSubstr("\nE 100 ")), testing::EndsWith("LISTING\n")));
  }
}

TEST_F(Command, ListsProcessesAndWidths) {
  ASSERT_EQ(dodona("processes J/psi"), 0);
  EXPECT_THAT(scratch.read("out"), AllOf(HasSubstr("86  g g -> J/psi g"), Not(HasSubstr("68"))));
  EXPECT_EQ(dodona("processes unicorn"), 1);
  scratch.write("z.card", "23:offifany 11");
  ASSERT_EQ(dodona("widths z.card"), 0);
  EXPECT_THAT(scratch.read("out"), HasSubstr("width 2.478"));
  ASSERT_EQ(dodona("widths z.card --slha"), 0);
  EXPECT_THAT(scratch.read("out"), AllOf(HasSubstr("DECAY        23   2.478"), HasSubstr("-3.357")));
}

TEST_F(Command, MakesAShardOfARun) {
  ASSERT_EQ(dodona("run lep.card --events 732 --output all.hepmc"), 0);
  ASSERT_EQ(dodona("run lep.card --first-event 731 --events 1 --list 1 --output one.hepmc"), 0);
  const std::string one = scratch.read("one.hepmc");
  EXPECT_TRUE(scratch.read("all.hepmc").ends_with(one.substr(one.find("\nE 731 "))));
  EXPECT_THAT(scratch.read("out"), AllOf(HasSubstr("Event 731"), HasSubstr("Z0"), HasSubstr("91.188")));
}

TEST_F(Command, TouchesNoFileForABadCard) {
  scratch.write("bad.card", "beams.a = e+\nbeams.cm_enrgy = 91\n");
  scratch.write("old.hepmc", "precious");
  EXPECT_EQ(dodona("run bad.card --output old.hepmc --summary s.json --force"), 1);
  EXPECT_THAT(scratch.read("err"), AllOf(HasSubstr("bad.card:2"), HasSubstr("beams.cm_energy")));
  EXPECT_EQ(scratch.read("old.hepmc"), "precious");
  EXPECT_FALSE(std::filesystem::exists(scratch.path("s.json")));
}

TEST_F(Command, RefusesBadArguments) {
  EXPECT_EQ(dodona("run lep.card --events -1"), 2);
  EXPECT_EQ(dodona("run lep.card --seed x"), 1);
  EXPECT_EQ(dodona("run lep.card --output lep.card --force"), 1);
  EXPECT_EQ(scratch.read("lep.card"), lep);
}

TEST_F(Command, LooksThingsUp) {
  ASSERT_EQ(dodona("settings 'parj(41)'"), 0);
  EXPECT_THAT(scratch.read("out"), HasSubstr("strings.lund_a"));
  ASSERT_EQ(dodona("particle Z0"), 0);
  EXPECT_THAT(scratch.read("out"), AllOf(HasSubstr("91.188"), HasSubstr("184")));
  EXPECT_EQ(dodona("particle pj0"), 1);
  EXPECT_THAT(scratch.read("err"), HasSubstr("pi0"));
}

TEST_F(Command, WritesThePageOfSettingsThatTheManualHas) {
  ASSERT_EQ(dodona("settings --markdown"), 0);
  EXPECT_TRUE(scratch.read("out") == scratch.read(DODONA_ROOT "/docs/settings.md"))
      << "run: dodona settings --markdown > docs/settings.md";
}

TEST_F(Command, RunsEveryExampleCard) {
  int cards = 0;
  for (const std::filesystem::path& file : std::filesystem::directory_iterator(DODONA_ROOT "/examples")) {
    if (file.extension() != ".card") continue;
    EXPECT_EQ(dodona(fmt::format("run '{}' --events 20", file.string())), 0) << file << scratch.read("err");
    ++cards;
  }
  EXPECT_GT(cards, 0);
}

}  // namespace
}  // namespace dodona
