#include "dodona/core/units.hpp"
#include "dodona/process/adaptive_sampler.hpp"
#include "dodona/process/beams.hpp"
#include "dodona/process/scattering.hpp"
#include "dodona/process/soft_cross_sections.hpp"
#include "dodona/process/standard/qcd.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

double cross_section(const std::string& card, const std::string& more = "") {
  return generator_of(card, more + "\nprocess.precision = 0.002").info().cross_section.value;
}

/// The share of hard processes that pass a cut.
double share_of(const Generator& generator, int count, const std::function<bool(const Event&)>& passes) {
  Worker worker(generator);
  Event event;
  double sum = 0;
  for (int number = 0; number < count; ++number) {
    worker.generate(number, event, Depth::hard_process);
    sum += passes(event) ? event.weight : 0;
  }
  return sum / count;
}

TEST(AdaptiveSampler, IntegratesAPeak) {
  const AdaptiveSampler sampler(2, [](const UnitPoint& point) { return point[1] / (point[0] + 0.01); });
  EXPECT_NEAR(sampler.integral().value, 0.5 * std::log(101.0), 0.01);
}

TEST(PhotonExchange, GivesThePointCrossSectionAndItsAngle) {
  const Generator generator =
      generator_of("beams.a e-; beams.b e+; beams.cm_energy 30; MSTP(11)=0; MSTP(43)=1; MSTU(101)=0",
                   "23:alloff; 23:onifany 13; MSTP(71)=0; process.precision = 0.001");
  const double point = 4 * pi * square(0.00729735) / (3 * 900) * mb_gev2 * pb_per_mb;
  EXPECT_NEAR(generator.info().cross_section.value / point, 1, 0.005);
  int number = 0;
  const auto cos_theta = [&] {
    const Vec4 muon = generator.event(number++).hard_process[3].p;
    return muon.z / muon.p();
  };
  EXPECT_TRUE(follows(cos_theta, [](double c) { return 1 + c * c; }, -1, 1));
}

TEST(WBoson, SendsItsChargedLeptonAlongTheFermionOfEqualHelicity) {
  const Generator generator =
      generator_of("beams.a p; beams.b pbar; beams.cm_energy 1960; MSEL 12; 24:alloff; 24:onifany 11");
  // (1 + cos theta)^2 between the incoming and the outgoing fermion.
  const double forward = share_of(generator, 20000, [](const Event& event) {
    const Record& hard = event.hard_process;
    const Vec4& in = hard[hard[0].id > 0 ? 0 : 1].p;
    return dot(in, hard[hard[3].id > 0 ? 3 : 4].p) < square(event.hard.m_hat) / 4;
  });
  EXPECT_NEAR(forward, 7.0 / 8, 0.011);
}

TEST(TopPairs, LoseCrossSectionWithTheirClosedChannels) {
  const double ratio = cross_section(lhc, "MSEL=6; 24:alloff; 24:onifany 11 13") / cross_section(lhc, "MSEL=6");
  EXPECT_NEAR(ratio, square(2 * 0.1082), 0.001);
}

TEST(WPairs, HaveTheReferenceCrossSection) {
  const double hadronic =
      cross_section("beams.a e+; beams.b e-; beams.cm_energy 189; MSEL 0; MSUB(25)=1; 24:offifany 11 13 15");
  EXPECT_NEAR(hadronic / 7.213, 1, 0.03);
}

TEST(Cuts, CombineAsTheyDoOnEvents) {
  const std::string rhic = "beams.a p; beams.b p; beams.cm_energy 200; CKIN(3)=11";
  const Generator loose = generator_of(rhic);
  const double share = share_of(loose, 200000, [](const Event& event) {
    const Record& hard = event.hard_process;
    const Vec4 system = hard[0].p + hard[1].p;
    const double cos_theta = std::tanh(hard[2].p.rapidity() - system.rapidity());
    return event.hard.pt_hat < 15 && std::abs(system.rapidity() - 0.5) < 0.7 && std::abs(cos_theta + 0.45) < 0.15;
  });
  const double tight = cross_section(rhic, "CKIN(4)=15; CKIN(7)=-0.2; CKIN(8)=1.2; CKIN(27)=-0.6; CKIN(28)=-0.3");
  EXPECT_NEAR(tight / loose.info().cross_section.value / share, 1, 0.06);
}

TEST(Cuts, WithoutPhaseSpaceAreAnError) {
  EXPECT_THAT(error_of_card(std::string(lhc) + "CKIN(3)=7000"), HasSubstr("no phase space"));
  EXPECT_THAT(error_of_card(std::string(lep) + "23:alloff"), HasSubstr("no phase space"));
  EXPECT_THAT(error_of_card(std::string(lep) + "MSEL=0; MSUB(82)=1"),
              HasSubstr("not possible with the beams e+ and e-"));
}

TEST(Cuts, ThatClosePhaseSpaceAreNamed) {
  EXPECT_THAT(error_of_card(std::string(lhc) + "CKIN(3)=50\nCKIN(1)=90\nCKIN(2)=95\nCKIN(7)=-1"),
              testing::AllOf(HasSubstr("CKIN(3)"), HasSubstr("CKIN(2)"), Not(HasSubstr("CKIN(7)"))));
}

TEST(Bias, KeepsTheCrossSectionAndTheWeightedSpectrum) {
  const std::string jets = std::string(lhc) + "CKIN(3)=50; MSTP(81)=0; MSEL=0; MSUB(68)=1";
  const Generator biased = generator_of(jets, "process.bias_power = 4");
  EXPECT_TRUE(biased.info().is_weighted);
  EXPECT_NEAR(biased.info().cross_section.value / cross_section(jets), 1, 0.02);
  const double tail = share_of(biased, 40000, [](const Event& event) { return event.hard.pt_hat > 300; });
  EXPECT_NEAR(tail * cross_section(jets) / cross_section(jets, "CKIN(3)=300"), 1, 0.08);
}

TEST(Hooks, CutAndWeighTheCrossSection) {
  const std::string jets = std::string(lhc) + "CKIN(3)=50; MSTP(81)=0; MSEL=0; MSUB(68)=1";
  const Generator hooked(settings_of(jets, "process.cut_hook = on; MSTP(142)=2"),
                         {.cut = [](const HardScattering& hard) { return hard.pt_hat > 70; },
                          .weight = [](const HardScattering&) { return 3.0; }});
  EXPECT_NEAR(hooked.info().cross_section.value / cross_section(jets, "CKIN(3)=70"), 3, 0.06);
  EXPECT_GT(hooked.event(0).hard.pt_hat, 70);
  EXPECT_THAT(error_of_card(jets + "; process.cut_hook = on"), HasSubstr("needs a program"));
}

TEST(CrossSections, ScatterAsTheirErrorsSay) {
  std::vector<CrossSection> results;
  double mean = 0;
  for (int seed = 1; seed <= 50; ++seed) {
    Settings settings = settings_of(lhc, "MSEL=0; MSUB(14)=1; CKIN(3)=30; MSTP(81)=0; MSTP(61)=0");
    settings.set("seed", seed);
    results.push_back(Generator(settings).info().cross_section);
    mean += results.back().value / 50;
  }
  double chi2 = 0;
  for (const auto& [value, error] : results) chi2 += square((value - mean) / error);
  EXPECT_GT(chi2, 20);
  EXPECT_LT(chi2, 110);
}

TEST(QcdJets, TheirFastSumEqualsThatOfTheSubprocesses) {
  const Settings settings = settings_of(lhc);
  const Model model(settings.config(), 0.2);
  const Beams beams(settings.config(), model.particles);
  const QcdJets jets(settings.config(), model);
  for (const double cos_theta : {-0.9, 0.1, 0.7}) {
    const Kinematics k{
        .s = 400, .cos_theta = cos_theta, .alpha_s = 0.2, .densities = {beams[0].at(0.3, 50), beams[1].at(0.001, 50)}};
    Kinematics mirrored = k;
    mirrored.cos_theta = -cos_theta;
    double sum = 0;
    for (const int code : QcdJets::codes)
      sum += summed_cross_section(jets.subprocess(code), k) + summed_cross_section(jets.subprocess(code), mirrored);
    EXPECT_NEAR((jets.summed(k) + jets.summed(mirrored)) / sum, 1, 1e-5);
  }
}

TEST(Beams, OfEqualEnergyInTheirRestFrameHaveOneCrossSection) {
  const double energy = std::sqrt(2 * 0.93827 * (0.93827 + std::hypot(400, 0.93827)));
  Settings collider = settings_of("beams.a p; beams.b p; MSEL 4");
  collider.set("beams.cm_energy", energy);
  EXPECT_NEAR(cross_section("beams.a p; beams.b p; MSEL 4; beams.a_momentum 400") / cross_section(collider.card()), 1,
              0.01);
  EXPECT_THAT(error_of_card("beams.a p; beams.b p"), HasSubstr("beams.cm_energy"));
  EXPECT_THAT(error_of_card(std::string(lhc) + "beams.a_momentum 100"), HasSubstr("not both"));
}

}  // namespace
}  // namespace dodona
