// A selection of the figures of docs/validation.md, measured from PYTHIA 6.4.28.
#include "support.hpp"

namespace dodona {
namespace {

struct ReferenceFigures {
  std::string name;
  std::string card;
  int events;
  double cross_section;  ///< in pb
  double final;          ///< for each event, as are the next
  double charged_kaons;
  double protons;
};

const std::vector<ReferenceFigures> reference_figures{
    {"lep", std::string(lep) + "MSTP(11)=0; 23:alloff; 23:onifany 1 2 3 4 5", 10'000, 41473, 44.70, 2.311, 1.223},
    {"string", "source gun; gun.add 2 0 0 5; gun.add -2 0 0 -5", 20'000, 0, 13.59, 0.5669, 0.4007},
    {"b_decay", "source gun; gun.add 511 0 0 0", 20'000, 0, 12.28, 0.7258, 0.02604},
    {"minimum_bias_200", "beams.a p; beams.b p; beams.cm_energy 200", 8000, 2.764e10, 54.84, 2.198, 2.585},
    {"minimum_bias", lhc, 8000, 5.400e10, 169.8, 7.374, 6.582},
    {"jets", std::string(lhc) + "CKIN(3)=100", 3000, 1.198e6, 399.2, 17.80, 14.31},
    {"top", std::string(lhc) + "MSEL=6", 3000, 410.6, 437.7, 20.13, 14.73},
    {"perugia_2011", std::string(lhc) + "tune 350", 6000, 5.400e10, 216.7, 8.717, 7.578},
    {"intermediate", "beams.a p; beams.b pbar; beams.cm_energy 1960; MSTP(81)=11", 4000, 3.903e10, 175.6, 7.756, 6.509},
    {"diffraction", std::string(lhc) + "MSEL=0; MSUB(92)=1; MSUB(93)=1", 10'000, 1.424e10, 33.92, 1.304, 2.520},
    {"hera", "beams.a e-; beams.b p; beams.a_momentum 27.5; beams.b_momentum 920; MSTP(11)=0; MSTP(21)=4; CKIN(35)=100",
     10'000, 6940, 35.64, 1.505, 1.476},
    {"photoproduction", "beams.a gamma; beams.b p; beams.cm_energy 200; MSEL=2", 10'000, 1.723e8, 41.15, 1.761, 1.765}};

class Reference : public testing::TestWithParam<ReferenceFigures> {};

TEST_P(Reference, HasTheCrossSectionAndTheYieldsOfTheOriginal) {
  const ReferenceFigures& expected = GetParam();
  const Generator generator = generator_of(expected.card);
  EXPECT_NEAR(generator.info().cross_section.value, expected.cross_section, 0.04 * expected.cross_section);
  std::array<double, 3> sums{};
  std::array<double, 3> squares{};
  for (const Event& event : generator.events(expected.events)) {
    std::array<double, 3> counts{};
    for (const Particle& particle : event.particles) {
      if (!particle.is_final()) continue;
      ++counts[0];
      counts[1] += std::abs(particle.id) == 321 ? 1 : 0;
      counts[2] += std::abs(particle.id) == pdg::proton ? 1 : 0;
    }
    for (int i = 0; i < 3; ++i) {
      sums[i] += counts[i];
      squares[i] += square(counts[i]);
    }
  }
  for (int i = 0; const double yield : {expected.final, expected.charged_kaons, expected.protons}) {
    const double mean = sums[i] / expected.events;
    const double error = std::sqrt((squares[i] / expected.events - mean * mean) / expected.events);
    EXPECT_NEAR(mean, yield, 4 * error + (i == 0 ? 0.02 : 0.04) * yield) << i;
    ++i;
  }
}

INSTANTIATE_TEST_SUITE_P(Figures, Reference, testing::ValuesIn(reference_figures),
                         [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace dodona
