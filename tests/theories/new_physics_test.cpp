#include <fmt/format.h>

#include "dodona/core/units.hpp"
#include "dodona/model/model.hpp"
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

double total_width(const std::string& card, int id) {
  Config config = settings_of(card).config();
  config.needs_all_resonances = true;
  return Model(config, 0.192).resonances.nominal_width(id);
}

double pb(const std::string& card, const std::string& more) {
  return generator_of(card, more).info().cross_section.value;
}

TEST(Vertices, GiveTheTextbookWidths) {
  const DecayPoint massless{100, {0, 0}};
  EXPECT_NEAR(vertex::scalar_to_fermions(massless, {1, 1}).total(), 100 / (8 * pi), 1e-9);
  EXPECT_NEAR(vertex::vector_to_fermions(massless, {1, 1}).total(), 100 / (12 * pi), 1e-9);
  EXPECT_NEAR(vertex::vector_to_scalars(massless, 1).total(), 100 / (48 * pi), 1e-9);
  EXPECT_NEAR(vertex::magnetic_transition(massless, {0.01, 0}).total(), 100 / (16 * pi), 1e-9);
  EXPECT_NEAR(vertex::tensor_to_fermions(massless, 0.01).total(), 100 / (160 * pi), 1e-9);
  EXPECT_NEAR(vertex::tensor_to_vectors(massless, 0.01).total(), 100 / (40 * pi), 1e-9);
  // t -> W b.
  EXPECT_NEAR(vertex::fermion_to_vector_and_fermion({100, {50, 0}}, {1, 0}).total(),
              100 / (32 * pi) * 4 * 0.75 * 0.75 * 1.5, 1e-9);
}

TEST(Vertices, GiveTheAnglesOfAGraviton) {
  const DecayPoint massless{100, {0, 0}};
  const SpinWidths fermions = vertex::tensor_to_fermions(massless, 1);
  const SpinWidths gluons = vertex::tensor_to_vectors(massless, 1);
  const auto shape = [&](const SpinWidths& in, double x) {
    return AngularRate(4, in, x)(fermions) / AngularRate(4, in, 0)(fermions);
  };
  for (const double x : {-0.9, 0.3, 0.7}) {
    EXPECT_NEAR(shape(fermions, x), 1 - 3 * x * x + 4 * std::pow(x, 4), 1e-9);
    EXPECT_NEAR(shape(gluons, x), 1 - std::pow(x, 4), 1e-9);
  }
}

/// Measured from PYTHIA 6.4.28.
TEST(NewResonances, HaveTheWidthsOfTheReference) {
  for (const auto& [id, width] : {std::pair{32, 14.54},
                                  {34, 16.66},
                                  {35, 8.386},
                                  {36, 3.373},
                                  {37, 4.141},
                                  {41, 417.3},
                                  {42, 0.3916},
                                  {3000113, 0.7323},
                                  {3000223, 0.178},
                                  {3100021, 200.5},
                                  {4000002, 2.597},
                                  {5000039, 0.1415},
                                  {9900012, 0.0009766},
                                  {9900023, 26.72},
                                  {9900041, 0.8816}})
    EXPECT_NEAR(total_width("", id) / width, 1, 0.01) << id;
}

TEST(NewProcesses, HaveTheCrossSectionsOfTheReference) {
  for (const auto& [card, expected] : std::initializer_list<std::pair<const char*, double>>{
           {"MSUB(163)=1; 42:mass 800; CKIN(41)=600; CKIN(43)=600", 0.0109},
           {"MSUB(166)=1; ITCM(5)=4; RTCM(41)=4000; MSTP(32)=4; CKIN(1)=500", 1.137},
           {"MSUB(191)=1; 3000113:mass 400; 3000111:mass 150; 3000211:mass 150; 3000221:mass 150; CKIN(1)=300; "
            "CKIN(2)=600",
            2.778}}) {
    EXPECT_NEAR(pb(lhc, std::string("MSEL=0; process.precision 0.003; ") + card) / expected, 1, 0.035) << card;
  }
}

constexpr const char* own_vector =
    "MSEL=0; MSUB(491)=1; MSTP(11)=0; resonance.add 9000001 X 1 0 1 91.188; resonance.vertex 9000001 11 -11 0.1 0;";

TEST(AddedResonance, SaturatesUnitarityOnItsPeak) {
  const double limit = 12 * pi / square(91.188) * mb_gev2 * pb_per_mb;
  EXPECT_NEAR(pb(lep, own_vector) / limit, 1, 0.01);
  EXPECT_NEAR(pb(lep, std::string(own_vector) + "resonance.vertex 9000001 13 -13 0 0.1; X:offifany 11") / limit, 0.25,
              0.003);
}

TEST(AddedResonance, DecaysByTheChiralitiesOfItsVertices) {
  const Generator generator =
      generator_of(lep, std::string(own_vector) + "resonance.vertex 9000001 13 -13 0 0.1; X:offifany 11");
  const auto cosine = [](const Event& event) {
    const Particle& muon = *std::ranges::find(event.hard_process, 13, &Particle::id);
    return muon.p.z / muon.p.p();
  };
  // (1 - cos)^2 from the electron, which moves along -z.
  EXPECT_TRUE(has_mean(generator, 3000, cosine, 0.5));
}

TEST(AddedResonance, MayBeColoured) {
  for (const char* model : {"1/2 2/3 3 900; resonance.vertex 9000001 21 2 1e-4; resonance.vertex 9000001 24 1 0.05 0",
                            "1 0 8 900; resonance.vertex 9000001 2 -2 0.5; resonance.vertex 9000001 6 -6 0.5",
                            "0 0 1 900; resonance.vertex 9000001 21 21 1e-4; resonance.vertex 9000001 25 25 50"}) {
    for (const Event& event :
         generator_of(lhc, std::string("MSEL=0; MSUB(491)=1; resonance.add 9000001 X ") + model).events(50))
      EXPECT_EQ(event.discarded.total(), 0) << model;
  }
}

TEST(AddedResonance, NamesTheLineOfABadVertex) {
  const auto error = [](const char* line) { return error_of_card(fmt::format("{}{}\n{}", lep, own_vector, line)); };
  EXPECT_THAT(error("resonance.vertex 9000001 11 -12 1"), HasSubstr("charge"));
  EXPECT_THAT(error("resonance.vertex 9000001 12 22 1"), HasSubstr("no vertex for these spins"));
  EXPECT_THAT(error("resonance.vertex 9000001 21 25 1"), HasSubstr("test.card:3"));
  EXPECT_THAT(error("resonance.vertex 9000002 11 -11 1"), HasSubstr("no earlier"));
}

TEST(NewPhysicsSettings, AreNotedWhereTheyDoNothing) {
  EXPECT_THAT(generator_of(lep, "PARU(151)=0.5").info().notes, testing::Contains(HasSubstr("leptoquark.")));
}

}  // namespace
}  // namespace dodona
