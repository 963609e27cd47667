#include "readers.hpp"

#include <sstream>

#include "dodona/dodona.hpp"
#include "dodona/io/lhef_reader.hpp"
#include "dodona/model/new_physics.hpp"
#include "dodona/pdf/lhapdf_grid.hpp"
#include "dodona/settings/text.hpp"

namespace dodona {
namespace {

Settings default_settings() {
  static const Settings defaults;
  return defaults;
}

void decay_some(const Settings& settings, std::initializer_list<int> ids) {
  Hadronizer hadronizer(settings);
  for (const int id : ids) {
    Record record;
    hadronizer.add(record, id, 0, 0, 1);
    static_cast<void>(hadronizer.hadronize(record));
  }
}

/// As a card holds a file.
std::string included(std::string_view text) {
  std::string lines = std::string(1, '|').append(decode_text(text));
  std::ranges::replace(lines, '\n', '|');
  return lines;
}

void read_as_card(std::string_view text) {
  Settings settings = default_settings();
  settings.read(decode_text(text));
  decay_some(settings, {511});
}

std::string example_card() {
  return "beams.a = p; beams.cm_energy = 1.3D4 ! comment\nMSEL=0; MSUB(1)=1\npypars mstp 51 7\nPMAS(C23,1)=91.\n"
         "MDME(190,1)=0; BRAT(859)=1; KFDP(858,1)=11\n23:onifany = 11 13\npi0:may_decay off\nPARF(201)=0.5\n"
         "gun.add = 2 0 0 45\ntune = 350\nMSTJ(12)=5; PARJ(41)=0.3; KFIN(1,21)=0\n"
         "resonance.add = 9000001 X 1 0 1 1000\nresonance.vertex = 9000001 2 -2 0 0.2\n";
}

void read_as_les_houches(std::string_view text) {
  static const Generator generator = [] {
    Settings settings;
    settings.set("interactions.on", "off");
    return Generator::external(
        settings,
        {.beam_ids = {2212, 2212}, .beam_energies = {500, 500}, .processes = {{.code = 1}}, .weight_names = {"a"}});
  }();
  std::istringstream stream{std::string(text)};
  LhefReader reader([&](std::string& line) { return static_cast<bool>(std::getline(stream, line)); }, "input");
  Worker worker(generator);
  Event event;
  for (ExternalEvent input; reader.next(input);) worker.complete(input, event);
}

std::string example_les_houches() {
  return "<LesHouchesEvents version=\"3.0\">\n<header><!-- text -->\n<slha>\nBLOCK MASS\n6 173\n</slha><weight "
         "id='a'/></header>\n"
         "<init>\n2212 2212 500 500 0 0 -1 -1 3 1\n1.5 0.1 1 1\n</init>\n<event>\n6 1 1 50 0.008 0.12\n"
         "2 -1 0 0 501 0 0 0 100 100 0 0 9\n-2 -1 0 0 0 502 0 0 -100 100 0 0 9\n23 2 1 2 0 0 -75 0 0 125 100 0 9\n"
         "21 1 1 2 501 502 75 0 0 75 0 0 9\n1 1 3 3 503 0 -37.5 50 0 62.5 0 0 9\n-1 1 3 3 0 503 -37.5 -50 0 62.5 0 0 "
         "9\n"
         "#pdf 1\n<rwgt><wgt id=\"a\"> 2 </wgt></rwgt>\n</event>\n</LesHouchesEvents>\n";
}

void read_as_slha(std::string_view text) {
  Settings settings = default_settings();
  settings.set("slha.file", included(text));
  settings.set("slha.decays", "on");
  if (text.find("nmix") != std::string_view::npos) settings.set("susy.model", "slha");
  const Model model(settings.config(), 0.192);
}

std::string example_slha() {
  Settings settings = default_settings();
  settings.set("susy.model", "mssm");
  return "Block QNUMBERS 9000006 @ X Xbar\n1 3\n2 1\n3 1\n4 1\nblock mass\n9000006 300\nDECAY 9000006 1.5\n0.5 2 -11 "
         "12\n"
         "0.5 3 2 -1 22\nDECAY 1000023 0.01\n1 2 1000022 22\n" +
         slha_spectrum_text(Model(settings.config(), 0.192));
}

void read_as_particles(std::string_view text) {
  Settings settings = default_settings();
  settings.set("particles.update", included(text));
  decay_some(settings, {15, 9000022});
}

std::string example_particles() {
  return "15 tau- tau+ -3 0 1 1.777 0 0 8.72E-02 0 1\n1 42 0.5 -12 11 16 0 0\n1 0 0.5 16 -213 0 0 0\n"
         "9000022 dark 0 0 0 5.0 0.01 0.1 0 0 1\n1 0 0.4 11 -11 0 0 0\n1 32 0.3 2 -2 0 0 0\n1 13 0.3 1 -1 0 0 0\n";
}

void read_as_grid(std::string_view text) {
  const HadronDistribution distribution = read_lhapdf_grid(decode_text(text), "input");
  for (const double x : {1e-9, 0.01, 0.999}) {
    for (const double q2 : {0.1, 5.0, 1e9}) static_cast<void>(distribution.at(x, q2));
  }
}

std::string example_grid() {
  return "Format: lhagrid1\n---\n1e-5 0.1 1\n1 2\n1 21\n3 9\n4 10\n0.3 1\n0.2 0.9\n0 0\n0 0\n---\n"
         "1e-5 1\n2 100\n1 21\n4 10\n9 90\n0 0\n0 0\n---\n";
}

}  // namespace

std::span<const FuzzedReader> fuzzed_readers() {
  static constexpr auto readers = std::to_array<FuzzedReader>({{"card", read_as_card, example_card},
                                                               {"lhef", read_as_les_houches, example_les_houches},
                                                               {"slha", read_as_slha, example_slha},
                                                               {"particles", read_as_particles, example_particles},
                                                               {"grid", read_as_grid, example_grid}});
  return readers;
}

}  // namespace dodona
