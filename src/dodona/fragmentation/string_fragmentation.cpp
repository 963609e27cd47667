#include "dodona/fragmentation/string_fragmentation.hpp"

#include <algorithm>
#include <ranges>

#include "dodona/core/lorentz.hpp"
#include "dodona/fragmentation/string_break.hpp"

namespace dodona {
namespace {

/// A new diquark that owes a popcorn meson comes before any other end.
constexpr int popcorn_urgency = 4;

/// Merges neighbours, the closest first, whose massless invariant mass is too small to span a region of its own.
void merge_close_partons(std::vector<Vec4>& partons, bool closed, double smallest_mass2) {
  while (partons.size() > 2) {
    std::size_t closest = partons.size();
    double lowest = smallest_mass2;
    for (std::size_t i = 0; i + (closed ? 0 : 1) < partons.size(); ++i) {
      const Vec4& a = partons[i];
      const Vec4& b = partons[i + 1 < partons.size() ? i + 1 : 0];
      const double mass2 = 2 * (std::sqrt(a.p2() * b.p2()) - dot3(a, b));
      if (mass2 >= lowest) continue;
      lowest = mass2;
      closest = i;
    }
    if (closest == partons.size()) return;
    partons[(closest + 1) % partons.size()] += partons[closest];
    partons.erase(partons.begin() + static_cast<std::ptrdiff_t>(closest));
  }
}

/// The mass below which two last hadrons are made. `made` is the flavour of the next break from `own`.
double stop_mass(const StringConfig& config, const EndTraits& own, const EndTraits& other, const EndTraits& made,
                 Rng& rng) {
  // Around a popcorn meson only one quark of the diquark is new.
  const bool is_popcorn = own.is_diquark && made.is_diquark;
  const double factor = 1 + config.stop_smearing * (2 * rng.uniform() - 1);
  const double smeared = factor * (config.stop_mass + own.mass + other.mass) +
                         factor * config.stop_new_flavour * (is_popcorn ? 0.5 : 1) * made.mass;
  // What is left at the mass of a cluster gives two hadrons in any case.
  return std::max(smeared, config.cluster_mass + own.mass + other.mass);
}

StringEnd start_at(StringSheet& sheet, int side, EndFlavour flavour) {
  return {.side = side,
          .flavour = flavour,
          .axes = {sheet.forward(side, 0).p, sheet.backward(side, 0).p},
          .region = sheet.region(side, 0, 0)};
}

/// A region between nearly parallel sides can lose all precision.
bool is_on_shell(const Vec4& p, double mass) { return std::abs(p.mass2() - mass * mass) < 1e-4 + 1e-9 * p.e * p.e; }

void share_pt(std::array<StringEnd, 2>& ends, const Vec4& pt) {
  ends[0].pt = pt;
  ends[1].pt = ends[1].axes.components(-1 * ends[0].axes.vector(pt));
}

}  // namespace

StringFragmentation::StringFragmentation(const Config& config, const Flavours& flavours, const ParticleTable& particles)
    : config_(config.strings),
      flavours_(flavours.in_string()),
      typical_flavours_(flavours.without_string()),
      breaks_(config, flavours_, particles),
      particles_(particles) {
  if (config_.z_function == ZFunction::by_flavour) config_.stop_mass = config_.by_flavour_stop_mass;
  const ConstituentMasses& mass_of = config_.constituent_mass;
  for (int heavier = pdg::down; heavier <= pdg::bottom; ++heavier) {
    const int heavy = heavier >= pdg::charm ? 3 : 0;
    traits_[heavier] = {mass_of(heavier), false, {heavy, heavy}};
    for (int lighter = pdg::down; lighter <= heavier; ++lighter)
      traits_[10 * heavier + lighter] = {
          mass_of(heavier) + mass_of(lighter), true, {std::max(2, heavy), std::max(1, heavy)}};
  }
}

const EndTraits& StringFragmentation::traits_of(int flavour) const {
  const auto code = static_cast<unsigned>(pdg::unsigned_id(flavour));
  return traits_[code / 100 + code * static_cast<unsigned>(code < 100)];
}

Failure StringFragmentation::operator()(Record& record, IndexRange partons, Workspace& workspace, Rng& rng) const {
  const Vec4 total = record.momentum(partons);
  const double mass = total.mass();
  const Boost to_rest(reversed(total), mass);
  workspace.partons.clear();
  for (int i = partons.first; i < partons.last; ++i) workspace.partons.push_back(to_rest(record[i].p));
  if (!fragment_at_rest({record[partons.first].id, record[partons.last - 1].id}, mass, workspace, rng))
    return Failure::string_did_not_close;

  const int first = record.size();
  const Vec4 vertex = record[partons.first].vertex;
  const Boost from_rest(total, mass);
  const auto add = [&](const Hadron& hadron) {
    record.add({.id = hadron.id, .p = from_rest(hadron.p), .mass = hadron.mass, .vertex = vertex});
  };
  std::ranges::for_each(workspace.hadrons[0], add);
  std::for_each(workspace.hadrons[1].rbegin(), workspace.hadrons[1].rend(), add);
  record.add_vertex(partons, Status::fragmented, first);
  return Failure::none;
}

bool StringFragmentation::fragment_at_rest(std::array<int, 2> flavours, double mass, Workspace& workspace,
                                           Rng& rng) const {
  const bool closed = flavours[0] == pdg::gluon;
  // A string that keeps failing is made simpler, by merging more of its partons.
  constexpr int most_shapes = 10;
  constexpr int tries_per_shape = 20;
  double merge_mass2 = config_.merge_mass2;
  for (int shapes = 0; shapes < most_shapes; ++shapes, merge_mass2 *= 4) {
    merge_close_partons(workspace.partons, closed, merge_mass2);
    workspace.sheet.build(workspace.partons, closed);
    const Ends bare{start_at(workspace.sheet, 0, {flavours[0]}), start_at(workspace.sheet, 1, {flavours[1]})};
    for (int tries = 0; tries < tries_per_shape; ++tries) {
      Ends ends = closed ? cut_loop(workspace, rng) : bare;
      if (!closed) open_ends(ends, workspace, rng);
      if (fragment(ends, mass, workspace, rng)) return true;
      workspace.sheet.restore();
    }
  }
  return false;
}

void StringFragmentation::open_ends(Ends& ends, const Workspace& workspace, Rng& rng) const {
  for (StringEnd& end : ends) end.flavour = flavours_.start_jet(end.flavour.id, rng);
  if (config_.endpoint_pt && workspace.partons.size() == 2) share_pt(ends, break_pt(config_, rng));
}

int StringFragmentation::fragment_leg(int flavour, double energy, Workspace& workspace, Rng& rng) const {
  merge_close_partons(workspace.partons, false, config_.merge_mass2);
  workspace.sheet.build(workspace.partons, false);
  workspace.hadrons[0].clear();
  workspace.pending[0].clear();
  StringEnd end = start_at(workspace.sheet, 0, flavours_.start_jet(flavour, rng));
  // An original diquark cannot enter the junction, so it gives its baryon whatever the energy.
  for (bool must_go_on = pdg::is_diquark(flavour);; must_go_on = must_go_on && pdg::is_diquark(end.flavour.id)) {
    StringBreak next = breaks_.choose_flavour(end, workspace.pending[0], rng);
    if (!breaks_.choose_momenta(end, next, workspace.pending[0], rng)) continue;
    const std::optional<Vec4> p = end.advance(workspace.sheet, next.mass, next.z, next.pt);
    if (p && !is_on_shell(*p, next.mass)) return 0;
    if (!p || (p->e > energy && !must_go_on)) return pdg::is_quark(end.flavour.id) ? end.flavour.id : 0;
    energy -= p->e;
    end.flavour = next.step.next;
    workspace.hadrons[0].push_back({next.step.hadron, next.mass, *p});
  }
}

/// The first break of a loop lies in a piece chosen by its squared mass, at a typical proper time.
StringFragmentation::Ends StringFragmentation::cut_loop(Workspace& workspace, Rng& rng) const {
  StringSheet& sheet = workspace.sheet;
  const auto piece_mass2 = [&](int piece) { return sheet.region_mass2(0, piece, piece); };
  const auto piece = random_index(std::views::iota(0, sheet.pieces() - 1) | std::views::transform(piece_mass2), rng);
  std::ranges::rotate(workspace.partons, workspace.partons.begin() + static_cast<std::ptrdiff_t>(piece));
  sheet.build(workspace.partons, true);

  // A step over a heavy cluster reaches the asymptotic distribution Gamma^a exp(-b Gamma).
  const double mass2 = piece_mass2(0);
  const double cluster_mass2 = std::min(25.0, 0.1 * mass2);
  const EndFlavour flavour = typical_flavours_.typical_break(rng);
  double z = 0;
  do z = hadron_fraction(config_, pdg::down, flavour.id, cluster_mass2, rng);
  while (z * mass2 <= cluster_mass2);
  const double backward_x = cluster_mass2 / (z * mass2);

  Ends ends{start_at(sheet, 0, flavour), start_at(sheet, 1, {-flavour.id})};
  share_pt(ends, break_pt(config_, rng));
  for (StringEnd& end : ends) {
    end.forward_x = end.side == 0 ? 1 - z : backward_x;
    end.backward_x = end.side == 0 ? backward_x : 1 - z;
    end.gamma = end.forward_x * end.backward_x * mass2;
    sheet.forward(end.side, 0).left = end.forward_x;
    sheet.backward(end.side, 0).left = 1 - end.backward_x;
  }
  return ends;
}

/// Takes hadrons from either end at random, until little mass is left (manual 12.2.2).
[[gnu::flatten]] bool StringFragmentation::fragment(Ends& ends, double mass, Workspace& workspace, Rng& rng) const {
  for (auto& hadrons : workspace.hadrons) hadrons.clear();
  for (auto& pending : workspace.pending) pending.clear();
  Vec4 remainder{0, 0, 0, mass};
  double mass2 = mass * mass;
  std::array traits{&traits_of(ends[0].flavour.id), &traits_of(ends[1].flavour.id)};
  std::array urgency{traits[0]->urgency[1], traits[1]->urgency[1]};
  for (;;) {
    const int side = static_cast<int>(urgency[1] - urgency[0] + rng.uniform() > 0.5);
    StringEnd& end = ends[side];
    StringBreak next = breaks_.choose_flavour(end, workspace.pending[side], rng);
    const FlavourSelector::Step& step = next.step;
    const EndTraits& made = traits_of(step.next.id);
    if (mass2 < square(stop_mass(config_, *traits[side], *traits[1 - side], made, rng))) {
      return join(ends, side, step, remainder, workspace, rng);
    }
    if (!breaks_.choose_momenta(end, next, workspace.pending[side], rng)) continue;
    std::optional<double> z = next.z;
    if (is_heavy(end.flavour.id)) {
      z = rescaled_z(next.z, mass2, next.mt2, step.next.id, ends[1 - side].flavour.id, next.pt.pt2());
      if (!z) return join(ends, side, step, remainder, workspace, rng);
    }
    const std::optional<Vec4> p = end.advance(workspace.sheet, next.mass, *z, next.pt);
    if (!p || !is_on_shell(*p, next.mass)) return false;
    end.flavour = step.next;
    workspace.hadrons[side].push_back({step.hadron, next.mass, *p});
    remainder -= *p;
    mass2 = remainder.mass2();
    if (!(mass2 > 0) || remainder.e <= 0) return false;
    urgency[side] = step.next.curtain != 0 ? popcorn_urgency : made.urgency[0];
    traits[side] = &made;
  }
}

/// For a heavy hadron, z is rescaled to the range that the remaining mass allows. Nothing is returned if that leaves
/// too little for two more hadrons (manual 12.2.2). `rest_pt2` is the squared pT of what is left.
std::optional<double> StringFragmentation::rescaled_z(double z, double mass2, double mt2, int new_flavour,
                                                      int other_flavour, double rest_pt2) const {
  const double heavy = mt2 / mass2;
  const double rest = (square(traits_of(other_flavour).mass + traits_of(new_flavour).mass) + rest_pt2) / mass2;
  z = 0.5 * (1 + heavy - rest + sqrt_kallen(1, heavy, rest) * (2 * z - 1));
  const double lightest_mt2 = square(traits_of(other_flavour).mass + config_.stop_mass) + rest_pt2;
  return z > 0 && z < 1 && (1 - z) * (mass2 - mt2 / z) > lightest_mt2 ? std::optional(z) : std::nullopt;
}

/// The last break, made from `side`, closes two hadrons.
bool StringFragmentation::join(const Ends& ends, int side, const FlavourSelector::Step& step, const Vec4& remainder,
                               Workspace& workspace, Rng& rng) const {
  const StringEnd& end = ends[side];
  const StringEnd& other = ends[1 - side];
  const int other_id = flavours_.join(step.next, other.flavour, rng);
  if (other_id == 0) return false;
  const std::array masses{ParticleTable::sample_mass(particles_[step.hadron], rng),
                          ParticleTable::sample_mass(particles_[other_id], rng)};
  if (square(masses[0] + masses[1]) >= remainder.mass2()) return false;

  // The two hadrons lie along the region of the end that has more of its region left.
  StringSheet& sheet = workspace.sheet;
  const auto area = [&](const StringEnd& e) {
    const StringSheet::Side& forward = sheet.forward(e.side, e.forward_piece);
    const StringSheet::Side& backward = sheet.backward(e.side, e.backward_piece);
    return forward.left * backward.left * dot(forward.p, backward.p);
  };
  const bool own_region = area(end) >= area(other);
  const StringEnd& host = own_region ? end : other;
  Vec4 forward = sheet.forward(host.side, host.forward_piece).p;
  Vec4 backward = sheet.backward(host.side, host.backward_piece).p;
  if (!own_region) std::swap(forward, backward);

  const Vec4 total_pt = host.axes.components(remainder);
  const Vec4 pt = (own_region ? end.pt : total_pt - other.pt) - break_pt(config_, rng);
  const double mt2 = square(masses[0]) + pt.pt2();
  const double other_mt2 = square(masses[1]) + (total_pt - pt).pt2();
  const double total_mt2 = remainder.mass2() + total_pt.pt2();
  if (!(total_mt2 > square(std::sqrt(mt2) + std::sqrt(other_mt2)))) return false;

  double spread = sqrt_kallen(total_mt2, mt2, other_mt2);
  if (rng.accept(reverse_order_chance(config_, spread))) spread = -spread;
  const double norm = 1 / (2 * total_mt2 * dot(forward, backward));
  const Vec4 p = host.axes.vector(pt) +
                 norm * (total_mt2 + mt2 - other_mt2 + spread) * dot(remainder, backward) * forward +
                 norm * (total_mt2 + mt2 - other_mt2 - spread) * dot(remainder, forward) * backward;
  if (!is_on_shell(p, masses[0]) || !is_on_shell(remainder - p, masses[1])) return false;
  workspace.hadrons[side].push_back({step.hadron, masses[0], p});
  workspace.hadrons[1 - side].push_back({other_id, masses[1], remainder - p});
  return true;
}

}  // namespace dodona
