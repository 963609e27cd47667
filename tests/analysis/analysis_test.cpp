#include <fastjet/ClusterSequence.hh>
#include <fastjet/JadePlugin.hh>
#include "dodona/core/samplers.hpp"
#include "dodona/core/units.hpp"
#include "support.hpp"

namespace dodona {
namespace {

TEST(Thrust, AgreesWithABruteForceSearch) {
  Rng rng(1);
  for (int event = 0; event < 900; ++event) {
    std::vector<Vec4> momenta(2 + rng.below(10));
    double total = 0;
    for (Vec4& p : momenta) {
      p = on_shell(rng.exponential() * (event % 3 == 0 ? random_azimuth(rng) : random_direction(rng)), 0);
      if (event % 3 == 1 && &p != momenta.data() && rng.accept(0.3)) p = on_shell(rng.uniform(-2, 2) * momenta[0], 0);
      total += p.p();
    }
    const auto longest = [&] {
      double best = 0;
      for (unsigned signs = 0; signs < 1U << momenta.size(); ++signs) {
        Vec4 sum;
        for (std::size_t i = 0; i < momenta.size(); ++i) sum += ((signs >> i) % 2 == 0 ? 1.0 : -1.0) * momenta[i];
        best = std::max(best, sum.p() / total);
      }
      return best;
    };
    const Thrust found = thrust(momenta);
    ASSERT_NEAR(found.thrust, longest(), 1e-9) << event;
    for (Vec4& p : momenta) p -= dot3(p, found.axes[0]) * found.axes[0];
    ASSERT_NEAR(found.major, longest(), 1e-8) << event;
  }
}

TEST(EventShapes, OfThreeSymmetricJets) {
  const std::vector<Vec4> jets{{2, 0, 0, 2}, {-1, std::numbers::sqrt3, 0, 2}, {-1, -std::numbers::sqrt3, 0, 2}};
  EXPECT_NEAR(thrust(jets).thrust, 2.0 / 3, 1e-12);
  EXPECT_NEAR(thrust(jets).oblateness(), std::numbers::inv_sqrt3, 1e-12);
  EXPECT_NEAR(sphericity(jets).sphericity(), 0.75, 1e-7);
  EXPECT_NEAR(sphericity(jets).aplanarity(), 0, 1e-7);
  EXPECT_NEAR(sphericity(jets, 1).c(), 1 - fox_wolfram(jets)[2], 1e-7);
  EXPECT_NEAR(square(jet_masses(jets).heavy), 36.0 / 3, 1e-9);
  EXPECT_NEAR(jet_masses(jets).light, 0, 1e-6);
  EXPECT_NE(error_of([] { thrust({}); }), "");
}

TEST(ClusterJets, AgreeWithFastJet) {
  for (const Event& event : generator_of(lep, "23:alloff; 23:onifany 1 2 5").events(100)) {
    const std::vector<Vec4> momenta = final_momenta(event.particles);
    std::vector<fastjet::PseudoJet> particles;
    particles.reserve(momenta.size());
    for (const Vec4& p : momenta) particles.emplace_back(p.x, p.y, p.z, p.e);
    const fastjet::ClusterSequence durham(particles, fastjet::JetDefinition(fastjet::ee_kt_algorithm));
    const fastjet::JadePlugin plugin;
    const fastjet::ClusterSequence jade(particles, fastjet::JetDefinition(&plugin));
    const std::vector<Jet> jets = cluster_jets(momenta, JetMeasure::durham, 1, 4);
    const std::vector<fastjet::PseudoJet> expected = sorted_by_E(durham.exclusive_jets(4));
    for (std::size_t i = 0; i < 4; ++i) ASSERT_NEAR(jets.at(i).p.x, expected[i].px(), 1e-9);
    ASSERT_EQ(cluster_jets(momenta, JetMeasure::durham, 0.01).size(), durham.n_exclusive_jets_ycut(0.01));
    ASSERT_EQ(cluster_jets(momenta, JetMeasure::jade, 0.02).size(), jade.n_exclusive_jets_ycut(0.02));
  }
}

TEST(JetFinders, FindSeparateSprays) {
  Rng rng(2);
  std::vector<Vec4> momenta;
  for (const Vec4 axis : {Vec4{4, 0, 1, 0}, {-2, 2, 0, 0}, {-1, -1.5, -1, 0}}) {
    for (int i = 0; i < 10; ++i) momenta.push_back(on_shell(axis + 0.2 * random_direction(rng), 0.14));
  }
  for (const std::vector<Jet>& jets : {cluster_jets(momenta, JetMeasure::luclus, 2.5), cell_jets(momenta)}) {
    ASSERT_EQ(jets.size(), 3);
    EXPECT_THAT(jets[0].members, testing::UnorderedElementsAre(0, 1, 2, 3, 4, 5, 6, 7, 8, 9));
    EXPECT_NEAR(jets[1].p.y, 20, 2.5);
  }
  EXPECT_EQ(cell_jets(momenta, {.jet_et = 35}).size(), 1);
}

TEST(Histogram, KeepsWeightsAndMerges) {
  Histogram a(4, 0, 2);
  Histogram b = a;
  a.fill(0.6, 3);
  b.fill(0.5, 4);
  b.fill(-0.1);
  b.fill(2);
  (a += b) *= 2;
  EXPECT_EQ(a.value(1), 14);
  EXPECT_EQ(a.error(1), 10);
  EXPECT_EQ(a.value(-1), 2);
  EXPECT_EQ(a.value(4), 2);
  EXPECT_NE(error_of([&] { a += Histogram(4, 0, 3); }), "");
  EXPECT_NE(error_of([&] { a.fill(NAN); }), "");
}

TEST(Statistics, HaveTheirNormalization) {
  Histogram correlation(2, 0, pi);
  fill_energy_correlation(correlation, std::vector<Vec4>{{0, 0, 3, 3}, {0, 0, -3, 3}});
  EXPECT_EQ(correlation.value(1), 0.5);

  Rng rng(3);
  std::vector<Vec4> uniform(20000);
  for (Vec4& p : uniform) p = Lorentz::along_z(rng.uniform(-3, 3)) * on_shell(random_azimuth(rng), 0);
  for (const double moment : factorial_moments(uniform, 2, 4, 8)) EXPECT_NEAR(moment, 1, 0.03);

  std::map<int, Yield> yields;
  add_yields(yields, generator_of("source gun; gun.add 111 0 0 1; 111:offifany 11").event(0).particles, 2);
  EXPECT_EQ(yields[111].primary, 2);
  EXPECT_EQ(yields[22].secondary, 4);
}

TEST(CellFinder, SmearsWithTheGivenResolution) {
  Rng rng(3);
  const auto response = gaussian_smearing([&] { return rng.uniform(); }, 0.8);
  const std::array momenta{Vec4{100, 0, 0, 100}};
  const auto measured = [&] { return cell_jets(momenta, {.response = response})[0].p.pt(); };
  EXPECT_TRUE(follows(measured, [](double et) { return std::exp(-0.5 * square((et - 100) / 8)); }, 50, 150));
  EXPECT_THAT(cell_jets(momenta, {.cell_et = 101}), testing::IsEmpty());
}

TEST(FinalState, ListsTheSortedCodes) {
  const Generator generator = generator_of("source gun; gun.add 211 0 0 1; gun.add -11 0 0 2");
  EXPECT_THAT(final_state(generator.event(0).particles), testing::ElementsAre(-11, 211));
}

}  // namespace
}  // namespace dodona
