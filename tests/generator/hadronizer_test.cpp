#include <random>
#include "dodona/core/samplers.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

/// Builds colour singlets of every topology, with soft and collinear gluons among the others.
class RandomSystems {
 public:
  explicit RandomSystems(Hadronizer& hadronizer) : hadronizer_(hadronizer) {}

  Record next(int topology) {
    record_.clear();
    scale_ = random_logarithmic(0.1, 2e4, rng_);
    if (topology == 0) add_leg(add_end(1), -1);
    if (topology == 1) {
      for (int gluons = 2 + rng_.below(20); gluons > 0; --gluons) add(pdg::gluon);
      hadronizer_.connect(record_, {0, record_.size()});
    }
    if (topology >= 2) {
      const int sign = rng_.coin() ? 1 : -1;
      const int middle = record_.new_colour();
      add_junction(middle, sign);
      if (topology == 2) add_leg(middle, sign);
      if (topology == 3) add_junction(add_gluons(middle, sign), -sign);
    }
    return record_;
  }

 private:
  Particle& add(int id) {
    Vec4 p = scale_ * rng_.exponential() * random_direction(rng_);
    if (id == pdg::gluon && rng_.accept(0.2)) p = random_logarithmic(1e-4, 1, rng_) * random_direction(rng_);
    if (!record_.empty() && rng_.accept(0.2))
      p = rng_.uniform() * record_[record_.size() - 1].p + 1e-3 * random_direction(rng_);
    return record_[hadronizer_.add(record_, id, p.x, p.y, p.z)];
  }

  /// A triplet for sign +1. Returns its tag.
  int add_end(int sign, int tag = 0) {
    const int id = rng_.accept(0.15) ? -std::array{2101, 2203, 3201, 4103}[rng_.below(4)] : 1 + rng_.below(5);
    Particle& end = add(sign * id);
    return (sign > 0 ? end.colour : end.anticolour) = tag != 0 ? tag : record_.new_colour();
  }

  int add_gluons(int tag, int sign) {
    for (int gluons = rng_.coin() ? rng_.below(3) : rng_.below(12); gluons > 0; --gluons) {
      Particle& gluon = add(pdg::gluon);
      (sign > 0 ? gluon.colour : gluon.anticolour) = tag;
      (sign > 0 ? gluon.anticolour : gluon.colour) = tag = record_.new_colour();
    }
    return tag;
  }

  void add_leg(int tag, int sign) { add_end(sign, add_gluons(tag, sign)); }

  void add_junction(int third, int sign) {
    const Junction junction{{record_.new_colour(), third, record_.new_colour()}, sign < 0};
    add_leg(junction.colours[0], sign);
    add_leg(junction.colours[2], sign);
    record_.junctions().push_back(junction);
  }

  Hadronizer& hadronizer_;
  Rng rng_{5};
  Record record_;
  double scale_ = 0;
};

/// Four-momentum, and the net number of each quark, from which charge and baryon number follow.
std::pair<Vec4, std::array<int, 6>> conserved(const Record& record) {
  Vec4 total;
  std::array<int, 6> quarks{};
  for (const Particle& particle : record) {
    if (!particle.is_final()) continue;
    total += particle.p;
    for (int quark = 1; quark <= 5; ++quark) quarks[quark] += pdg::net_quarks(particle.id, quark);
  }
  return {total, quarks};
}

TEST(Hadronizer, ConservesEverythingInRandomSinglets) {
  for (const char* card : {"", "MSTJ(19)=1; MSTJ(12)=4; MSTJ(11)=2; MSTJ(13)=1; PARJ(17)=0.3", "MSTJ(12)=5",
                           "MSTJ(19)=2; MSTJ(1)=2; MSTJ(3)=2"}) {
    Hadronizer hadronizer(settings_of(card));
    RandomSystems systems(hadronizer);
    for (int system = 0; system < 2000; ++system) {
      const Record partons = systems.next(system % 4);
      const auto [momentum, quarks] = conserved(partons);
      Record record = partons;
      if (failed(hadronizer.fragment(record))) {
        ASSERT_TRUE(record == partons);
        ASSERT_LT(momentum.mass(), 40) << card << system;
        continue;
      }
      const auto [new_momentum, new_quarks] = conserved(record);
      ASSERT_EQ(new_quarks, quarks) << card << system;
      ASSERT_LT((new_momentum - momentum).p() + std::abs(new_momentum.e - momentum.e), 1e-8 * momentum.e);
      for (const Particle& particle : record) {
        ASSERT_TRUE(!particle.is_final() || pdg::is_hadron(particle.id));
        ASSERT_TRUE(!particle.is_final() ||
                    std::abs(on_shell(particle.p, particle.mass).e - particle.p.e) < 1e-6 * momentum.e)
            << card << system;
      }
    }
  }
}

TEST(Hadronizer, FragmentsALightNeutrinoStringEveryTime) {
  Hadronizer hadronizer;
  Record partons;
  const double momentum = decay_momentum(2.48, 0.33, 0.77133);
  hadronizer.add(partons, 1, 0, 0, momentum);
  hadronizer.add(partons, 2103, 0, 0, -momentum);
  hadronizer.connect(partons, {0, 2});
  for (int event = 0; event < 100000; ++event) {
    Record record = partons;
    ASSERT_EQ(hadronizer.hadronize(record), Failure::none);
    ASSERT_GE(record.size(), 4);
  }
}

TEST(Hadronizer, PutsTheJunctionBaryonNearRest) {
  Hadronizer hadronizer(settings_of("flavour.baryon_model = none"));
  Record partons;
  Junction junction;
  for (const int i : {0, 1, 2}) {
    const int index =
        hadronizer.add(partons, 1 + i, (20 + 20 * i) * std::cos(2.0944 * i), (20 + 20 * i) * std::sin(2.0944 * i), 0);
    junction.colours[i] = partons[index].colour = partons.new_colour();
  }
  partons.junctions().push_back(junction);
  double mean_momentum = 0;
  for (int event = 0; event < 1000; ++event) {
    Record record = partons;
    ASSERT_EQ(hadronizer.fragment(record), Failure::none);
    mean_momentum += std::ranges::find_if(record, pdg::is_baryon, &Particle::id)->p.p() / 1000;
  }
  EXPECT_LT(mean_momentum, 2);
}

TEST(Hadronizer, NamesTheFault) {
  Hadronizer hadronizer;
  Record record;
  hadronizer.add(record, 21, 0, 0, 0.05);
  hadronizer.add(record, 21, 0, 0, -0.05);
  EXPECT_THAT(error_of([&] { (void)hadronizer.fragment(record); }), HasSubstr("entry 0 (code 21) has colour tags"));
  EXPECT_THAT(error_of([&] { hadronizer.connect(record, {0, 1}); }), HasSubstr("a loop needs two gluons"));
  EXPECT_THAT(error_of([&] { hadronizer.connect(record, {0, 3}); }), HasSubstr("no entries 0 to 2"));
  hadronizer.connect(record, {0, 2});
  EXPECT_EQ(hadronizer.fragment(record), Failure::below_hadron_threshold);
  record[0].colour = record.new_colour();
  EXPECT_THAT(error_of([&] { (void)hadronizer.hadronize(record); }), HasSubstr("no colour singlet: the tag 501"));
}

TEST(Hadronizer, FollowsTheEngineOfTheHost) {
  std::mt19937 engine;
  Hadronizer hadronizer({}, [&] { return std::generate_canonical<double, 53>(engine); });
  const auto event = [&](unsigned seed) {
    engine.seed(seed);
    Record record;
    hadronizer.add(record, 5, 0, 0, 40);
    hadronizer.add(record, -5, 0, 0, -40);
    hadronizer.connect(record, {0, 2});
    hadronizer.shower(record, {0, 2});
    EXPECT_EQ(hadronizer.hadronize(record), Failure::none);
    return record;
  };
  EXPECT_TRUE(event(1) == event(1));
  EXPECT_FALSE(event(1) == event(2));
}

}  // namespace
}  // namespace dodona
