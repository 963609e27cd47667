#include "dodona/io/hepmc3_writer.hpp"

#include <algorithm>

#include "dodona/io/line.hpp"
#include "dodona/io/real_text.hpp"

namespace dodona {
namespace {

std::string escaped(std::string_view text) {
  std::string result;
  for (const char letter : text) result += letter == '\n' ? "\\|" : letter == '\\' ? "\\\\" : std::string(1, letter);
  return result;
}

using Line = std::array<char, 64 + 5 * real_text_room>;

char* write_components(const Vec4& v, char* out) {
  for (const double component : {v.x, v.y, v.z, v.e}) {
    *out++ = ' ';
    out = write_real(component, out);
  }
  return out;
}

bool opens_vertex(const Record& record, int index) {
  return !record[index].mothers.empty() && record[record[index].mothers.first].daughters.first == index;
}

/// A vertex with one mother and no position needs no line: its daughters name the mother instead.
bool append_vertex(const Particle& first_daughter, int vertex, std::string& text) {
  const Vec4& at = first_daughter.vertex;
  const IndexRange mothers = first_daughter.mothers;
  if (mothers.size() == 1 && at == Vec4{}) return false;
  append_line(text, FMT_COMPILE("V {} 0 [{}"), vertex, mothers.first + 1);
  for (int mother = mothers.first + 1; mother < mothers.last; ++mother)
    append_line(text, FMT_COMPILE(",{}"), mother + 1);
  Line line;
  char* end = fmt::format_to(line.data(), FMT_COMPILE("]"));
  if (at != Vec4{}) end = write_components(at, fmt::format_to(end, FMT_COMPILE(" @")));
  *end++ = '\n';
  text.append(line.data(), end - line.data());
  return true;
}

void append_particle(const Particle& particle, int index, int parent, std::string& text) {
  Line line;
  char* end = fmt::format_to(line.data(), FMT_COMPILE("P {} {} {}"), index + 1, parent, particle.id);
  end = write_components(particle.p, end);
  *end++ = ' ';
  end = fmt::format_to(write_round_real(particle.mass, end), FMT_COMPILE(" {}\n"), static_cast<int>(particle.status));
  text.append(line.data(), end - line.data());
}

void append_exchange(const BosonExchange& exchange, std::string& text) {
  append_line(text, FMT_COMPILE("A 0 W {}\n"), exchange.w);
  for (const int side : {0, 1}) {
    const char name = "ab"[side];
    if (exchange.photon_class[side] != PhotonClass::none)
      append_line(text, FMT_COMPILE("A 0 photon_class_{} {}\n"), name, static_cast<int>(exchange.photon_class[side]));
    if (exchange.lepton[side] < 0) continue;
    append_line(text, FMT_COMPILE("A 0 Q2_{} {}\nA 0 x_{} {}\n"), name, exchange.q2[side], name, exchange.x[side]);
    append_line(text, FMT_COMPILE("A 0 y_{} {}\nA 0 lepton_{} {}\n"), name, exchange.y[side], name,
                exchange.lepton[side] + 1);
  }
}

}  // namespace

std::string Hepmc3Writer::header() const {
  std::string names;
  for (std::string name : info_.weight_names) {
    std::ranges::replace_if(name, [](char letter) { return letter == ' ' || letter == '\t'; }, '_');
    names += "\\|" + escaped(name == "Default" ? "Default_input" : name);
  }
  std::string text = fmt::format(
      "HepMC::Version 3.01.02\nHepMC::Asciiv3-START_EVENT_LISTING\nW Default{}\nT Dodona\\|{}\\|Monte Carlo event "
      "generator\n"
      "A seed {}\n",
      names, version(), info_.seed);
  if (!info_.settings.empty()) text += fmt::format("A settings {}\n", escaped(info_.settings));
  return text;
}

void Hepmc3Writer::append_attributes(const Event& event, std::string& text) const {
  const HardScattering& hard = event.hard;
  append_line(text, FMT_COMPILE("A 0 GenCrossSection {} {} -1 -1\n"), info_.cross_section.value,
              info_.cross_section.error);
  append_line(text, FMT_COMPILE("A 0 GenPdfInfo {} {} {} {} {} {} {} {} {}\n"), hard.id[0], hard.id[1], hard.x[0],
              hard.x[1], hard.scale, hard.xf[0], hard.xf[1], info_.pdf_id, info_.pdf_id);
  append_line(text, FMT_COMPILE("A 0 alphaQCD {}\nA 0 alphaQED {}\nA 0 event_scale {}\n"), hard.alpha_s, hard.alpha_em,
              hard.scale);
  append_line(text, FMT_COMPILE("A 0 mpi {}\nA 0 signal_process_id {}\n"), event.interactions,
              info_.subprocess_of(hard.code));
  if (info_.strategy != 0)
    append_line(text, FMT_COMPILE("A 0 IDPRUP {}\nA 0 XWGTUP {}\n"), hard.code, event.input_weight);
  if (event.exchange.w > 0) append_exchange(event.exchange, text);
}

void Hepmc3Writer::append(const Event& event, std::string& text) const {
  const Record& record = event.particles;
  int vertices = 0;
  for (int index = 0; index < record.size(); ++index) vertices += opens_vertex(record, index) ? 1 : 0;
  append_line(text, FMT_COMPILE("E {} {} {}\nU GEV MM\nW {}"), event.number, vertices, record.size(), event.weight);
  for (const double weight : event.named_weights) append_line(text, FMT_COMPILE(" {}"), weight);
  text += '\n';
  if (info_.has_beams()) append_attributes(event, text);

  // Vertices count down from -1, in the order in which they first appear.
  int vertex = 0;
  int parent = 0;
  for (int index = 0; index < record.size(); ++index) {
    const Particle& particle = record[index];
    if (particle.mothers.empty()) {
      parent = 0;
    } else if (opens_vertex(record, index)) {
      --vertex;
      parent = append_vertex(particle, vertex, text) ? vertex : particle.mothers.first + 1;
    }
    append_particle(particle, index, parent, text);
  }
}

}  // namespace dodona
