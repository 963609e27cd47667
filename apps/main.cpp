// The dodona command: its arguments, and what each subcommand calls.
#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <system_error>

#include "look_up.hpp"
#include "merge_command.hpp"
#include "run_command.hpp"
#include "settings_text.hpp"

namespace {

CLI::Range event_counts() { return {std::int64_t{0}, std::int64_t{1} << 62, "0 or more"}; }

void declare_card(CLI::App& command, dodona::CardArguments& arguments) {
  command.add_option("card", arguments.card, "File of settings")->required();
  command.add_option("--seed", arguments.seed, "Seed; overrides the card's, which is 1 by default");
  command.add_option("--set", arguments.settings, "A setting that overrides the card; may be repeated")
      ->type_name("KEY=VALUE")
      ->allow_extra_args(false);
  command.add_flag("--force", arguments.force, "Replace files that exist");
}

void declare_draw(CLI::App& draw, dodona::DrawArguments& arguments) {
  declare_card(draw, arguments);
  draw.add_option("--event", arguments.event, "Its number")->check(event_counts())->capture_default_str();
  draw.add_option("-o,--output", arguments.output, "Graphviz file; standard output by default");
}

void declare_merge(CLI::App& merge, dodona::MergeArguments& arguments) {
  merge.add_option("files", arguments.files, "Event files, summaries and histograms of all shards, in any order")
      ->required();
  merge.add_option("-o,--output", arguments.output, "Where the events go; - for standard output");
  merge.add_option("--summary", arguments.summary, "Where the summaries go");
  merge.add_option("--histograms", arguments.histograms, "Where the histograms go");
  merge.add_flag("--force", arguments.force, "Replace files that exist");
}

void declare_run(CLI::App& run, dodona::RunArguments& arguments) {
  const CLI::Range count = event_counts();
  declare_card(run, arguments);
  run.add_option("-n,--events", arguments.events, "Number of events; by default 1000, or all of lhef.file")
      ->check(count);
  run.add_option("--first-event", arguments.first_event, "Number of the first event")
      ->check(count)
      ->capture_default_str();
  run.add_option("-j,--threads", arguments.threads, "Threads; all cores by default")->check(CLI::Range(0, 4096));
  run.add_option("-o,--output", arguments.output,
                 "Event file, compressed if it ends in .gz or .zst; - for standard output");
  run.add_option("--format", arguments.format,
                 "hepmc3, or lhef for the hard process; by default lhef only for a .lhe file")
      ->check(CLI::IsMember({"hepmc3", "lhef"}));
  run.add_flag("--final-only", arguments.final_only, "Write only the beams and the final particles");
  run.add_option("--summary", arguments.summary, "JSON file for the cross section, counts and settings");
  run.add_option("--list", arguments.list, "Print the first N events")->type_name("N")->check(count);
  run.add_option("--histograms", arguments.histograms, "YODA file for the standard distributions");
  run.add_option("--report", arguments.report, "Web page with settings, cross sections, warnings and plots");
  run.add_option("--shard", arguments.shard, "Make only part I, from 0, of N parts of the events; mpirun implies it")
      ->type_name("I/N");
}

int dispatch(int argc, char** argv) {
  CLI::App app("Dodona, a Monte Carlo generator of high-energy collisions", "dodona");
  app.set_version_flag("--version", fmt::format("dodona {}", dodona::version()));
  app.require_subcommand(1);

  dodona::RunArguments run_arguments;
  CLI::App* run = app.add_subcommand("run", "Generate events from a card");
  declare_run(*run, run_arguments);
  dodona::MergeArguments merge_arguments;
  CLI::App* merge = app.add_subcommand("merge", "Join the files of shards into those of one run");
  declare_merge(*merge, merge_arguments);
  dodona::DrawArguments draw_arguments;
  CLI::App* draw = app.add_subcommand("draw", "Write the history of an event for Graphviz");
  declare_draw(*draw, draw_arguments);
  std::string word;
  CLI::App* settings = app.add_subcommand("settings", "List the settings, or those that mention a word");
  CLI::Option* wanted = settings->add_option("word", word, "Part of a name, of a PYTHIA 6 name or of the help text");
  bool as_page = false;
  settings->add_flag("--markdown", as_page, "All of them, as a page of the manual")->excludes(wanted);
  CLI::App* particle = app.add_subcommand("particle", "Show a particle and its decay channels");
  particle->add_option("name", word, "Name or PDG code")->required();
  std::string card;
  std::vector<std::string> names;
  CLI::App* table = app.add_subcommand("table", "Print particles and their decays in the format of PYUPDA");
  table->add_option("names", names, "Names or PDG codes; all particles by default");
  table->add_option("--card", card, "A card whose changes are applied first");
  CLI::App* processes = app.add_subcommand("processes", "List the subprocesses, or those that mention a word");
  processes->add_option("word", word, "A code, or part of a reaction");
  CLI::App* tunes = app.add_subcommand("tunes", "List the tunes, or the values of one");
  tunes->add_option("tune", word, "Its number or name");
  CLI::App* widths = app.add_subcommand("widths", "Print the partial widths of the resonances");
  widths->add_option("card", card, "A card whose settings are applied first");
  bool as_slha = false;
  widths->add_flag("--slha", as_slha, "As an SLHA decay table");

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? 0 : 2;
  }
  if (*run) return dodona::run_command(run_arguments);
  if (*merge) dodona::merge_command(merge_arguments);
  if (*draw) dodona::draw_command(draw_arguments);
  if (*settings) fmt::print("{}", as_page ? dodona::settings_page() : dodona::describe_settings(word));
  if (*particle) fmt::print("{}", dodona::describe_particle(word));
  if (*table) fmt::print("{}", dodona::particle_table_text(card, names));
  if (*processes) fmt::print("{}", dodona::describe_processes(word));
  if (*tunes) fmt::print("{}", dodona::describe_tunes(word));
  if (*widths) fmt::print("{}", dodona::describe_widths(card, as_slha));
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  std::signal(SIGXFSZ, SIG_IGN);  // so that a limit on the size of files is an error of the write
  try {
    const int status = dispatch(argc, argv);
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
      throw std::system_error(errno, std::generic_category(), "cannot write standard output");
    return status;
  } catch (const std::exception& error) {
    std::fflush(stdout);  // the message comes last in a common log
    std::fprintf(stderr, "dodona: %s\n", error.what());
    return 1;
  }
}
