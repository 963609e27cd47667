#include <numbers>

#include "host.hpp"

// These take the place of the defaults.
void pyevwt_(double* wtxs) { *wtxs = std::pow(pyint1_.vint[47], 2); }
void pykcut_(int* mcut) { *mcut = pyint1_.vint[21] < 0 ? 1 : 0; }
void upveto_(int* iveto) {
  *iveto = hepevt_.isthep[0] == 2 && hepevt_.isthep[hepevt_.nhep - 1] == 1 && hepevt_.phep[0][0] > 0 ? 1 : 0;
}

namespace host {
namespace {

TEST(LegacyCollisions, GiveCompleteRecordsInEachForm) {
  for (const char* options : {"MSTP(125)=0", "MSTP(125)=2;MSTP(81)=0", "MSTP(125)=1;MSTP(128)=2;MSTP(81)=21",
                              "MSTP(128)=1;MSTP(81)=11;MSTJ(51)=1", "MSEL=2;MSTJ(51)=0", "MSTP(131)=1;MSTP(134)=3"}) {
    give(std::string(pysubs_.msel == 1 ? "MSEL=6;" : "") + options);
    init("cms", "p", "PBAR", 1960);
    for (int count = 0; count < 100; ++count) {
      pyevnt_();
      ASSERT_TRUE(is_complete(1960 * msti(41), 0)) << options;
    }
  }
}

TEST(LegacyCollisions, DocumentTheHardProcess) {
  give("MSEL=0;MSUB(1)=1;CKIN(1)=80;23:alloff;23:onifany = 13;MSTJ(41)=1");
  init("CMS", "p", "p", 7000);
  EXPECT_NEAR(pydat2_.pmas[1][22], 2.48, 0.03);
  EXPECT_NEAR(pyint7_.sigt[0][0][0], 90.8, 0.3);
  for (int count = 0; count < 20; ++count) pyevnt_();
  EXPECT_THAT((std::array{msti(1), msti(4), msti(5), msti(7), msti(21), pyint5_.ngen[2][1]}),
              testing::ElementsAre(1, 9, 20, 8, 23, 20));
  EXPECT_THAT((std::array{k(1, 2), k(3, 3), k(5, 3), k(6, 3), k(7, 2), k(8, 3), std::abs(k(9, 2))}),
              testing::ElementsAre(2212, 1, 3, 4, 23, 7, 13));
  EXPECT_THAT((std::array{k(10, 1), k(10, 2), k(10, 3), k(k(10, 4), 3), k(k(10, 5), 3)}),
              testing::ElementsAre(11, 23, 7, 8, 9));
  EXPECT_NEAR(p(7, 5), pari(13), 1e-6);
  EXPECT_NEAR(pari(33) * pari(34) * pari(12), pyint1_.vint[43], 1e-3);
  EXPECT_EQ(pari(1), pyint5_.xsec[2][0]);
  EXPECT_NEAR(pari(2) * 20e9, 750, 60);
}

TEST(LegacyCollisions, SolveSupersymmetryAtEachInitialization) {
  give("MSEL=0;MSUB(244)=1;IMSS(1)=1;IMSS(3)=1");
  for (const int mass : {500, 600}) {
    pymssm_.rmss[3] = mass;
    init("CMS", "p", "p", 13000);
    EXPECT_EQ(pydat2_.pmas[0][pycomp_(at(1000021)) - 1], mass);
    pyevnt_();
    EXPECT_TRUE(is_complete(13000, 2));
    EXPECT_EQ(count_of(1000022), 2);
  }
}

TEST(LegacyCollisions, ListTheDecaysThatViolateRParity) {
  give("MSEL=0;MSUB(244)=1;IMSS(1)=1;IMSS(51)=1;RMSS(51)=0.01");
  init("CMS", "p", "p", 13000);
  testing::internal::CaptureStdout();
  pystat_(at(7));
  const std::string text = testing::internal::GetCapturedStdout();
  EXPECT_THAT(text, testing::ContainsRegex("~chi_10 +--> l . l . nu +1.0000e.00"));
  EXPECT_THAT(text, testing::ContainsRegex(" 121 +1.0000e-02 +0.0000e.00"));
}

TEST(LegacyCollisions, StateTheMeanPileUp) {
  for (const int distribution : {1, 2}) {
    give("MSEL=2;MSTP(111)=0;MSTP(81)=0;MSTP(131)=1;MSTP(132)=3;PARP(131)=0.03;MSTP(133)=" +
         std::to_string(distribution));
    init("CMS", "p", "p", 200);
    const double mean = pari(92);
    constexpr int events = 2000;
    double sum = 0;
    for (int count = 0; count < events; ++count) {
      pyevnt_();
      sum += msti(41);
    }
    EXPECT_EQ(pari(92), mean);
    EXPECT_NEAR(sum / events, mean, 0.1);
  }
}

TEST(LegacyCollisions, FollowWritesBetweenEvents) {
  init("CMS", "e+", "e-", 91.2);
  for (const int decays : {0, 1, 0}) {
    pydat3_.mdcy[0][pycomp_(at(111)) - 1] = decays;
    int pions = 0;
    for (int count = 0; count < 20; ++count) {
      pyevnt_();
      pions += count_of(111);
    }
    EXPECT_EQ(pions == 0, decays == 1);
  }
}

TEST(LegacyCollisions, CanHadronizeInASecondStep) {
  for (const char* model : {"MSTP(81)=1", "MSTP(81)=21"}) {
    give(std::string("CKIN(3)=20;MSTP(111)=0;") + model);
    init("CMS", "p", "p", 2000);
    for (int count = 0; count < 200; ++count) {
      pyevnt_();
      ASSERT_GT(count_of(21), 0);
      pyexec_();
      ASSERT_TRUE(is_complete(2000, 2)) << model;
    }
  }
}

TEST(LegacyCollisions, TakeBeamsAtAnAngleAndChangeFrames) {
  give("CKIN(65)=1;P(1,1)=0.5;P(1,3)=-18;P(2,2)=7;P(2,3)=275");
  init("3MOM", "gamma/e-", "p", 0);
  pyevnt_();
  EXPECT_NEAR(total(1), 0.5, 1e-8);
  EXPECT_NEAR(p(2, 2), 7, 1e-8);
  EXPECT_NEAR(p(4, 5) * p(4, 5), pyint1_.vint[306], 1e-6);
  EXPECT_THAT((std::array{msti(11), msti(71), k(3, 2)}), testing::ElementsAre(22, 11, 11));
  pyfram_(at(2));
  EXPECT_NEAR(p(1, 3), pari(101) / 2, 0.01);
  pyfram_(at(3));
  EXPECT_NEAR(p(4, 4) + p(5, 4), pari(11), 1e-6);
  pyfram_(at(1));
  EXPECT_NEAR(total(2), 7, 1e-7);
}

TEST(LegacyCollisions, VaryTheirEnergy) {
  give("MSTP(171)=1;MSTP(172)=1;MSEL=2");
  init("FIXT", "pi+", "p", 400);
  for (const double share : {0.3, 1.0}) {
    pypars_.parp[170] = share;
    pyevnt_();
    EXPECT_NEAR(total(3), 400 * share, 1e-6);
  }
  give("MSTP(172)=2;PARP(171)=0.01");
  pyevnt_();
  EXPECT_EQ(msti(61), 1);
}

TEST(LegacyCollisions, CallTheHooksOfTheHost) {
  give("CKIN(3)=20;MSTP(81)=0;MSTP(111)=0");
  init("CMS", "p", "p", 2000);
  const double plain = pari(1);
  give("MSTP(141)=1;MSTP(142)=1;MSTP(143)=1");
  init("CMS", "p", "p", 2000);
  for (int count = 0; count < 2000; ++count) {
    pyevnt_();
    ASSERT_NEAR(pari(10) * std::pow(pari(17), 4), 1, 1e-9);
    ASSERT_GE(pari(37), 0);
  }
  EXPECT_NEAR(pari(1) / plain, 0.25, 0.04);
}

TEST(LegacyCollisions, ReportAnEventThatIsTooLong) {
  give("MSTP(131)=1;MSTP(134)=20");
  init("CMS", "p", "p", 14000);
  for (const int collisions : {25, 200}) {
    pypars_.mstp[133] = collisions;
    pyevnt_();
    EXPECT_EQ(mstu(24), 1);
    EXPECT_NEAR(total(4), collisions == 25 ? 25 * 14000 : 0, 1e-2);
  }
}

TEST(LegacyCollisions, ReportWhatCannotBeRun) {
  give("MSTP(82)=77");
  init("CMS", "p", "p", 2000);
  EXPECT_EQ(msti(53), 1);
  pyevnt_();
  EXPECT_THAT((std::array{pyjets_.n, msti(51), mstu(23)}), testing::ElementsAre(0, 1, 2));
  give("MSTP(82)=4;MSTP(999)=1");
  EXPECT_EQ(mstu(23), 3);
}

TEST(LegacyCollisions, AreFixedByTheSeed) {
  pytune_(at(350));
  EXPECT_EQ(pypars_.mstp[80], 21);
  init("CMS", "p", "p", 900);
  std::array<double, 3> momenta{};
  for (int trial = 0; trial < 3; ++trial) {
    give("MRPY(2)=0;MRPY(1)=" + std::to_string(trial % 2));
    pyevnt_();
    momenta[trial] = p(pyjets_.n, 1);
  }
  EXPECT_EQ(momenta[0], momenta[2]);
  EXPECT_NE(momenta[0], momenta[1]);
}

TEST(LegacyCollisions, TakeAPhotonOffItsMassShell) {
  give("MSEL=2;MSTP(14)=2");
  for (const char* frame : {"5MOM", "4MOM"}) {
    const std::array<std::array<double, 5>, 2> beams{
        {{3, 0, 40, std::sqrt(1609.0 - 2), -std::numbers::sqrt2}, {0, 0, -20, std::hypot(20, 0.93827), 0.93827}}};
    for (int i = 0; i < 10; ++i) p(1 + i / 5, 1 + i % 5) = beams[i / 5][i % 5];
    init(frame, "gamma", "p", 0);
    pyevnt_();
    EXPECT_TRUE(is_complete(beams[0][3] + beams[1][3], 1));
    EXPECT_NEAR(p(1, 5), -std::sqrt(2.0), 1e-6);
    EXPECT_NEAR(total(1), 3, 1e-6);
    EXPECT_NEAR(pari(1), 0.0056, 1e-4);
  }
}

TEST(LegacyCollisions, MayStopAtTheKinematics) {
  give("MSEL=6;MSTP(111)=-1");
  init("CMS", "p", "p", 7000);
  pyevnt_();
  EXPECT_THAT((std::array{pyjets_.n, msti(51), mstu(23), msti(5)}), testing::ElementsAre(0, 0, 0, 1));
  EXPECT_GT(pari(13), 300);
}

}  // namespace
}  // namespace host
