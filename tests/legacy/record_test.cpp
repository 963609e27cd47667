#include "host.hpp"

/// Each tau goes into a pion and a neutrino along its direction.
void pytaud_(const int* itau, const int* /*iorig*/, const int* kforig, int* ndecay) {
  using namespace host;
  ASSERT_EQ(*kforig, 23);
  ASSERT_NEAR(p(*itau, 3), 45.56, 0.1);
  const double energy = 0.5 * (std::pow(p(*itau, 5), 2) - 0.13957 * 0.13957) / (p(*itau, 4) - p(*itau, 3));
  for (const int i : {1, 2}) {
    k(pyjets_.n + i, 2) = (k(*itau, 2) > 0 ? 1 : -1) * (i == 1 ? 16 : -211);
    for (int j = 1; j <= 4; ++j) p(pyjets_.n + i, j) = j < 3 ? 0 : i == 1 ? energy : p(*itau, j) - energy;
    p(pyjets_.n + i, 5) = i == 1 ? 0 : 0.13957;
  }
  *ndecay = 2;
}

namespace host {
namespace {

void add(int line, int id, double energy, double theta = 0, double phi = 0) {
  py1ent_(&line, &id, &energy, &theta, &phi);
}

TEST(LegacyFormulas, GiveTheValuesOfPythia6) {
  EXPECT_EQ(pyr_(at(0)), 0.27103247351494275);
  init("NONE", " ", " ", 0);
  EXPECT_NEAR(pyalps_(at(100.0)), 0.1936203, 1e-7);
  EXPECT_EQ(pymass_(at(2101)), 0.57933);
  EXPECT_THAT((std::array{pycomp_(at(111)), pycomp_(at(-111)), pycomp_(at(123456)), pychge_(at(-2224))}),
              testing::ElementsAre(102, 0, 0, -6));
  std::string name(16, '?');
  pyname_(at(-321), name.data(), name.size());
  EXPECT_EQ(name, "K-              ");
  std::array<double, 51> densities{};
  pypdfu_(at(-2212), at(0.3), at(100.0), densities.data());
  EXPECT_GT(densities[23], 10 * densities[27]);
  EXPECT_EQ(densities[25], densities[46]);
  int flavour = 0;
  int hadron = 0;
  pykfdi_(at(2), at(0), &flavour, &hadron);
  EXPECT_EQ(pychge_(&hadron), 2 + pychge_(&flavour));
}

TEST(LegacyRecord, SeesAChannelThatIsSwitchedBetweenTwoEvents) {
  const int first = pydat3_.mdcy[1][pycomp_(at(310)) - 1] - 1;  // K_S -> pi+ pi-, then pi0 pi0
  for (int count = 0; count < 40; ++count) {
    pydat3_.mdme[0][first] = count % 2;
    pydat3_.mdme[0][first + 1] = 1 - count % 2;
    add(0, 310, 5);
    ASSERT_EQ(count_of(211), count % 2);
  }
}

TEST(LegacyRecord, ShowersInStepsAndThenFragments) {
  for (int count = 0; count < 300; ++count) {
    py3ent_(at(-1), at(-2), at(21), at(2), at(90.0), at(0.9), at(0.6));
    ASSERT_NEAR(p(3, 4), 27, 1e-9);
    pyshow_(at(1), at(3), at(10.0));
    std::array<int, 500> lines{};
    int partons = 0;
    for (int line = 1; line <= pyjets_.n; ++line) {
      if (k(line, 1) <= 3) lines[partons++] = line;
    }
    double hardest = 0;
    pyptfs_(&partons, lines.data(), at(20.0), at(5.0), &hardest);
    ASSERT_TRUE(hardest == 0 || (hardest >= 5 && hardest <= 20));
    pyptfs_(&partons, lines.data(), at(5.0), at(0.0), &hardest);
    ASSERT_EQ(partons, pyk_(at(0), at(2)));
    pyexec_();
    ASSERT_TRUE(is_complete(90, 0));
  }
}

TEST(LegacyRecord, TakesJoinedPartonsAndJunctions) {
  for (int count = 0; count < 100; ++count) {
    add(1, 21, 10, 1);
    add(2, -1, 10, 2, 2);
    add(3, 2, 10, 2, 4);
    pyjoin_(at(3), std::array{3, 1, 2}.data());
    pyexec_();
    ASSERT_TRUE(is_complete(30, 1));
    for (int line = 1; const int id : {2, 21, 1, 88, 21, 3}) {
      add(line == 6 ? line : -line, id, id == 88 ? 0 : 10, 1.5, line);
      if (id == 88) k(line, 1) = 41;
      ++line;
    }
    pyexec_();
    ASSERT_TRUE(is_complete(50, 0));
    py4ent_(at(0), at(2), at(-1), at(1), at(-2), at(100.0), at(0.5), at(0.5), at(0.5), at(0.16), at(0.17));
    ASSERT_TRUE(is_complete(100, 0));
  }
}

TEST(LegacyRecord, RefusesWhatIsNoSingletAndKeepsIt) {
  py2ent_(at(0), at(2), at(2), at(20.0));
  EXPECT_THAT((std::array{pyjets_.n, k(1, 1), mstu(24)}), testing::ElementsAre(2, 2, 2));
  add(3999, 211, 1);
  add(4000, 111, 1);
  for (int line = 1; line < 3999; ++line) k(line, 1) = 0;
  pyexec_();
  EXPECT_THAT((std::array{pyjets_.n, k(4000, 1), mstu(24)}), testing::ElementsAre(4000, 1, 1));
}

TEST(LegacyRecord, FragmentsALoneJetAndDecaysAResonance) {
  add(0, 2, 50);
  EXPECT_GT(total(3), 20);
  EXPECT_EQ(count_of(2), 0);
  for (int count = 0; count < 50; ++count) {
    add(0, 25, 200);
    ASSERT_TRUE(is_complete(200, 0));
  }
}

TEST(LegacyRecord, RanksHadronsFromTheFlavourOfTheirJet) {
  const auto check_bottom_hadrons = [](int expected) {
    int count = 0;
    int highest = 0;
    for (int line = 1; line <= pyjets_.n; ++line) {
      const int rank = pyk_(&line, at(16));
      highest = std::max(highest, rank);
      if (std::abs(pyk_(&line, at(13))) != 5) continue;
      ASSERT_EQ(rank, 1);
      ASSERT_EQ(pyk_(&k(line, 4), at(16)), 1);
      ++count;
    }
    ASSERT_GE(count, expected);
    ASSERT_GT(highest, 1);
    ASSERT_EQ(pyk_(at(1), at(16)), 0);
  };
  for (int count = 0; count < 30; ++count) {
    add(0, 5, 500);
    check_bottom_hadrons(1);
    py2ent_(at(0), at(5), at(-5), at(1000.0));
    check_bottom_hadrons(2);
  }
  EXPECT_EQ(mstu(23), 0);
  give("MSTJ(1)=2");
  py2ent_(at(0), at(5), at(-5), at(1000.0));
  pyk_(&pyjets_.n, at(16));
  EXPECT_EQ(mstu(23), 1);
}

TEST(LegacyRecord, DecaysInStagesOfDistance) {
  give("MSTJ(22)=3;PARJ(72)=1e-6");
  add(0, 310, 5);
  const double lifetime = pyjets_.v[4][0];
  EXPECT_THAT((std::array{pyjets_.n, k(1, 1)}), testing::ElementsAre(1, 4));
  k(1, 1) = 5;
  pyexec_();
  EXPECT_EQ(k(1, 1), 15);
  EXPECT_NEAR(pyjets_.v[2][1], lifetime * p(1, 3) / p(1, 5), 1e-9);
  add(1, 13, 5);
  give("MSTJ(22)=1");
  pydecy_(at(1));
  EXPECT_EQ(count_of(11), 1);
}

TEST(LegacyRecord, TakesAParticleThatTheHostDefines) {
  give("KCHG(490,4)=77777;CHAF(490,1)=dark;PMAS(490,1)=1.23456789;MDCY(490,1)=1;MDCY(490,2)=7000;MDCY(490,3)=1");
  give("MDME(7000,1)=1;BRAT(7000)=1;KFDP(7000,1)=13;KFDP(7000,2)=-13");
  add(0, 77777, 5);
  EXPECT_EQ(count_of(13), 1);
  pydat3_.kfdp[0][6999] = pydat3_.kfdp[1][6999] = 22;
  add(0, 77777, 5);
  EXPECT_EQ(count_of(22), 2);
  EXPECT_NEAR(total(5), 1.23456789, 1e-9);
}

TEST(LegacyRecord, GivesTausToTheHost) {
  give("MSTJ(28)=2;MSTP(11)=0;MSTJ(41)=1;23:alloff;23:onifany=15;MSEL=11");
  init("CMS", "e+", "e-", 91.19);
  pyevnt_();
  EXPECT_TRUE(is_complete(91.19, 0));
  EXPECT_EQ(count_of(211) + count_of(-211) + count_of(16) + count_of(-16), pyk_(at(0), at(2)));
}

TEST(LegacyRecord, GoesThroughHepevtAndBack) {
  for (int count = 0; count < 100; ++count) {
    give("MSTJ(105)=0");
    pyeevt_(at(0), at(91.0));
    pyhepc_(at(1));
    pyjets_.n = 0;
    pyhepc_(at(2));
    pyexec_();
    ASSERT_TRUE(is_complete(91, 0));
  }
  py2ent_(at(0), at(2), at(-2), at(30.0));
  pyhepc_(at(1));
  EXPECT_THAT((std::array{hepevt_.idhep[2], hepevt_.jmohep[2][0], hepevt_.jmohep[2][1], hepevt_.jdahep[2][0]}),
              testing::ElementsAre(92, 1, 2, 4));
}

TEST(LegacyRecord, CompletesTheFermionsOfAHost) {
  const auto fill = [](std::initializer_list<int> ids) {
    for (int line = 1; const int id : ids) {
      add(line, id, 40, 1.5, line);
      ++line;
    }
  };
  for (int count = 0; count < 50; ++count) {
    fill({15, 22, -15});
    pyhepc_(at(1));
    py2frm_(at(1), at(0), at(0));
    ASSERT_EQ(count_of(15), 1);
    ASSERT_EQ(hepevt_.nhep, pyjets_.n);
    fill({2, -1, 11, -12});
    py4frm_(at(1.0), at(0.5), at(0.5), at(0), at(1), at(1), at(1));
    ASSERT_TRUE(is_complete(160, 0));
    fill({5, -5, 4, -3, 1, -2});
    py6frm_(at(1.0), at(1.0), at(0.0), at(0.0), at(0.0), at(0.0), at(0.5), at(1), at(1), at(1));
    ASSERT_TRUE(is_complete(240, 0));
    fill({3, -3, 21, 21});
    py4jet_(at(0.0), at(0), at(1));
    ASSERT_TRUE(is_complete(160, 0));
  }
}

TEST(LegacyRecord, IsRotatedBoostedAndEdited) {
  add(1, 22, 1);
  pyrobo_(at(0), at(0), at(2.5), at(1.0), at(0.0), at(0.0), at(0.0));
  EXPECT_NEAR(pyp_(at(1), at(13)), 2.5, 1e-12);
  EXPECT_NEAR(pyp_(at(1), at(15)), 1, 1e-12);
  pyrobo_(at(1), at(1), at(0.0), at(0.0), at(0.0), at(0.0), at(0.6));
  EXPECT_NEAR(p(1, 4), 1.25 * (1 + 0.6 * std::cos(2.5)), 1e-12);

  py2ent_(at(1), at(4), at(-4), at(40.0));
  pyedit_(at(21));
  for (const int recall : {22, 23}) {
    pyexec_();
    pyedit_(&recall);
    EXPECT_THAT((std::array{pyjets_.n, k(1, 1), k(2, 1)}), testing::ElementsAre(2, 2, 1));
  }
  pyeevt_(at(5), at(91.0));
  pyedit_(at(14));
  EXPECT_TRUE(is_complete(91, 0));
  const int finals = pyk_(at(0), at(2));
  pyedit_(at(1));
  EXPECT_EQ(pyjets_.n, finals);
  pyedit_(at(3));
  EXPECT_EQ(count_of(22), 0);
}

TEST(LegacyAnalysis, FindsTheShapeOfThreeJets) {
  py3ent_(at(1), at(22), at(22), at(22), at(90.0), at(0.9), at(0.6));
  pyrobo_(at(0), at(0), at(1.2), at(0.7), at(0.0), at(0.0), at(0.0));
  std::array<double, 4> values{};
  pysphe_(values.data(), &values[1]);
  EXPECT_NEAR(values[1], 0, 1e-9);
  pyjmas_(values.data(), &values[1]);
  EXPECT_NEAR(values[0], 90 * std::sqrt(0.1), 1e-6);
  pyfowo_(values.data(), &values[1], &values[2], &values[3]);
  EXPECT_NEAR(values[0], 0, 1e-9);
  int jets = 0;
  pycell_(&jets);
  EXPECT_EQ(jets, 3);
  EXPECT_NEAR(p(4, 5), pyp_(at(1), at(10)), 1e-9);
  pyclus_(&jets);
  EXPECT_THAT((std::array{jets, k(4, 2), k(2, 4)}), testing::ElementsAre(3, 97, 3));
  pythru_(values.data(), &values[1]);
  EXPECT_NEAR(values[0], 0.9, 1e-9);
  pyedit_(at(31));
  EXPECT_NEAR(std::abs(p(1, 3)), 40.5, 1e-6);
  EXPECT_NEAR(p(2, 2), 0, 1e-6);
}

TEST(LegacyAnalysis, ReassignsParticlesOnlyWhenAsked) {
  int different = 0;
  for (int count = 0; count < 30; ++count) {
    pyeevt_(at(1), at(91.0));
    std::array<int, 2> members{};
    for (const int option : {1, 2}) {
      mstu(46) = option;
      int jets = 0;
      pyclus_(&jets);
      ASSERT_GE(jets, 2);
      ASSERT_GE(pydat1_.paru[62], pydat1_.paru[43]);
      members[option - 1] = k(pyjets_.n + 1, 4);
    }
    different += members[0] != members[1] ? 1 : 0;
  }
  EXPECT_GT(different, 3);
}

TEST(LegacyAnalysis, WarnsThatEarlierClustersAreNotUsed) {
  py2ent_(at(0), at(1), at(-1), at(91.0));
  int jets = 0;
  for (const int restarts : {0, 1}) {
    mstu(48) = restarts;
    pyclus_(&jets);
    EXPECT_EQ(mstu(27), restarts);
  }
}

TEST(LegacyAnalysis, TabulatesDecays) {
  for (int count = 0; count < 2000; ++count) {
    give("MDCY(C111,1)=0");
    add(0, 310, 1);
    for (const int option : {11, 21, 31, 41, 51}) pytabu_(&option);
  }
  pytabu_(at(53));
  EXPECT_THAT((std::array{pyjets_.n, k(3, 5)}), testing::ElementsAre(2, 2000));
  EXPECT_NEAR(pyjets_.v[4][1], 0.686, 0.05);
  pytabu_(at(23));
  EXPECT_NEAR(p(pyjets_.n + 1, 2), 2, 1e-12);
  pytabu_(at(43));
  double sum = 0;
  for (int line = 1; line <= 25; ++line) sum += (p(line, 1) + p(line, 2)) * (p(line, 5) - p(line, 4));
  EXPECT_NEAR(sum, 0.4, 0.1);
}

TEST(LegacySelfTest, FindsNoError) {
  pytest_(at(0));
  EXPECT_EQ(mstu(23), 0);
  EXPECT_EQ(msti(5), 200);
}

}  // namespace
}  // namespace host
