#include "dodona/underlying/interaction_colours.hpp"

#include <algorithm>

#include "dodona/core/samplers.hpp"

namespace dodona {
namespace {

using StringPiece = InteractionColours::StringPiece;

/// The colour lines between the incoming partons and their products, before any shower.
void find_pieces(const Record& hard, const Lorentz& frame, const Record& record, std::vector<StringPiece>& pieces) {
  pieces.clear();
  const int partons = hard[0].daughters.last;
  for (int a = 0; a < partons; ++a) {
    // An incoming anticolour is an outgoing colour.
    const int tag = a < 2 ? hard[a].anticolour : hard[a].colour;
    for (int b = 0; b < partons && tag != 0; ++b) {
      if ((b < 2 ? hard[b].colour : hard[b].anticolour) != tag) continue;
      const auto holder =
          std::ranges::find_if(record, [&](const Particle& p) { return p.anticolour == tag && p.is_final(); });
      if (holder != record.end())
        pieces.push_back({tag, frame * hard[a].p, frame * hard[b].p, static_cast<int>(holder - record.begin())});
    }
  }
}

/// Puts a gluon on the piece whose length, the logarithm of its squared mass, it increases least.
void add_to_nearest_piece(const Vec4& p, Record& record, std::vector<StringPiece>& pieces) {
  constexpr double hadronic_scale2 = 1;  // GeV^2; a lighter piece has no length
  StringPiece* nearest = pieces.data();
  double shortest = HUGE_VAL;
  for (StringPiece& piece : pieces) {
    const double length = dot(p, piece.colour_end) * dot(p, piece.anticolour_end) /
                          std::max(dot(piece.colour_end, piece.anticolour_end), hadronic_scale2);
    nearest = length < shortest ? &piece : nearest;
    shortest = std::min(shortest, length);
  }
  const StringPiece beyond{record.new_colour(), p, nearest->anticolour_end, nearest->holder};
  record[beyond.holder].anticolour = beyond.tag;
  nearest->holder = record.add({.id = pdg::gluon, .colour = beyond.tag, .anticolour = nearest->tag, .p = p});
  nearest->anticolour_end = p;
  pieces.push_back(beyond);
}

void add_gluon_loop(const Interaction& interaction, Record& record) {
  const int first = record.new_colour();
  const int second = record.new_colour();
  record.add({.id = pdg::gluon, .colour = first, .anticolour = second, .p = interaction.partons[0]});
  record.add({.id = pdg::gluon, .colour = second, .anticolour = first, .p = interaction.partons[1]});
}

}  // namespace

void InteractionColours::operator()(const std::vector<Interaction>& interactions, int first_incoming,
                                    const Record& hard, const Lorentz& frame, Record& record,
                                    std::vector<StringPiece>& pieces, Rng& rng) const {
  if (interactions.empty()) return;
  find_pieces(hard, frame, record, pieces);
  int incoming = first_incoming;
  for (const Interaction& interaction : interactions) {
    const int first = record.size();
    const double kind = rng.uniform();
    if (kind < config_.nearest_neighbour_share && !pieces.empty()) {
      for (const Vec4& p : interaction.partons) add_to_nearest_piece(p, record, pieces);
    } else if (kind < config_.gluon_share || !add_quark_pair(interaction, record, rng)) {
      add_gluon_loop(interaction, record);
    }
    record.add_vertex({incoming, incoming + 2}, Status::scattered, first);
    incoming += 2;
  }
}

/// False if the pair is too light for the quarks.
bool InteractionColours::add_quark_pair(const Interaction& interaction, Record& record, Rng& rng) const {
  const int quark = 1 + static_cast<int>(random_index(std::array{1.0, 1.0, strange_suppression_}, rng));
  const double mass = particles_.mass(quark);
  const auto& [a, b] = interaction.partons;
  const double beta2 = 1 - 2 * mass * mass / dot(a, b);
  if (beta2 <= 0) return false;
  const Vec4 shift = 0.5 * (1 - std::sqrt(beta2)) * (b - a);
  const int tag = record.new_colour();
  const bool quark_first = rng.coin();
  record.add({.id = quark, .colour = tag, .p = quark_first ? a + shift : b - shift, .mass = mass});
  record.add({.id = -quark, .anticolour = tag, .p = quark_first ? b - shift : a + shift, .mass = mass});
  return true;
}

}  // namespace dodona
