#include "dodona/shower/four_partons.hpp"

#include <bit>

#include "dodona/core/error.hpp"
#include "dodona/core/samplers.hpp"

// J. Andre and T. Sjostrand, Phys. Rev. D57 (1998) 5767.
namespace dodona {
namespace {

/// Some of the four partons, a bit for each.
using Set = unsigned;
constexpr Set quark = 1;
constexpr Set antiquark = 2;
constexpr Set third = 4;
constexpr Set fourth = 8;

/// The daughter on the line of the mother, and the emitted one.
using Branching = std::array<Set, 2>;
using History = std::array<Branching, 2>;

/// Only the first two suit a second quark pair.
constexpr std::array<History, 8> histories{{{{{quark, third | fourth}, {third, fourth}}},
                                            {{{antiquark, third | fourth}, {third, fourth}}},
                                            {{{quark | third, fourth}, {quark, third}}},
                                            {{{quark | fourth, third}, {quark, fourth}}},
                                            {{{antiquark | third, fourth}, {antiquark, third}}},
                                            {{{antiquark | fourth, third}, {antiquark, fourth}}},
                                            {{{quark, third}, {antiquark, fourth}}},
                                            {{{quark, fourth}, {antiquark, third}}}}};

class Partons {
 public:
  Partons(const Record& record, int first, const Lorentz& to_rest) {
    for (int i = 0; i < 4; ++i) partons_[i] = shower_initiator(record[first + i], to_rest * record[first + i].p);
  }

  [[nodiscard]] bool has_gluons() const { return partons_[2].id == pdg::gluon; }

  [[nodiscard]] Vec4 momentum(Set set) const {
    Vec4 sum;
    for (unsigned i = 0; i < 4; ++i) sum += (set >> i & 1U) != 0 ? partons_[i].p : Vec4{};
    return sum;
  }

  /// The splitting kernel over the squared mass, at the z that massless daughters would have.
  [[nodiscard]] double rate(Branching branching) const {
    const Vec4 b = momentum(branching[0]);
    const Vec4 c = momentum(branching[1]);
    const double mass2 = (b + c).mass2();
    const double root = sqrt_kallen(mass2, b.mass2(), c.mass2());
    const double z = (mass2 * b.e / (b.e + c.e) - 0.5 * (mass2 - root + b.mass2() - c.mass2())) / root;
    if (branching != Branching{third, fourth}) return 4.0 / 3 * (1 + z * z) / (1 - z) / mass2;
    return (has_gluons() ? 3 * square(1 - z * (1 - z)) / (z * (1 - z)) : 0.5 * (z * z + square(1 - z))) / mass2;
  }

  /// Appends two sisters with these colour and anticolour tags, and then what the history makes of them.
  void add_pair(const History& history, Branching pair, const std::array<std::array<int, 2>, 2>& tags, int mother,
                ShowerTree& tree, Record& record, Rng& rng) const {
    const auto first = static_cast<int>(tree.size());
    for (const int i : {0, 1}) {
      ShowerParton& parton = tree.emplace_back(partons_[std::countr_zero(pair[i])]);
      if (pair[i] == (third | fourth)) parton = {.id = pdg::gluon};
      parton.is_primary = (pair[i] & (quark | antiquark)) != 0;
      parton.colour = tags[i][0];
      parton.anticolour = tags[i][1];
      parton.p = momentum(pair[i]);
      parton.mother = mother;
    }
    for (const int i : {0, 1}) {
      for (const Branching& branching : history) {
        if ((branching[0] | branching[1]) != pair[i]) continue;
        ShowerParton& parton = tree[first + i];
        const bool splits = parton.id == pdg::gluon && !has_gluons();
        parton.is_forced = true;
        parton.mass = parton.p.mass();
        parton.emitted = splits ? partons_[2].id : pdg::gluon;
        parton.first_daughter = static_cast<int>(tree.size());
        add_pair(history, branching, split_tags(tags[i], splits, record, rng), first + i, tree, record, rng);
      }
    }
  }

 private:
  static std::array<std::array<int, 2>, 2> split_tags(std::array<int, 2> mother, bool into_quarks, Record& record,
                                                      Rng& rng) {
    const auto [colour, anticolour] = mother;
    if (into_quarks) return {{{colour, 0}, {0, anticolour}}};
    const int line = record.new_colour();
    if (colour != 0 && (anticolour == 0 || rng.coin())) return {{{line, anticolour}, {colour, line}}};
    return {{{colour, line}, {line, anticolour}}};
  }

  std::array<ShowerParton, 4> partons_;
};

}  // namespace

void shower_four_partons(const FinalShower& shower, Record& record, int first, double largest_mass, ShowerTree& tree,
                         Rng& rng) {
  const Vec4 total = record.momentum({first, first + 4});
  const Lorentz from_rest = Lorentz::from_rest(total, total.mass());
  const Partons partons(record, first, from_rest.inverse());
  std::array<double, histories.size()> weights{};
  for (std::size_t i = 0; i < (partons.has_gluons() ? histories.size() : 2); ++i) {
    weights[i] = partons.rate(histories[i][0]) * partons.rate(histories[i][1]);
    if (!(weights[i] > 0 && weights[i] < HUGE_VAL)) throw Error("two of the four partons are collinear");
  }
  const History& history = histories[random_index(weights, rng)];
  Set with_quark = quark;
  double lightest = HUGE_VAL;
  for (const auto [b, c] : history) {
    if ((b & quark) != 0) with_quark |= b | c;
    lightest = std::min(lightest, partons.momentum(b | c).mass());
  }
  const int line = record.new_colour();
  tree.clear();
  partons.add_pair(history, {with_quark, 15 - with_quark}, {{{line, 0}, {0, line}}}, 0, tree, record, rng);
  shower.evolve_history(tree, largest_mass > 0 ? largest_mass : lightest, record, rng);

  const Vec4 vertex = record[first].vertex;
  for (const int root : {0, 1}) record[record.add(as_particle(tree[root], from_rest))].vertex = vertex;
  record.add_vertex({first, first + 4}, Status::incoming, first + 4);
  for (const int root : {0, 1}) write_shower(tree, root, from_rest, first + 4 + root, record);
}

}  // namespace dodona
