#include "html_report.hpp"

#include <fmt/format.h>

#include "dodona/settings/declaration.hpp"
#include "pictures.hpp"
#include "run_text.hpp"

namespace dodona {
namespace {

constexpr std::string_view page_head = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Dodona run</title><style>
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2530; background: white; max-width: 1120px; margin: 2em auto; padding: 0 1em; }
h2 { margin-top: 1.8em; border-bottom: 1px solid #d5dae0; }
.table { overflow-x: auto; } table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: top; padding: .2em 1.4em .2em 0; }
th { white-space: nowrap; } tr + tr { border-top: 1px solid #eef0f3; } pre { white-space: pre-wrap; overflow-wrap: anywhere; }
.plots { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(340px, 100%), 1fr)); gap: 1.2em; }
figure { margin: 0; } figcaption { font-weight: 600; } small { font-weight: 400; display: block; }
svg { width: 100%; max-width: 840px; font-size: 13px; } text { fill: #1c2530; }
.grid { stroke: #e3e7eb; fill: none; } .axis { stroke: #1c2530; } .bin, .error { stroke: #0072b2; } .bin { stroke-width: 2; }
line.charged, line.neutral, line.photon, line.lepton, line.unseen { stroke: currentColor; }
.charged { color: #0072b2; } .neutral { color: #009e73; } .photon { color: #c98800; }
.lepton { color: #c2185b; stroke-width: 2.5; } .unseen { color: #555; stroke-dasharray: 5 4; stroke-width: 2; }
</style></head><body>
)";

std::string html_row(std::string_view tag, const std::vector<std::string>& cells) {
  std::string text = "<tr>";
  for (const std::string& cell : cells) text += fmt::format("<{0}>{1}</{0}>", tag, html_escaped(cell));
  return text + "</tr>\n";
}

std::string html_table(const std::vector<std::string>& heads, std::string_view rows) {
  return fmt::format("<div class=\"table\"><table>\n{}{}</table></div>\n", html_row("th", heads), rows);
}

std::string cross_section_part(const Summary& summary) {
  std::string rows;
  const auto add = [&](const std::string& code, const std::string& name, std::int64_t events, CrossSection sigma) {
    rows += html_row("td", {code, name, std::to_string(events), fmt::format("{:.5g}", sigma.value),
                            fmt::format("{:.2g}", sigma.error)});
  };
  for (const Summary::Process& process : summary.processes)
    add(std::to_string(process.code), process.name, process.events, process.cross_section);
  add("", "all", summary.events, summary.cross_section);
  return "<h2>Cross sections</h2>\n" + html_table({"Code", "Process", "Events", "Cross section (pb)", "Error"}, rows);
}

std::string warning_part(const std::vector<std::string>& lines) {
  std::string items;
  for (const std::string& line : lines) items += fmt::format("<li>{}</li>\n", html_escaped(line));
  return "<h2>Warnings</h2>\n" + (lines.empty() ? "<p>None.</p>\n" : fmt::format("<ul>\n{}</ul>\n", items));
}

/// Without the file and the line.
std::string key_of(const ParticleEdit& edit) {
  const std::size_t place = edit.origin.rfind(": ");
  return place == std::string::npos ? edit.origin : edit.origin.substr(place + 2);
}

std::string settings_part(const Settings& settings) {
  const Settings defaults;
  std::string rows;
  for (const Declaration& setting : declarations()) {
    const std::string value = setting.show(settings.config());
    const std::string initial = setting.show(defaults.config());
    if (value != initial) rows += html_row("td", {setting.name, setting.alias, value, initial, setting.help});
  }
  for (const ParticleEdit& edit : settings.config().particle_edits)
    rows += html_row(
        "td", {key_of(edit), "", fmt::format("{}", fmt::join(edit.values, " ")), "", "Changes the particle table"});
  return fmt::format(
      "<h2>Settings that differ from their defaults</h2>\n{}<details><summary>The whole "
      "card</summary><pre>{}</pre></details>\n",
      html_table({"Setting", "PYTHIA 6", "Value", "Default", "Meaning"}, rows), html_escaped(settings.card()));
}

std::string plot_part(const Distributions& distributions) {
  std::string figures;
  for (const Distribution& distribution : distributions.all) {
    const double outside = distribution.bins.front().entries + distribution.bins.back().entries;
    const double entries = distribution.total().entries;
    if (entries == 0) continue;
    figures += fmt::format("<figure><figcaption>{}<small>Mean {:.4g}{}</small></figcaption>{}</figure>\n",
                           distribution.title, distribution.total().first / distribution.total().weights,
                           outside > 0 ? fmt::format("; {:.2g} % lie outside", 100 * outside / entries) : "",
                           plot_svg(distribution, distributions.events.weights));
  }
  return fmt::format(
      "<h2>Distributions</h2>\n<p>Entries for each event and each unit of the variable, with statistical errors.</p>\n"
      "<div class=\"plots\">\n{}</div>\n",
      figures);
}

std::string event_part(const Event& event, const Generator& generator) {
  return fmt::format(
      R"(<h2>Event {}</h2><p><b class="charged">Charged</b> and <b class="neutral">neutral</b> particles, <b class="photon">photons</b>, )"
      R"(<b class="lepton">charged leptons</b> and, dashed, <b class="unseen">invisible particles</b>. )"
      "A line grows with the logarithm of the momentum in that plane.</p>\n{}\n",
      event.number, event_svg(event.particles.empty() ? event.hard_process : event.particles, generator));
}

}  // namespace

std::string html_report(const Settings& settings, const Generator& generator, const Summary& summary,
                        const Distributions& distributions, const Event& shown) {
  std::string page = fmt::format("{}<h1>{}</h1>\n<p>{} events from number {} on, with seed {}, by Dodona {}.</p>\n",
                                 page_head, html_escaped(describe_source(generator)), summary.events,
                                 summary.first_event, generator.info().seed, version());
  if (generator.info().has_beams()) page += cross_section_part(summary);
  page += warning_part(warnings(summary, generator.info())) + settings_part(settings);
  if (summary.events > 0) page += plot_part(distributions) + event_part(shown, generator);
  return page + "</body></html>\n";
}

}  // namespace dodona
