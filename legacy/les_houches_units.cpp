#include "les_houches_units.hpp"

#include <fmt/format.h>

#include <memory>

#include <utility>
#include "dodona/io/lhef_reader.hpp"
#include "dodona/io/lhef_writer.hpp"
#include "les_houches_blocks.hpp"
#include "messages.hpp"
#include "particle_files.hpp"
#include "units.hpp"

namespace dodona::legacy {
namespace {

struct UnitInput {
  std::unique_ptr<LhefReader> reader;
  ExternalEvent event;
};

UnitInput& input() {
  static UnitInput instance;
  return instance;
}

/// A file that holds events alone has no closing tag, so it gets one.
LineSource lines_of(int unit, bool adds_end) {
  return [unit, adds_end, has_ended = false](std::string& line) mutable {
    has_ended = has_ended || !read_line(unit, line);
    if (!has_ended) return true;
    line = "</LesHouchesEvents>";
    return std::exchange(adds_end, false);
  };
}

}  // namespace

void read_run_from_unit() {
  // The host may have filled the block itself.
  if (mstp(161) == 0) return;
  const std::string name = fmt::format("unit {}", mstp(161));
  auto reader = std::make_unique<LhefReader>(lines_of(mstp(161), false), name);
  if (mstp(162) != mstp(161) && mstp(162) != 0)
    reader->continue_in(lines_of(mstp(162), true), fmt::format("unit {}", mstp(162)));
  write_run_block(reader->run());
  if (!reader->run().slha.empty()) apply_slha(reader->run().slha, "the SLHA block of " + name);
  input().reader = std::move(reader);
}

void read_event_from_unit() {
  hepeup_.nup = 0;
  if (!input().reader)
    throw Error("external events need the host's own UPEVNT, or a file on the units MSTP(161) and MSTP(162)");
  if (input().reader->next(input().event)) write_event_block(input().event);
}

bool input_is_from_dodona() { return input().reader && input().reader->run().is_from_dodona; }
const ExternalEvent& last_input() { return input().event; }
void forget_input_unit() { input() = {}; }

void write_run_to_unit(const RunInfo& info) { write_text(mstp(161), lhef_header(info)); }

void write_event_to_unit(const Event& event, const RunInfo& info) {
  std::string text;
  append_lhef_event(event, info, text);
  write_text(mstp(162), text);
}

}  // namespace dodona::legacy

using namespace dodona::legacy;

void pylhef_() {
  guarded("PYLHEF", [] {
    if (std::min({mstp(161), mstp(162), mstp(163)}) <= 0) throw dodona::Error("MSTP(161) to MSTP(163) must be units");
    for (const int unit : {mstp(161), mstp(162)}) {
      act_on(unit, UnitAction::rewind);
      for (std::string line; read_line(unit, line);) write_text(mstp(163), line + '\n');
    }
    write_text(mstp(163), dodona::lhef_footer);
    act_on(mstp(163), UnitAction::flush);
    for (const int unit : {mstp(161), mstp(162)}) {
      if (mstp(164) == 0) act_on(unit, UnitAction::erase);
    }
  });
}
