#include "dodona/core/phase_space_decay.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

/// From flat phase space, after a photon.
Record record_of(const std::vector<int>& ids, double energy, Rng& rng) {
  DecayProducts products;
  for (const int id : ids) products.push_back({id, pdg::is_quark(id) ? 0.33 : 0});
  distribute_in_phase_space(energy, products, rng);
  Record record;
  record.add({.id = pdg::photon, .p = {0, 0, 5, 5}});
  for (const DecayProduct& product : products) record.add({.id = product.id, .p = product.p, .mass = product.mass});
  return record;
}

void expect_hadronizes(Hadronizer& hadronizer, Record& record, double energy) {
  ASSERT_EQ(hadronizer.hadronize(record), Failure::none);
  Vec4 total;
  for (const Vec4& p : final_momenta(record, [](const Particle&) { return true; })) total += p;
  ASSERT_NEAR((total - Vec4{0, 0, 5, 0}).p() + std::abs(total.e - energy - 5), 0, 1e-7);
}

int count_id(const Record& record, int id) { return static_cast<int>(std::ranges::count(record, id, &Particle::id)); }

TEST(TwoFermions, ShowerAsAnyPairOfPartons) {
  Hadronizer hadronizer;
  Rng rng;
  std::array<double, 2> gluons{};
  for (int count = 0; count < 3000; ++count) {
    Record record = record_of({1, -2}, 80, rng);
    Record plain = record;
    hadronizer.shower_two_fermions(record);
    hadronizer.connect(plain, {1, 3});
    hadronizer.shower(plain, {1, 3});
    gluons = {gluons[0] + parton_multiplicity(record), gluons[1] + parton_multiplicity(plain)};
    ASSERT_NO_FATAL_FAILURE(expect_hadronizes(hadronizer, record, 80));
  }
  EXPECT_NEAR(gluons[0] / gluons[1], 1, 0.04);
}

TEST(FourFermions, PairByTheirAmplitudes) {
  using enum FourFermionAmplitudes::Interference;
  Hadronizer hadronizer(settings_of("reconnection.model = instantaneous"));
  Rng rng;
  for (const auto& [favoured, share] : {std::pair{neither, 0.75}, {direct, 0.875}, {crossed, 0.375}}) {
    int charged = 0;
    for (int count = 0; count < 1000; ++count) {
      Record record = record_of({2, -1, 1, -2}, 170, rng);
      ASSERT_TRUE(hadronizer.shower_four_fermions(record, {8, 3, 1, favoured}));
      charged += count_id(record, pdg::w_boson);
      ASSERT_NO_FATAL_FAILURE(expect_hadronizes(hadronizer, record, 170));
    }
    EXPECT_NEAR(charged / 1000.0, share, 0.07);
  }
}

TEST(SixFermions, KeepTheMassesOfTheirTops) {
  Hadronizer hadronizer;
  Rng rng;
  int tops = 0;
  for (int count = 0; count < 400; ++count) {
    Record record = record_of({5, -5, 2, -1, 13, -14}, 500, rng);
    const double mass = (record[1].p + record[3].p + record[4].p).mass();
    hadronizer.shower_six_fermions(record, {{1, 1, 1, 1, 1, 1}, 0.25});
    const auto top = std::ranges::find(record, pdg::top, &Particle::id);
    if (top != record.end()) {
      ASSERT_NEAR(record.momentum(top->daughters).mass(), mass, 1e-6);
      ++tops;
    }
    ASSERT_NO_FATAL_FAILURE(expect_hadronizes(hadronizer, record, 500));
  }
  EXPECT_NEAR(tops, 100, 40);
}

TEST(FourPartons, StayAsTheyAreWithoutRoomToRadiate) {
  Hadronizer quiet(settings_of("MSTJ(41)=0"));
  Hadronizer hadronizer;
  Rng rng;
  int further = 0;
  for (int count = 0; count < 1000; ++count) {
    const Record given = record_of(count % 2 == 0 ? std::vector{1, -1, 21, 21} : std::vector{1, -1, 3, -3}, 91, rng);
    Record record = given;
    quiet.shower_four_partons(record);
    for (const Particle& parton : given)
      ASSERT_TRUE(std::ranges::any_of(record, [&](const Particle& one) {
        return one.is_final() && one.id == parton.id && (one.p - parton.p).p() < 1e-7;
      }));
    hadronizer.shower_four_partons(record = given);
    further += parton_multiplicity(record) - 4;
    ASSERT_NO_FATAL_FAILURE(expect_hadronizes(hadronizer, record, 91));
  }
  EXPECT_GT(further, 2000);
}

TEST(FermionInterfaces, LeaveAWrongRecordAsItWas) {
  Hadronizer hadronizer;
  Rng rng;
  const Record given = record_of({2, -11, 11, -12}, 100, rng);
  Record record = given;
  EXPECT_THAT(error_of([&] { hadronizer.shower_four_fermions(record); }), HasSubstr("no colour singlet"));
  EXPECT_THAT(error_of([&] { hadronizer.shower_two_fermions(record); }), HasSubstr("found 4"));
  EXPECT_THAT(error_of([&] { hadronizer.shower_four_partons(record); }), HasSubstr("q qbar g g"));
  EXPECT_EQ(record, given);
}

}  // namespace
}  // namespace dodona
