#include "dodona/pdf/photon_distribution.hpp"
#include "support.hpp"

namespace dodona {
namespace {

PhotonDistribution distribution_of(const std::string& card) { return PhotonDistribution(settings_of(card).config()); }

// The values in these tests are those of PYTHIA 6.4.28.
TEST(PhotonDistribution, HasThePartsOfSas1d) {
  struct Row {
    double p2, x, q2, vmd_gluon, vmd_up, anomalous_gluon, massive_charm;
  };
  const PhotonDistribution plain = distribution_of("");
  const PhotonDistribution for_f2 = distribution_of("MSTP(55)=9");
  for (const Row& row : {Row{0, 0.1471, 12.13, 2.9015e-3, 1.0508e-3, 1.7526e-3, 6.489e-4},
                         Row{0, 0.7162, 218.8, 3.2953e-5, 2.8835e-4, 6.1885e-4, 3.1145e-3},
                         Row{1, 0.1471, 218.8, 4.3532e-4, 1.4834e-4, 2.8697e-3, 1.1011e-3}}) {
    const Densities mesons = plain.at(PhotonClass::vmd, row.x, row.q2, row.p2);
    EXPECT_NEAR(mesons[pdg::gluon] / row.vmd_gluon, 1, 0.02);
    EXPECT_NEAR(mesons[-pdg::up] / row.vmd_up, 1, 0.01);
    EXPECT_NEAR(plain.at(PhotonClass::anomalous, row.x, row.q2, row.p2)[pdg::gluon] / row.anomalous_gluon, 1, 0.01);
    EXPECT_NEAR(for_f2.at(PhotonClass::anomalous, row.x, row.q2, row.p2)[pdg::charm] / row.massive_charm, 1, 0.03);
  }
}

TEST(PhotonDistribution, HasTheOtherSets) {
  EXPECT_NEAR(distribution_of("MSTP(55)=1").at(PhotonClass::resolved, 0.1471, 29.89, 0)[pdg::charm], 1.6645e-3, 2e-5);
  EXPECT_NEAR(distribution_of("MSTP(55)=8").at(PhotonClass::resolved, 0.1471, 89.53, 0)[pdg::gluon], 7.7039e-3, 8e-5);
}

TEST(PhotonDistribution, IsSmoothBetweenTheNodesOfItsFits) {
  for (const char* card : {"MSTP(55)=1", "MSTP(55)=5", "MSTP(55)=6", "MSTP(55)=7", "MSTP(55)=8"}) {
    const PhotonDistribution partons = distribution_of(card);
    for (const double q2 : {30.0, 1e3, 1e7}) {
      for (int step = 0; step < 600; ++step) {
        const double x = 0.3 * std::exp(-0.02 * step);
        const Densities here = partons.at(PhotonClass::resolved, x, q2, 0);
        const Densities next = partons.at(PhotonClass::resolved, 1.02 * x, q2, 0);
        for (const int id : {pdg::gluon, pdg::down, pdg::charm}) ASSERT_NEAR(next[id] / here[id], 1, 0.1) << card << x;
      }
    }
  }
}

TEST(PhotonDistribution, KeepsTheMomentumOfTheDipoleIntegralInItsSchemes) {
  const auto momentum = [](const std::string& card) {
    const PhotonDistribution partons = distribution_of(card);
    double sum = 0;
    for (int i = 0; i < 400; ++i) {
      const Densities xf = partons.at(PhotonClass::anomalous, (i + 0.5) / 400, 200, 2);
      sum += xf.quarks() + xf[pdg::gluon];
    }
    return sum;
  };
  EXPECT_NEAR(momentum("MSTP(60)=4") / momentum("MSTP(60)=1"), 1, 0.03);
  EXPECT_GT(momentum("MSTP(60)=2") / momentum("MSTP(60)=1"), 1.1);
}

TEST(PartonsInLepton, AreTheConvolution) {
  const Config config = Settings().config();
  const HadronDistribution partons = partons_in_lepton(LeptonDistribution(0.00051, 0.00729735, config.pdf),
                                                       PhotonDistribution(config).tabulated(PhotonClass::resolved));
  EXPECT_NEAR(partons.at(0.3, 100)[pdg::up] / 1.114e-4, 1, 0.01);
  EXPECT_NEAR(partons.at(0.001386, 10)[pdg::gluon] / 3.256e-3, 1, 0.01);
}

TEST(PhotonDistribution, DampsItsMesons) {
  const PhotonDistribution partons = distribution_of("MSTP(57)=3");
  EXPECT_NEAR(partons.at(PhotonClass::vmd, 0.5, 1, 0)[pdg::gluon] / 4.2885e-4, 1, 0.03);
  for (const auto [q2, gluon, light_quarks] : {std::array{0.3, 1.3494e-3, 4.431e-4}, {8.0, 3.7649e-2, 4.065e-3}}) {
    const Densities xf = partons.at(PhotonClass::vmd, 1e-3, q2, 0);
    EXPECT_NEAR(xf[pdg::gluon] / gluon, 1, 0.03) << q2;
    EXPECT_NEAR((xf[-pdg::down] + xf[-pdg::up] + xf[-pdg::strange]) / light_quarks, 1, 0.07) << q2;
  }
}

TEST(OnePair, KeepsItsMomentumAndItsQuark) {
  const PhotonDistribution mixed = distribution_of("MSTP(56)=3; MSTP(55)=0");
  const PhotonDistribution charm = distribution_of("MSTP(56)=3; MSTP(55)=4");
  for (const double q2 : {1.0, 10.0, 1e4}) {
    double momentum = 0;
    double number = 0;
    for (int i = 0; i < 4000; ++i) {
      const double root = (i + 0.5) / 4000;
      const Densities all = mixed.at(PhotonClass::anomalous, root * root, q2, 0);
      const Densities one = charm.at(PhotonClass::anomalous, root * root, q2, 0);
      momentum += (all[pdg::gluon] + all.quarks()) * 2 * root / 4000;
      number += (one[pdg::charm] - one[pdg::up]) * 2 / root / 4000;
    }
    EXPECT_NEAR(momentum, 1, 0.003) << q2;
    EXPECT_NEAR(number, 1, 0.005) << q2;
  }
}

TEST(OnePair, IsNearTheFitOfTheReference) {
  const PhotonDistribution partons = distribution_of("MSTP(56)=3; MSTP(55)=2");
  EXPECT_NEAR(partons.at(PhotonClass::anomalous, 0.5, 10, 0)[pdg::up] / 0.38977, 1, 0.05);
  // That fit has 0.085 here; this value is from an evolution in x.
  EXPECT_NEAR(partons.at(PhotonClass::anomalous, 0.5, 100, 0)[pdg::gluon], 0.0999, 5e-4);
  EXPECT_NEAR(partons.at(PhotonClass::anomalous, 0.01, 100, 0)[pdg::gluon] / 4.1328, 1, 0.05);
  EXPECT_NEAR(partons.at(PhotonClass::anomalous, 0.01, 100, 0)[pdg::down] / 0.12241, 1, 0.05);
  EXPECT_THAT(error_of([] { distribution_of("MSTP(55)=2"); }), testing::HasSubstr("one_pair"));
  EXPECT_THAT(error_of([] { distribution_of("MSTP(56)=3; MSTP(55)=6"); }), testing::HasSubstr("from 0 to 5"));
}

}  // namespace
}  // namespace dodona
