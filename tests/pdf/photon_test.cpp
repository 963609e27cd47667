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

}  // namespace
}  // namespace dodona
