#include "dodona/io/lhef_writer.hpp"

#include "dodona/io/line.hpp"

namespace dodona {
namespace {

std::string xml_escaped(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    result += letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : letter == '&' ? "&amp;" : std::string(1, letter);
  }
  return result;
}

int lhef_status(const Particle& particle) { return particle.mothers.empty() ? -1 : particle.is_final() ? 1 : 2; }

}  // namespace

std::string lhef_header(const RunInfo& info) {
  const int strategy = info.is_weighted ? 4 : 3;
  std::string text = fmt::format(
      "<LesHouchesEvents version=\"1.0\">\n<header>\n<dodona version=\"{}\" "
      "seed=\"{}\">\n{}</dodona>\n</header>\n<init>\n",
      version(), info.seed, xml_escaped(info.settings));
  const int pdf = info.pdf_id != 0 ? info.pdf_id : -1;
  const int group = info.pdf_id > 0 ? 0 : -1;
  text += fmt::format("{} {} {} {} {} {} {} {} {} {}\n", info.beam_ids[0], info.beam_ids[1], info.beam_energies[0],
                      info.beam_energies[1], group, group, pdf, pdf, strategy, info.processes.size());
  for (const ProcessInfo& process : info.processes) {
    text += fmt::format("{} {} 1 {}\n", process.cross_section.value, process.cross_section.error, process.code);
  }
  return text + "</init>\n";
}

void append_lhef_event(const Event& event, const RunInfo& info, std::string& text) {
  const HardScattering& hard = event.hard;
  append_line(text, FMT_COMPILE("<event>\n{} {} {} {} {} {}\n"), event.hard_process.size(), hard.code,
              event.weight * (info.is_weighted ? info.cross_section.value : 1), hard.scale, hard.alpha_em,
              hard.alpha_s);
  for (const Particle& particle : event.hard_process) {
    const Vec4& p = particle.p;
    const IndexRange mothers = particle.mothers;
    append_line(text, FMT_COMPILE("{} {} {} {} {} {} {} {} {} {} {} {} {}\n"), particle.id, lhef_status(particle),
                mothers.empty() ? 0 : mothers.first + 1, mothers.last, particle.colour, particle.anticolour, p.x, p.y,
                p.z, p.e, particle.mass, particle.lifetime, particle.spin);
  }
  append_line(text, FMT_COMPILE("#pdf {} {} {} {} {} {} {}\n</event>\n"), hard.id[0], hard.id[1], hard.x[0], hard.x[1],
              hard.scale, hard.xf[0], hard.xf[1]);
}

}  // namespace dodona
