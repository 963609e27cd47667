#include <fmt/format.h>

#include "dodona/model/new_physics.hpp"
#include "dodona/shower/emission_weights.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

const std::string mssm_point =
    "IMSS(1)=1; RMSS(1)=120; RMSS(2)=240; RMSS(3)=700; RMSS(4)=420; RMSS(5)=10; RMSS(6)=300; RMSS(7)=200; RMSS(8)=650;"
    "RMSS(9)=620; RMSS(10)=580; RMSS(11)=610; RMSS(12)=450; RMSS(13)=295; RMSS(14)=195; RMSS(15)=-800; RMSS(16)=-550;"
    "RMSS(17)=-250; RMSS(19)=520;";

Model model_of(const std::string& card) {
  Config config = settings_of(card).config();
  config.needs_all_resonances = true;
  return {config, 0.192};
}

int final_count(const Event& event, const std::function<bool(int)>& has_code) {
  return static_cast<int>(
      std::ranges::count_if(event.particles, [&](const Particle& p) { return p.is_final() && has_code(p.id); }));
}

/// Measured from PYTHIA 6.4.28, as are the figures of the next test.
TEST(Sparticles, HaveTheMassesAndWidthsOfTheReference) {
  const Model model = model_of(mssm_point);
  for (const auto& [id, mass, width] : {std::tuple{1000001, 652.67, 6.087},
                                        {1000005, 578.49, 5.368},
                                        {1000006, 420.48, 1.533},
                                        {1000012, 289.23, 0.8161},
                                        {1000015, 196.47, 0.4008},
                                        {1000021, 730.40, 15.61},
                                        {1000023, 225.02, 0.004195},
                                        {1000024, 224.47, 0.008820},
                                        {1000035, 442.84, 3.024},
                                        {2000002, 619.03, 1.307},
                                        {36, 519.61, 1.520}}) {
    EXPECT_NEAR(model.particles.mass(id) / mass, 1, 0.01) << id;
    EXPECT_NEAR(model.resonances.nominal_width(id) / width, 1, 0.03) << id;
  }
}

TEST(Sugra, HasTheMassesOfTheReference) {
  const Model model = model_of("IMSS(1)=2; RMSS(1)=250; RMSS(4)=1; RMSS(5)=10; RMSS(8)=100; RMSS(16)=-100");
  for (const auto& [id, mass] : {std::pair{1000002, 554.39},
                                 {1000006, 381.43},
                                 {1000021, 627.86},
                                 {1000022, 99.85},
                                 {1000037, 394.70},
                                 {2000011, 145.83},
                                 {37, 420.25}})
    EXPECT_NEAR(model.particles.mass(id) / mass, 1, 0.01) << id;
}

TEST(Sparticles, ChangeSmoothlyWithAPhase) {
  const auto chargino_pairs = [](const char* phase) {
    return generator_of(mssm_point, fmt::format("beams.a e+; beams.b e-; beams.cm_energy 1000; MSTP(11)=0; MSEL=0;"
                                                "MSUB(226)=1; process.precision 0.001; susy.mu_phase {}",
                                                phase))
        .info()
        .cross_section.value;
  };
  EXPECT_NEAR(chargino_pairs("0.001") / chargino_pairs("0"), 1, 0.001);
  EXPECT_GT(std::abs(chargino_pairs("3") / chargino_pairs("0") - 1), 0.005);
}

TEST(SlhaSpectrum, GivesTheSameModelWhenItIsReadBack) {
  const Model first = model_of(mssm_point);
  const Scratch scratch;
  scratch.write("point.slha", slha_spectrum_text(first));
  const Model second = model_of("susy.model slha; slha.file " + scratch.path("point.slha").string());
  for (const int id : {1000005, 1000006, 1000015, 1000021, 1000023, 1000025, 1000037, 2000006}) {
    EXPECT_NEAR(second.particles.mass(id) / first.particles.mass(id), 1, 1e-6) << id;
    EXPECT_NEAR(second.resonances.nominal_width(id) / first.resonances.nominal_width(id), 1, 0.01) << id;
  }
}

TEST(SlhaSpectrum, NamesWhatIsMissing) {
  std::string text = slha_spectrum_text(model_of(mssm_point));
  text.replace(text.find("umix"), 4, "xmix");
  const Scratch scratch;
  scratch.write("point.slha", text);
  EXPECT_THAT(error_of([&] { model_of("susy.model slha; slha.file " + scratch.path("point.slha").string()); }),
              HasSubstr("umix is missing"));
  EXPECT_THAT(error_of([] { model_of("susy.model isasusy"); }), HasSubstr("slha.file"));
}

TEST(Cascades, EndInTwoOfTheLightestSparticle) {
  for (const auto& [options, lightest] : {std::pair{"", 1000022}, {"susy.has_gravitino on", 1000039}}) {
    for (const Event& event :
         generator_of(lhc + mssm_point, std::string("MSEL=0; MSUB(244)=1;") + options).events(50)) {
      EXPECT_EQ(final_count(event, [id = lightest](int code) { return code == id; }), 2);
      EXPECT_EQ(final_count(event, pdg::is_sparticle), 2);
    }
  }
}

TEST(RParityViolation, LeavesNoSparticleAndBreaksBaryonNumberOnlyWithUdd) {
  for (const std::string term : {"lle_121", "lqd_211", "udd_212"}) {
    for (const char* model : {"old", "interleaved"}) {
      const std::string card =
          fmt::format("MSEL=0; MSUB(244)=1; rpv.{:.3} by_hand; rpv.{} 0.01; interactions.model {}", term, term, model);
      int changed = 0;
      for (const Event& event : generator_of(lhc + mssm_point, card).events(40)) {
        EXPECT_EQ(final_count(event, pdg::is_sparticle), 0) << card;
        const int baryons = final_count(event, [](int id) { return id > 0 && pdg::is_baryon(id); }) -
                            final_count(event, [](int id) { return id < 0 && pdg::is_baryon(id); });
        EXPECT_THAT(baryons, testing::AnyOf(0, 2, 4)) << card;
        changed += baryons != 2 ? 1 : 0;
      }
      EXPECT_EQ(changed > 0, term.starts_with("udd")) << card;
    }
  }
}

TEST(RHadrons, FormAroundStableGluinosAndStops) {
  for (const char* card :
       {"MSEL=0; MSUB(244)=1; 1000021:may_decay off", "MSEL=0; MSUB(264)=1; 1000006:may_decay off"}) {
    for (const Event& event : generator_of(lhc + mssm_point + "susy.r_hadrons on;", card).events(50))
      EXPECT_EQ(final_count(event, pdg::is_r_hadron), 2) << card;
    EXPECT_THAT(error_of([&] { static_cast<void>(generator_of(lhc + mssm_point, card).event(0)); }),
                HasSubstr("susy.r_hadrons"));
  }
}

/// A scalar that decays into two scalars has no other term, and all decays agree for a soft gluon.
TEST(SquarkRadiation, IsEikonalFromAScalarOrWhenSoft) {
  const auto ratio = [](int code, const ThreeBodyPoint& point) {
    return gluon_emission_weight(DecayCorrection::from_code(code, 0.5), point) /
           gluon_emission_weight({DecayCorrection::Kind::eikonal}, point);
  };
  EXPECT_NEAR(ratio(41, {0.2, 0.3, 0.15, 0.3}), 1, 1e-6);
  for (const int code : {31, 51}) {
    EXPECT_NEAR(ratio(code, {0.2, 0.3, 0.5e-4, 1e-4}), 1, 1e-3) << code;
    EXPECT_GT(std::abs(ratio(code, {0.2, 0.3, 0.15, 0.3}) - 1), 0.01) << code;
  }
}

}  // namespace
}  // namespace dodona
