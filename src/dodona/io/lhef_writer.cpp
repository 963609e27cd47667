#include "dodona/io/lhef_writer.hpp"

#include "dodona/io/line.hpp"
#include "dodona/process/soft_cross_sections.hpp"

namespace dodona {
namespace {

std::string xml_escaped(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    result += letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : letter == '&' ? "&amp;" : std::string(1, letter);
  }
  return result;
}

/// What a run that reads the file needs in order to go on as this one would.
void append_shower_start(const Event& event, std::string& text) {
  if (is_soft_code(event.hard.code) ||
      event.exchange.photon_class != std::array{PhotonClass::none, PhotonClass::none}) {
    text += "#dodona partial\n";
  } else {
    append_line(text, FMT_COMPILE("#dodona {} {}\n"), event.hard.hardness, event.hard.pt_hat);
  }
}

}  // namespace

int lhef_strategy(const RunInfo& info) {
  return (info.strategy < 0 || info.has_signed_weights ? -1 : 1) * (info.is_weighted ? 4 : 3);
}

double lhef_weight(const Event& event, const RunInfo& info) {
  return event.weight * (info.is_weighted && info.strategy == 0 ? info.cross_section.value : 1);
}

ExternalParticle lhef_particle(const Particle& particle) {
  const IndexRange mothers = particle.mothers;
  return {particle.id,
          mothers.empty()       ? -1
          : particle.is_final() ? 1
                                : 2,
          {mothers.empty() ? 0 : mothers.first + 1, mothers.last},
          particle.colour,
          particle.anticolour,
          particle.p,
          particle.mass,
          particle.lifetime,
          particle.spin};
}

std::string lhef_header(const RunInfo& info) {
  std::string text = fmt::format(
      "<LesHouchesEvents version=\"1.0\">\n<header>\n<dodona version=\"{}\" "
      "seed=\"{}\">\n{}</dodona>\n",
      version(), info.seed, xml_escaped(info.settings));
  if (!info.weight_names.empty()) {
    text += "<initrwgt>\n";
    for (const std::string& name : info.weight_names) text += fmt::format("<weight id=\"{}\"></weight>\n", name);
    text += "</initrwgt>\n";
  }
  text += "</header>\n<init>\n";
  const int pdf = info.pdf_id != 0 ? info.pdf_id : -1;
  const int group = info.pdf_id > 0 ? 0 : -1;
  text += fmt::format("{} {} {} {} {} {} {} {} {} {}\n", info.beam_ids[0], info.beam_ids[1], info.beam_energies[0],
                      info.beam_energies[1], group, group, pdf, pdf, lhef_strategy(info), info.processes.size());
  for (const ProcessInfo& process : info.processes) {
    text += fmt::format("{} {} 1 {}\n", process.cross_section.value, process.cross_section.error, process.code);
  }
  return text + "</init>\n";
}

void append_lhef_event(const Event& event, const RunInfo& info, std::string& text) {
  const HardScattering& hard = event.hard;
  append_line(text, FMT_COMPILE("<event>\n{} {} {} {} {} {}\n"), event.hard_process.size(), hard.code,
              lhef_weight(event, info), hard.scale, hard.alpha_em, hard.alpha_s);
  for (const Particle& particle : event.hard_process) {
    const auto [id, status, mothers, colour, anticolour, p, mass, lifetime, spin] = lhef_particle(particle);
    append_line(text, FMT_COMPILE("{} {} {} {} {} {} {} {} {} {} {} {} {}\n"), id, status, mothers[0], mothers[1],
                colour, anticolour, p.x, p.y, p.z, p.e, mass, lifetime, spin);
  }
  append_line(text, FMT_COMPILE("#pdf {} {} {} {} {} {} {}\n"), hard.id[0], hard.id[1], hard.x[0], hard.x[1],
              hard.scale, hard.xf[0], hard.xf[1]);
  if (info.strategy == 0 && hard.code != 0) append_shower_start(event, text);
  if (!event.named_weights.empty()) {
    text += "<rwgt>\n";
    for (std::size_t i = 0; i < event.named_weights.size(); ++i)
      text += fmt::format("<wgt id=\"{}\"> {} </wgt>\n", info.weight_names[i], event.named_weights[i]);
    text += "</rwgt>\n";
  }
  text += "</event>\n";
}

}  // namespace dodona
