#include <fmt/format.h>

#include <random>

#include "support.hpp"

namespace dodona {
namespace {

using testing::Contains;
using testing::HasSubstr;

const ExternalRun protons{{2212, 2212}, {3500, 3500}, 3, {{7, {10, 0}, 1}}};
const ExternalRun leptons{{11, -11}, {120, 120}, 3, {{7, {10, 0}, 1}}};

ExternalParticle outgoing(int id, int mother, std::array<int, 2> tags, const Vec4& p) {
  return {id, 1, {mother, mother}, tags[0], tags[1], p, p.mass()};
}

/// u ubar -> Z g, with Z -> mu mu listed before its mother.
ExternalEvent z_and_jet() {
  return {.process = 7,
          .scale = 30,
          .particles = {{2, -1, {}, 1, 0, {0, 0, 80, 80}},
                        {-2, -1, {}, 0, 2, {0, 0, -80, 80}},
                        outgoing(13, 5, {}, {-30, 40, 0, 50}),
                        outgoing(-13, 5, {}, {-30, -40, 0, 50}),
                        {23, 2, {1, 2}, 0, 0, {-60, 0, 0, 100}, 80},
                        outgoing(21, 1, {1, 2}, {60, 0, 0, 60})}};
}

/// g g -> two of a kind, which are to decay.
ExternalEvent pair_of(int id, double mass, bool is_triplet) {
  const Vec4 p = on_shell({100, 0, 0, 0}, mass);
  return {.process = 7,
          .particles = {{21, -1, {}, 1, 2, {0, 0, p.e, p.e}},
                        {21, -1, {}, 2, is_triplet ? 3 : 1, {0, 0, -p.e, p.e}},
                        outgoing(id, 1, {is_triplet ? 1 : 0, 0}, p),
                        outgoing(is_triplet ? -id : id, 1, {0, is_triplet ? 3 : 0}, reversed(p))}};
}

/// Calls `visit` with each event that comes of one input.
Summary complete(const Generator& generator, ExternalEvent input, int count,
                 const std::function<void(const Event&)>& visit = {}) {
  Worker worker(generator);
  Tally tally(generator.info());
  Event event;
  for (input.number = 0; input.number < count; ++input.number) {
    if (worker.complete(input, event) && visit) visit(event);
    tally.add(event);
  }
  return tally.summary();
}

void expect_none_lost(const Summary& summary) {
  EXPECT_EQ(summary.events, summary.inputs);
  EXPECT_EQ(summary.retried[Failure::momentum_unbalanced] + summary.retried[Failure::charge_unbalanced], 0);
}

const Particle& last_with(const Event& event, int id) {
  return *std::find_if(std::reverse_iterator(event.particles.end()), std::reverse_iterator(event.particles.begin()),
                       [&](const Particle& particle) { return particle.id == id; });
}

class EachModel : public testing::TestWithParam<int> {
 protected:
  static Generator external(const ExternalRun& run, const std::string& card = "", Hooks hooks = {}) {
    return Generator::external(settings_of(fmt::format("MSTP(81)={}", GetParam()), card), run, std::move(hooks));
  }
};
INSTANTIATE_TEST_SUITE_P(External, EachModel, testing::Values(1, 11, 21));

TEST_P(EachModel, KeepsTheMassOfAResonanceAndGivesLeptonsTheirs) {
  expect_none_lost(complete(external(protons), z_and_jet(), 100, [](const Event& event) {
    const Particle& z = last_with(event, 23);
    ASSERT_NEAR(event.particles.momentum(z.daughters).mass(), 80, 1e-6);
    ASSERT_NEAR(event.particles[z.daughters.first].mass, 0.10566, 1e-6);
  }));
}

TEST_P(EachModel, StartsItsShowersAtTheScaleOfTheEvent) {
  const auto gluons = [](double scale) {
    ExternalEvent input = z_and_jet();
    input.scale = scale;
    int count = 0;
    complete(external(protons, "MSTP(111)=0; interactions.on = off"), input, 200,
             [&](const Event& event) { count += count_of(event, 21); });
    return count;
  };
  EXPECT_LT(gluons(2), 0.5 * gluons(30));
  EXPECT_EQ(gluons(-1), gluons(160));
}

TEST_P(EachModel, DecaysResonancesByTheirWidthsOrByTheSlhaBlock) {
  expect_none_lost(complete(external(protons, "24:alloff; 24:onifany = 11"), pair_of(6, 173, true), 30,
                            [](const Event& event) { ASSERT_GE(count_of(event, 12), 1); }));
  ExternalRun run = protons;
  run.slha =
      "decay 7000001 1e-15\n 0.75 3 2 -2 7000002\n 0.25 2 21 21\n -0.5 2 11 -11\nDECAY 15 0.0\nBlock QNUMBERS 82\n 3 "
      "8\n"
      "BLOCK QNUMBERS 7000001 # heavy\n 1 0\n 3 1\nBlock qnumbers 7000002\n 3 1\nBlock MASS\n 7000001 300\n 7000002 "
      "-50\n";
  const Generator generator = external(run);
  EXPECT_THAT(generator.info().notes, Contains(HasSubstr("keep their data: 15, 82")));
  int light = 0;
  double flight = 0;
  expect_none_lost(complete(generator, pair_of(7000001, 300, false), 300, [&](const Event& event) {
    light += count_of(event, 7000002);
    flight += last_with(event, 7000001).lifetime;
  }));
  EXPECT_NEAR(light / 600.0, 0.75, 0.08);
  EXPECT_NEAR(flight / 300 / 197.3, 1, 0.26);
}

TEST_P(EachModel, CarriesBaryonNumberThroughJunctions) {
  ExternalRun run = protons;
  run.slha = "DECAY 1000006 0.01\n 1 2 -1 -3\n";
  ExternalEvent decayed = pair_of(1000006, 500, true);
  const Vec4 p = decayed.particles[2].p;
  decayed.particles[2].status = 2;
  for (const int id : {-1, -3})
    decayed.particles.push_back(outgoing(id, 3, {0, 10 - id}, boost_from_rest({0, 250.0 * (id + 2), 0, 250}, p, 500)));
  for (const ExternalEvent& input : {pair_of(1000006, 500, true), decayed}) {
    const Summary summary = complete(external(run), input, 50, [](const Event& event) {
      int baryons = 0;
      for (const Particle& one : event.particles)
        baryons += one.is_final() && pdg::is_baryon(one.id) ? pdg::sign(one.id) : 0;
      ASSERT_EQ(baryons, 2);
      ASSERT_EQ(event.hard_process.junctions().size(), 2);
    });
    expect_none_lost(summary);
  }
}

TEST_P(EachModel, VetoSeesTheHardSystemAloneAndLowersTheCrossSection) {
  const auto veto = [](const HardScattering& hard, const Record& showered) {
    EXPECT_EQ(hard.code, 7);
    Vec4 from_z;
    for (const Particle& particle : showered) {
      EXPECT_FALSE(pdg::is_diquark(particle.id));
      if (particle.is_final() && particle.mothers.first >= 4) from_z += particle.p;
    }
    EXPECT_NEAR(from_z.mass(), 80, 1e-6);
    return from_z.y > 0;
  };
  const Summary summary = complete(external(protons, "MSTP(143)=1", {.veto = veto}), z_and_jet(), 400);
  EXPECT_NEAR(static_cast<double>(summary.events), 200, 45);
  EXPECT_EQ(summary.events + summary.discarded[Failure::vetoed], 400);
  EXPECT_NEAR(summary.cross_section.value, 10.0 * static_cast<double>(summary.events) / 400, 1e-9);
}

TEST(Veto, ActsOnEachOfTheOwnProcessesAlone) {
  const std::string card = "MSEL=0; MSUB(81)=1; MSUB(82)=1; MSTP(7)=6; MSTP(81)=0; MSTP(111)=0; process.veto_hook = on";
  const Generator generator(settings_of(lhc, card),
                            {.veto = [](const HardScattering& hard, const Record&) { return hard.code == 82; }});
  const Summary summary = run(generator, {.events = 50});
  EXPECT_EQ(summary.events, 50);
  EXPECT_EQ(summary.cross_section.value, generator.info().processes[0].cross_section.value);
  EXPECT_THAT(error_of_card(lhc + card), HasSubstr("veto hook"));
}

TEST(ExternalWeights, FollowEachStrategy) {
  for (const int strategy : {1, -1, 2, -2, 3, -3, 4, -4}) {
    SCOPED_TRACE(strategy);
    const bool has_mean_weight = std::abs(strategy) % 3 == 1;
    const ExternalRun run{{11, -11}, {80, 80}, strategy, {{7, {has_mean_weight ? 0.0 : 5.0, 0}, 4}}, {"double"}};
    const Generator generator = Generator::external(settings_of("MSTP(71)=0"), run);
    Worker worker(generator);
    Tally tally(generator.info());
    ExternalEvent input{.process = 7,
                        .particles = {{11, -1, {}, 0, 0, {0, 0, 80, 80}},
                                      {-11, -1, {}, 0, 0, {0, 0, -80, 80}},
                                      outgoing(22, 1, {}, {80, 0, 0, 80}),
                                      outgoing(22, 1, {}, {-80, 0, 0, 80})}};
    Event event;
    for (; input.number < 4000; ++input.number) {
      input.weight = input.number % 2 == 0 ? 3 : pdg::sign(strategy);
      input.named_weights = {2 * input.weight};
      if (worker.complete(input, event)) {
        ASSERT_EQ(event.weight, std::abs(strategy) == 4 ? input.weight : std::copysign(1, input.weight));
        ASSERT_DOUBLE_EQ(event.named_weights.at(0), 2 * event.weight);
      }
      tally.add(event);
    }
    const Summary summary = tally.summary();
    EXPECT_NEAR(static_cast<double>(summary.events), std::abs(strategy) <= 2 ? 2000 : 4000, 130);
    EXPECT_DOUBLE_EQ(summary.cross_section.value, !has_mean_weight ? 5 : strategy > 0 ? 2 : 1);
    EXPECT_EQ(summary.warnings.empty(), std::abs(strategy) == 2);
  }
}

TEST(ExternalLeptons, KeepTheirBeamLinesAndPhotons) {
  const std::vector<ExternalParticle> lines{{11, -9, {}, 0, 0, {0, 0, 120, 120}},
                                            {-11, -9, {}, 0, 0, {0, 0, -120, 120}},
                                            {11, -1, {1, 0}, 0, 0, {-3, 0, 116, 115}},
                                            {-11, -1, {2, 0}, 0, 0, {0, 0, -100, 100}},
                                            outgoing(22, 1, {}, {3, 0, 4, 5}),
                                            outgoing(22, 2, {}, {0, 0, -20, 20}),
                                            outgoing(5, 3, {501, 0}, {-1.5, 107, 8, 107.5}),
                                            outgoing(-5, 3, {0, 501}, {-1.5, -107, 8, 107.5})};
  expect_none_lost(
      complete(Generator::external({}, leptons), {.process = 7, .particles = lines}, 50, [](const Event& event) {
        ASSERT_NEAR(event.particles[0].p.e, 120, 1e-6);
        ASSERT_TRUE(event.particles[4].is_final());
        ASSERT_EQ(event.particles[4].p, (Vec4{3, 0, 4, 5}));
      }));
}

TEST(ExternalLeptons, RadiateWhatTheEventLacks) {
  const ExternalEvent input{.process = 7,
                            .particles = {{11, -1, {}, 0, 0, {0, 0, 120, 120}},
                                          {-11, -1, {}, 0, 0, {0, 0, -30, 30}},
                                          outgoing(13, 1, {}, {60, 0, 45, 75}),
                                          outgoing(-13, 1, {}, {-60, 0, 45, 75})}};
  for (const char* card : {"MSTP(11)=0", "MSTP(11)=1"}) {
    expect_none_lost(complete(Generator::external(settings_of(card), leptons), input, 50, [](const Event& event) {
      ASSERT_NEAR(event.particles[1].p.e, 120, 1e-6);
      ASSERT_GE(count_of(event, 22), 1);
    }));
  }
}

TEST(ExternalEvents, WithTheirOwnRemnantsGetNoOthers) {
  ExternalRun run = protons;
  run.has_remnants = true;
  const Vec4 proton = on_shell({0, 0, 3437.5, 0}, 0.93827);
  const ExternalEvent input{.process = 7,
                            .particles = {{2212, -1, {}, 0, 0, {0, 0, 3500, 3500}},
                                          {2212, -1, {}, 0, 0, {0, 0, -3500, 3500}},
                                          outgoing(2212, 1, {}, proton),
                                          outgoing(2212, 1, {}, reversed(proton)),
                                          outgoing(25, 1, {}, {0, 0, 0, 125})}};
  expect_none_lost(
      complete(Generator::external({}, run), input, 30, [](const Event& event) { ASSERT_EQ(event.interactions, 1); }));
}

TEST(ExternalEvents, AreRefusedWithTheirFault) {
  const Generator generator = Generator::external({}, protons);
  const auto fault = [&](const std::function<void(std::vector<ExternalParticle>&)>& spoil) {
    ExternalEvent input = z_and_jet();
    spoil(input.particles);
    return error_of([&] { complete(generator, input, 1); });
  };
  EXPECT_THAT(fault([](auto& lines) { lines[5].p = {0, 60, 0, 60}; }), HasSubstr("four-momentum is not conserved"));
  EXPECT_THAT(fault([](auto& lines) { lines[5].colour = 9; }), HasSubstr("colour is not conserved"));
  EXPECT_THAT(fault([](auto& lines) { lines[5].colour = 0; }), HasSubstr("particle 6 (code 21) has colour tags"));
  EXPECT_THAT(fault([](auto& lines) { lines[2].id = 14; }), HasSubstr("charge is not conserved"));
  EXPECT_THAT(fault([](auto& lines) { lines[2].id = 7777777; }), HasSubstr("QNUMBERS"));
  EXPECT_THAT(fault([](auto& lines) { lines[4].mothers = {5, 5}; }), HasSubstr("own ancestor"));
  EXPECT_THAT(fault([](auto& lines) { lines[0].status = 1; }), HasSubstr("daughters"));
  EXPECT_THAT(fault([](auto& lines) { lines[2].mothers = {9, 9}; }), HasSubstr("does not exist"));
  EXPECT_THAT(error_of([&] { complete(generator, pair_of(1000022, 100, false), 1); }), HasSubstr("no open channel"));
  EXPECT_THAT(error_of([&] { complete(generator, pair_of(25, 4000, false), 1); }),
              HasSubstr("more momentum than its beam"));
}

TEST(ExternalEvents, WithAnyChangedNumberGiveAnEventOrAnError) {
  const Generator generator = Generator::external(settings_of("MSTP(81)=0"), protons);
  std::mt19937 engine(1);
  int refused = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    ExternalEvent input = z_and_jet();
    for (int change = 0; change <= trial % 2; ++change) {
      ExternalParticle& line = input.particles[engine() % 6];
      *std::array{&line.id, &line.status, line.mothers.data(), &line.colour, &line.anticolour}[engine() % 5] =
          static_cast<int>(engine() % 16) - 9;
    }
    refused += error_of([&] { expect_none_lost(complete(generator, input, 1)); }).empty() ? 0 : 1;
  }
  EXPECT_GT(refused, 2000);
  EXPECT_LT(refused, 3000);
}

struct Means {
  void add(const Event& event) {
    const Record& hard = event.hard_process;
    const auto decayed = std::ranges::find(event.particles, hard[2].id == 23 ? 23 : 0, &Particle::id);
    const std::array values{static_cast<double>(final_momenta(event.particles).size()),
                            static_cast<double>(event.interactions),
                            decayed == event.particles.end() ? event.beams.initiator_x[0] : decayed->p.pt()};
    for (std::size_t i = 0; i < values.size(); ++i) {
      sums[i] += values[i];
      squares[i] += square(values[i]);
    }
  }
  std::array<double, 3> sums{};
  std::array<double, 3> squares{};
};

class OwnFile : public testing::TestWithParam<const char*> {};
INSTANTIATE_TEST_SUITE_P(ReadBack, OwnFile,
                         testing::Values("MSEL=11; CKIN(1)=70", "CKIN(3)=15", "CKIN(3)=15; MSTP(81)=21",
                                         "MSEL=13; CKIN(3)=20; MSTP(81)=21", "MSEL=6",
                                         "beams.a e+; beams.b e-; beams.cm_energy 200; MSEL=0; MSUB(25)=1",
                                         "beams.a e-; beams.cm_energy 300; CKIN(35)=100"));

TEST_P(OwnFile, GivesTheEventsOfADirectRun) {
  constexpr int count = 3000;
  const Scratch scratch;
  const std::string card = std::string("beams.a p; beams.b p; beams.cm_energy 2000; MSTP(111)=0;") + GetParam();
  const Generator direct = generator_of(card);
  run(direct, {.events = count, .output = scratch.path("own.lhe.zst"), .format = Format::lhef});
  std::array<Means, 2> means;
  for (const Event& event : direct.events(count)) means[0].add(event);
  const Generator reader =
      generator_of(card, "seed 2; source lhef; lhef.file = " + scratch.path("own.lhe.zst").string());
  const Summary summary =
      run(reader, {.events = count + 5, .on_event = [&](const Event& event) { means[1].add(event); }});
  EXPECT_GE(summary.events, count - 3);
  EXPECT_NEAR(summary.cross_section.value / direct.info().cross_section.value, 1, 0.002);
  for (std::size_t i = 0; i < 3; ++i) {
    const double variance = means[0].squares[i] - square(means[0].sums[i]) / count;
    EXPECT_NEAR(means[1].sums[i], means[0].sums[i], 4.5 * std::sqrt(2 * variance) + 3) << i;
  }
}

TEST(EventFile, GivesTheSameEventsOnAnyThreadAndAlone) {
  const Scratch scratch;
  run(generator_of(lhc, "MSEL=6"), {.events = 40, .output = scratch.path("top.lhe"), .format = Format::lhef});
  const Generator generator = generator_of("source lhef; lhef.file = " + scratch.path("top.lhe").string());
  std::vector<Event> events;
  run(generator, {.events = 100, .threads = 3, .on_event = [&](const Event& event) { events.push_back(event); }});
  ASSERT_EQ(events.size(), 40);
  for (const Event& event : generator.events(100, 30)) EXPECT_EQ(event, events[event.number]);
  EXPECT_EQ(generator.event(7), events[7]);
  EXPECT_THAT(error_of([&] { std::ignore = generator.event(40); }), HasSubstr("ends before event 40"));
}

}  // namespace
}  // namespace dodona
