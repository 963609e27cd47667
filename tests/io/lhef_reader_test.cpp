#include "dodona/io/lhef_reader.hpp"

#include <fmt/format.h>

#include <sstream>

#include "dodona/io/compressor.hpp"
#include "dodona/io/input_file.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string init = "<init>\n2212 -2212 980 980 -1 -1 -1 -1 -4 1\n5 0.1 1 7\n</init>\n";
const std::string particles =
    "3 7 -0.25D+01 50 -1 -1\n2 -1 0 0 501 0 0 0 45 45 0 0. 9.\n-2 -1 0 0 0 501 0 0 -.45E+02 +45 0.1-100 0 9\n"
    "23 1 1 2 0 0 0 0 0 90 90 0 9\n";
const std::string one_event = "<event>\n" + particles + "</event>\n";
const std::string end = "</LesHouchesEvents>\n";

LhefReader reader_of(const std::string& text) {
  const auto stream = std::make_shared<std::istringstream>(text);
  return {[stream](std::string& line) { return static_cast<bool>(std::getline(*stream, line)); }, "test.lhe"};
}

std::vector<ExternalEvent> events_of(const std::string& text) {
  std::vector<ExternalEvent> events;
  LhefReader reader = reader_of(text);
  for (ExternalEvent next; reader.next(next);) events.push_back(next);
  return events;
}

TEST(LhefReader, ReadsFortranNumbers) {
  const ExternalEvent first = events_of(init + one_event + end).at(0);
  EXPECT_EQ(first.weight, -2.5);
  EXPECT_EQ(first.particles[1].p, (Vec4{0, 0, -45, 45}));
  EXPECT_EQ(first.particles[1].mass, 1e-101);
  EXPECT_EQ(first.origin, "test.lhe:5");
}

TEST(LhefReader, TakesWhatIsNoXml) {
  const std::vector<std::string> files{
      "<header>\n<weightgroup>\n<weightgroup>\n</header>\n</weightgroup>\n" + init + one_event + one_event + end,
      "<header>\n\x1b[1;34mbanner\x1b[0m ptj < 5 & x\n</header>\n" + init + "\x1b[0m" + one_event + one_event + end,
      "<!-- <init>\n1 2\n--><![CDATA[\n<event>]]>\n" + init + one_event + "<!--\n" + one_event + "-->" + one_event +
          end,
      init + "<event npLO=' 1 '>" + particles + "#rwgt 1 <2> 3\n</event><event>\n" + particles + "</event>" + end,
      init + one_event + one_event + end + " #Random number generator exit values: 1 2\n<done>\n",
      init + one_event + one_event + "</LesHoucheEvent>",
      init + "<eventgroup>\n<EVENT>\n" + particles + "</evnt>\n" + one_event + "</eventgroup>\n" + end};
  for (const std::string& file : files) EXPECT_EQ(events_of(file).size(), 2) << file;
}

TEST(LhefReader, NamesWeightsOfEachStyle) {
  const auto with = [](const std::string& weights) { return "<event>\n" + particles + weights + "</event>\n"; };
  const std::string named = init + with("<rwgt><wgt id='mu R'> 1 </wgt>\n<wgt id=\"b\">\n2\n</wgt></rwgt>") +
                            with("<rwgt><wgt id='b'>4</wgt><wgt id='mu R'>3</wgt></rwgt>") + end;
  EXPECT_THAT(reader_of(named).run().weight_names, ElementsAre("mu R", "b"));
  EXPECT_THAT(events_of(named)[1].named_weights, ElementsAre(3, 4));
  const std::string listed =
      "<weightinfo name='up'/><weightinfo name='down'/>" + init + with("<weights> 5\n6 </weights>") + end;
  EXPECT_THAT(reader_of(listed).run().weight_names, ElementsAre("up", "down"));
  EXPECT_THAT(events_of(listed)[0].named_weights, ElementsAre(5, 6));
  EXPECT_THAT(error_of([&] { events_of(init + with("<weights>1</weights>") + one_event + end); }),
              HasSubstr("0 further weights"));
}

TEST(LhefReader, NamesFileLineAndCause) {
  const auto fault = [](const std::string& text) { return error_of([&] { events_of(text); }); };
  EXPECT_THAT(fault("MSEL=1\n"), HasSubstr("no Les Houches event file"));
  EXPECT_THAT(fault(init + one_event + "<event>\n3 7 NaN 1 1 1\n"), HasSubstr("test.lhe:12: "));
  EXPECT_THAT(fault(init + "<event>\n4" + particles.substr(1) + "</event>\n" + end), HasSubstr("expected a particle"));
  EXPECT_THAT(fault(init + "<event>\n2000000000 7 1 1 1 1\n"), HasSubstr("3 to 10000"));
  EXPECT_THAT(fault("<init>\n11 -11 45 45 0 0 0 0 3 2000000000\n"), HasSubstr("10,000 processes"));
  EXPECT_THAT(fault(init + one_event + end + init + one_event + end), HasSubstr("second file"));
}

TEST(LhefReader, KeepsTheCompleteEventsWhereverAFileIsCut) {
  const std::string whole = init + one_event + one_event;
  for (std::size_t length = init.size() + one_event.size(); length <= whole.size(); ++length) {
    LhefReader reader = reader_of(whole.substr(0, length));
    int count = 0;
    EXPECT_NE(error_of([&] {
                for (ExternalEvent next; reader.next(next);) ++count;
              }),
              "")
        << length;
    EXPECT_EQ(count, length + 2 >= whole.size() ? 2 : 1) << length;
  }
}

TEST(InputFile, ReadsAnyCompressionAndLineEnd) {
  const Scratch scratch;
  std::string text;
  for (int line = 0; line < 30'000; ++line) text += fmt::format("{}{}", line, std::array{"\n", "\r\n", "\r"}[line % 3]);
  for (const Compression kind : {Compression::none, Compression::gzip, Compression::zstd}) {
    Compressor compress(kind);
    const std::string first(compress(text.substr(0, 1001)));
    scratch.write("file", first + std::string(compress(text.substr(1001))));
    InputFile file(scratch.path("file"));
    int count = 0;
    for (std::string line; file.next_line(line); ++count) ASSERT_EQ(line, std::to_string(count));
    EXPECT_EQ(count, 30'000);
  }
}

}  // namespace
}  // namespace dodona
