#include "dodona/underlying/interleaved_evolution.hpp"

#include "dodona/core/samplers.hpp"
#include "dodona/shower/shower_entrance.hpp"
#include "dodona/underlying/joinings.hpp"

namespace dodona {
namespace {

/// |(p - p')^2| of an incoming parton and the last particle on one of its colour lines, or else of both incoming ones.
double dipole_mass2(const Record& hard, int side, Rng& rng) {
  const Particle& parton = hard[side];
  const auto line =
      parton.colour != 0 && (parton.anticolour == 0 || rng.coin()) ? &Particle::colour : &Particle::anticolour;
  int partner = 1 - side;
  for (int index = 2; index < hard[0].daughters.last; ++index) {
    if (hard[index].*line == parton.*line) partner = index;
  }
  return std::abs((parton.p - hard[partner].p).mass2());
}

}  // namespace

/// The evolution of one collision.
class InterleavedEvolution::Run {
 public:
  Run(const InterleavedEvolution& model, const HardCollision& collision, PartonSystems& systems, Event& event, Rng& rng)
      : model_(model), collision_(collision), systems_(systems), event_(event), rng_(rng) {
    const InteractionConfig& config = model.config_.interactions;
    const double factor = config.energy_factor(collision.beams.energy());
    cutoffs_ = model.evolutions_[0].cutoffs(config.pt0 * factor, config.lowest_pt * factor);
  }

  Failure operator()() {
    if (!start()) return Failure::initial_shower_kinematics;
    for (;;) {
      const auto [index, side] = hardest_end();
      const double end_pt2 = systems_[index].ends[side].pt2;
      const double pt2 = std::max(end_pt2, interaction_pt2_);
      if (model_.config_.interactions.counts_joinings) count_joinings(std::max(pt2, cutoffs_[0]));
      if (pt2 == 0) break;
      if (interaction_pt2_ > end_pt2) {
        try_interaction();
      } else if (!try_branching(index, side)) {
        return Failure::initial_shower_kinematics;
      }
    }
    for (PartonSystem& system : systems_.all()) system.cascade.set_frames();
    return Failure::none;
  }

 private:
  [[nodiscard]] PtEvolution::Context context(int index, int side) const {
    const auto& [a, b] = systems_[index].cascade.initiators;
    return {systems_.contents[side], index,       a.x * b.x * collision_.beams.s(),
            collision_.beams.s(),    cutoffs_[0], cutoffs_[1]};
  }

  [[nodiscard]] std::array<int, 2> hardest_end() const {
    std::array hardest{0, 0};
    double highest = 0;
    for (int index = 0; index < systems_.size(); ++index) {
      for (const int side : {0, 1}) {
        if (systems_[index].ends[side].pt2 <= highest) continue;
        highest = systems_[index].ends[side].pt2;
        hardest = {index, side};
      }
    }
    return hardest;
  }

  /// False if a heavy quark of the hard process lies below its threshold.
  bool start() {
    const Config& config = model_.config_;
    const Scattering& scattering = collision_.scattering;
    const ShowerEntrance entrance(config.initial_shower.start, scattering);
    const double factor =
        config.initial_shower.first_coherence == FirstCoherence::off ? config.initial_shower.scale_factor : 1;
    last_pt2_ = entrance.is_from_s ? 0.25 * collision_.beams.s() : factor * shower_scale2(scattering);
    for (const int side : {0, 1}) {
      if (last_pt2_ <= model_.evolutions_[side].threshold(scattering.incoming_id(side))) return false;
    }
    systems_.next().hard = event_.hard_process;
    add_system(scattering, last_pt2_, entrance.correction);
    if (collision_.interactions != nullptr && config.interactions.on) {
      depth_ = collision_.interactions->first_depth(scattering);
      next_interaction();
    }
    return true;
  }

  /// Its hard record stands in the next place already.
  void add_system(const Scattering& scattering, double highest_pt2, const ProductionCorrection& correction) {
    const Config& config = model_.config_;
    const Kinematics& k = scattering.kinematics;
    const int index = systems_.size();
    PartonSystem& system = systems_.next();
    systems_.keep();
    system.hardness2 = shower_scale2(scattering);
    system.has_joined = {};
    system.cascade.emissions.clear();
    system.cascade.tree.clear();
    for (const int side : {0, 1}) {
      const Particle& parton = system.hard[side];
      system.cascade.initiators[side] = {parton.id, parton.colour, parton.anticolour, k.x[side]};
      systems_.contents[side].take(index, parton.id, k.x[side], k.pdf_scale2, rng_);
    }
    const bool radiates =
        config.initial_shower.branchings != Branchings::none && (index == 0 || config.interactions.initial_showers);
    for (const int side : {0, 1}) {
      SpacelikeEnd& end = system.ends[side] = {.correction = correction};
      if (!radiates) continue;
      if (config.initial_shower.first_coherence != FirstCoherence::off &&
          correction.kind == ProductionCorrection::Kind::none)
        end.dipole_mass2 = dipole_mass2(system.hard, side, rng_);
      end.pt2 = highest_pt2;
      model_.evolutions_[side].next_trial(end, context(index, side), rng_);
    }
  }

  void next_interaction() {
    const MultipleInteractions& interactions = *collision_.interactions;
    interaction_pt2_ =
        interactions.next_trial(depth_, collision_.enhancement, rng_) ? interactions.spectrum().pt2_at(depth_) : 0;
    if (interaction_pt2_ < model_.evolutions_[0].landau_pt2()) interaction_pt2_ = 0;
  }

  void try_interaction() {
    const MultipleInteractions& interactions = *collision_.interactions;
    if (interactions.spectrum().try_at(depth_, systems_.left(), further_.kinematics, rng_)) {
      interactions.jets().complete(further_, rng_);
      if (!failed(model_.build_record_.further(further_, systems_.next().hard, event_.particles, rng_)))
        add_system(further_, further_.kinematics.pt2, {});
    }
    next_interaction();
  }

  /// False if a heavy quark finds no gluon to come from.
  bool try_branching(int index, int side) {
    const PtEvolution& evolution = model_.evolutions_[side];
    SpacelikeEnd& end = systems_[index].ends[side];
    const auto branching = evolution.try_branching(end, context(index, side), rng_);
    if (!branching && end.is_forced) return false;
    if (branching) {
      add_emission(index, side, *branching);
      // The system has grown, and with it the phase space of its other end.
      SpacelikeEnd& other = systems_[index].ends[1 - side];
      const bool is_evolving = other.pt2 > 0 || end.pt2 > cutoffs_[0];
      if (is_evolving && other.pt2 < end.pt2) {
        other.pt2 = end.pt2;
        model_.evolutions_[1 - side].next_trial(other, context(index, 1 - side), rng_);
      }
    }
    evolution.next_trial(end, context(index, side), rng_);
    return true;
  }

  /// The mother is massless and along the beam. The old system takes the recoil of the sister, and the parton of the
  /// other side keeps its direction.
  void add_emission(int index, int side, const SpacelikeBranching& branching) {
    const auto [q2, z, mother_id, sister_id] = branching;
    InitialCascade& cascade = systems_[index].cascade;
    SpacelikeEnd& end = systems_[index].ends[side];
    const double s_hat = context(index, side).system_mass2;
    const Initiator daughter = cascade.initiators[side];
    Initiator& mother = cascade.initiators[side] = {mother_id, 0, 0, daughter.x / z};
    Particle sister{.id = sister_id, .mass = model_.particles_.mass(sister_id)};
    assign_colours(daughter, mother, sister, event_.particles, rng_);

    const double mass = std::sqrt(s_hat / z);
    const double mass2 = square(sister.mass);
    Vec4 p = clamped_sqrt(sister_pt2(s_hat, q2, z, mass2)) * random_azimuth(rng_);
    p.e = (s_hat * (1 - z) / z + mass2) / (2 * mass);
    p.z = Beams::z_sign(side) * (p.e - (q2 + mass2) / mass);
    const Lorentz from_rest = Lorentz::from_rest(Vec4{0, 0, 0, mass} - p, std::sqrt(s_hat));
    const Vec4 other = from_rest.inverse() * Vec4{0, 0, -Beams::z_sign(side), 1};
    const Lorentz to_outer = from_rest * Lorentz::z_to(-Beams::z_sign(side) * other);
    cascade.emissions.push_back({side,
                                 {.id = daughter.id, .colour = daughter.colour, .anticolour = daughter.anticolour},
                                 static_cast<int>(cascade.tree.size()),
                                 to_outer.inverse(),
                                 to_outer,
                                 p.pt2()});
    cascade.tree.push_back(shower_initiator(sister, p));
    cascade.tree.back().mass = sister.mass;

    BeamContent& content = systems_.contents[side];
    if (mother_id == daughter.id) {
      content.move(index, mother.x);
    } else {
      content.take(index, mother_id, mother.x, end.pt2, rng_);
    }
    const bool orders_angles = model_.config_.initial_shower.order == SpacelikeOrder::scales_and_angles;
    end = {.largest_tan2 = orders_angles ? emission_tan2(daughter.x, collision_.beams.s(), q2, z) : HUGE_VAL,
           .pt2 = end.pt2};
  }

  /// For the stretch of the evolution down to `pt2`.
  void count_joinings(double pt2) {
    if (pt2 >= last_pt2_) return;
    const double middle = std::sqrt(pt2 * last_pt2_);
    const double weight = model_.evolutions_[0].coupling(middle, cutoffs_[1]) * std::log(last_pt2_ / pt2);
    for (const int side : {0, 1}) event_.beams.joinings += sample_joinings(systems_, side, middle, weight, rng_);
    last_pt2_ = pt2;
  }

  const InterleavedEvolution& model_;
  const HardCollision& collision_;
  PartonSystems& systems_;
  Event& event_;
  Rng& rng_;
  std::array<double, 2> cutoffs_{};
  double depth_ = 0;
  double interaction_pt2_ = 0;  ///< of the next trial; 0 once there is none
  double last_pt2_ = 0;
  Scattering further_;
};

InterleavedEvolution::InterleavedEvolution(const Config& config, const Model& model,
                                           const std::array<ValenceContent, 2>& valence, const AlphaS& alpha_s,
                                           double s)
    : config_(config),
      particles_(model.particles),
      build_record_(config, model),
      evolutions_{
          {{config, alpha_s, valence[0], model.particles, s}, {config, alpha_s, valence[1], model.particles, s}}} {}

Failure InterleavedEvolution::operator()(const HardCollision& collision, PartonSystems& systems, Event& event,
                                         Rng& rng) const {
  return Run(*this, collision, systems, event, rng)();
}

}  // namespace dodona
