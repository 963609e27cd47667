#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/LHEF.h>
#include <HepMC3/ReaderAscii.h>
#include <zlib.h>
#include <zstd.h>
#include <map>
#include "support.hpp"

namespace dodona {
namespace {

using testing::HasSubstr;

/// Walks down from the beams, and enters a vertex once all its mothers are reached: a cycle or an orphan is left out.
std::size_t reached_from_beams(HepMC3::GenEvent& event) {
  std::vector<HepMC3::GenParticlePtr> reached{event.particles()[0], event.particles()[1]};
  std::map<int, std::size_t> arrivals;
  for (std::size_t i = 0; i < reached.size(); ++i) {
    const HepMC3::GenVertexPtr vertex = reached[i]->end_vertex();
    if (!vertex || ++arrivals[vertex->id()] < vertex->particles_in().size()) continue;
    reached.insert(reached.end(), vertex->particles_out().begin(), vertex->particles_out().end());
  }
  return reached.size();
}

void expect_same_particles(HepMC3::GenEvent& read, const Record& made) {
  ASSERT_EQ(read.particles().size(), made.size());
  for (int index = 0; index < made.size(); ++index) {
    const HepMC3::GenParticlePtr particle = read.particles()[index];
    ASSERT_EQ(particle->pid(), made[index].id);
    ASSERT_EQ(particle->momentum().pz(), made[index].p.z);
    ASSERT_EQ(particle->status() == 4, index < 2);
    ASSERT_EQ(particle->status() == 1, !particle->end_vertex());
    if (index < 2) continue;
    ASSERT_EQ(particle->production_vertex()->particles_in().size(), made[index].mothers.size());
    ASSERT_EQ(particle->production_vertex()->position().z(), made[index].vertex.z);
  }
}

TEST(Hepmc3, FinalOnlyKeepsTheBeamsTheFinalParticlesAndTheLepton) {
  for (const std::string& card : {std::string(lhc) + "pileup.on = on; pileup.luminosity = 0.05; beams.has_spot = on",
                                  std::string("beams.a e-; beams.b p; beams.cm_energy 140; CKIN(35) = 10"),
                                  std::string("source gun; gun.add 511 0 0 10")}) {
    const Scratch scratch;
    const Generator generator = generator_of(card);
    run(generator, {.events = 10, .output = scratch.path("a.hepmc"), .final_only = true});
    HepMC3::ReaderAscii reader(scratch.path("a.hepmc"));
    HepMC3::GenEvent read;
    for (const Event& made : generator.events(10)) {
      ASSERT_TRUE(reader.read_event(read));
      const std::size_t vertices = generator.info().has_beams() ? made.collisions.size() : 0;
      EXPECT_EQ(read.vertices().size(), vertices);
      EXPECT_EQ(read.particles().size(), 2 * vertices + std::ranges::count_if(made.particles, &Particle::is_final));
      if (made.exchange.lepton[0] < 0) continue;
      EXPECT_EQ(read.particles()[std::stoi(read.attribute_as_string("lepton_a")) - 1]->momentum().e(),
                made.particles[made.exchange.lepton[0]].p.e);
    }
  }
}

TEST(Hepmc3, TheLibraryReadsOurFilesBack) {
  // Cross sections in pb.
  for (const auto& [card, sigma] : {std::pair{std::string(lep), 41800.0},
                                    {lhc, 5.4e10},
                                    {std::string(lhc) + "MSEL=6", 400},
                                    {"beams.a gamma/e-; beams.b p; beams.cm_energy 140; MSEL=2", 4.3e7}}) {
    const Scratch scratch;
    const Generator generator = generator_of(card, "seed = 17");
    run(generator, {.events = 30, .output = scratch.path("a.hepmc")});
    HepMC3::ReaderAscii reader(scratch.path("a.hepmc"));
    HepMC3::GenEvent read;
    for (const Event& made : generator.events(30)) {
      ASSERT_TRUE(reader.read_event(read));
      EXPECT_EQ(read.event_number(), made.number);
      EXPECT_EQ(read.beams().size(), 2);
      EXPECT_EQ(reached_from_beams(read), read.particles().size());
      expect_same_particles(read, made.particles);
      EXPECT_EQ(read.momentum_unit(), HepMC3::Units::GEV);
      EXPECT_NEAR(read.cross_section()->xsec() / sigma, 1, 0.1);
      EXPECT_EQ(read.pdf_info()->x[1], made.hard.x[1]);
      EXPECT_EQ(read.attribute<HepMC3::IntAttribute>("signal_process_id")->value(), made.hard.code);
    }
    EXPECT_EQ(reader.run_info()->attribute_as_string("seed"), "17");
    EXPECT_EQ(reader.run_info()->attribute_as_string("settings"), generator.info().settings);
  }
}

TEST(Hepmc3, HoldsTheExchange) {
  const Scratch scratch;
  const Generator generator = generator_of("beams.a gamma/e-; beams.b p; beams.cm_energy 140");
  run(generator, {.events = 1, .output = scratch.path("a.hepmc")});
  HepMC3::GenEvent read;
  ASSERT_TRUE(HepMC3::ReaderAscii(scratch.path("a.hepmc")).read_event(read));
  const BosonExchange exchange = generator.event(0).exchange;
  for (const auto& [name, value] :
       {std::pair{"W", exchange.w}, {"Q2_a", exchange.q2[0]}, {"x_a", exchange.x[0]}, {"y_a", exchange.y[0]}})
    EXPECT_EQ(read.attribute<HepMC3::DoubleAttribute>(name)->value(), value);
  EXPECT_EQ(read.attribute<HepMC3::IntAttribute>("photon_class_a")->value(),
            static_cast<int>(exchange.photon_class[0]));
  EXPECT_EQ(read.particles()[read.attribute<HepMC3::IntAttribute>("lepton_a")->value() - 1]->pid(), pdg::electron);
}

TEST(Lhef, TheLibraryReadsOurFilesBack) {
  const Scratch scratch;
  const Generator generator = generator_of(lhc, "MSEL=6");
  run(generator, {.events = 20, .output = scratch.path("a.lhe"), .format = Format::lhef});
  LHEF::Reader reader(scratch.path("a.lhe").string());
  EXPECT_EQ(reader.heprup.XSECUP[0] + reader.heprup.XSECUP[1], generator.info().cross_section.value);
  for (const Event& made : generator.events(20)) {
    ASSERT_TRUE(reader.readEvent());
    ASSERT_EQ(reader.hepeup.NUP, 12);
    EXPECT_EQ(reader.hepeup.IDPRUP, made.hard.code);
    EXPECT_EQ(reader.hepeup.ISTUP[1], -1);
    EXPECT_EQ(reader.hepeup.MOTHUP[2], std::pair(1, 2));
    EXPECT_EQ(reader.hepeup.PUP[11][2], made.hard_process[11].p.z);
  }
  EXPECT_FALSE(reader.readEvent());
}

TEST(Compression, LosesNothing) {
  const Scratch scratch;
  for (const char* name : {"a", "a.gz", "a.zst"}) run(generator_of(lep), {.events = 100, .output = scratch.path(name)});
  const std::string plain = scratch.read("a");
  std::string buffer(plain.size() + 1, ' ');

  gzFile file = gzopen(scratch.path("a.gz").c_str(), "rb");
  EXPECT_TRUE(buffer.substr(0, gzread(file, buffer.data(), buffer.size())) == plain);
  gzclose(file);
  EXPECT_LT(scratch.read("a.gz").size(), plain.size() / 2);

  const std::string frames = scratch.read("a.zst");
  const std::size_t size = ZSTD_decompress(buffer.data(), buffer.size(), frames.data(), frames.size());
  ASSERT_EQ(size, plain.size());
  EXPECT_TRUE(buffer.substr(0, size) == plain);
}

TEST(OutputFile, ReplacesNothingUnlessForcedAndComplete) {
  const Scratch scratch;
  scratch.write("a.hepmc", "precious");
  EXPECT_THAT(error_of([&] { run(generator_of(lep), {.events = 1, .output = scratch.path("a.hepmc")}); }),
              HasSubstr("--force"));
  const auto fail = [](const Event&) { throw Error("the host gives up"); };
  EXPECT_THAT(error_of([&] {
                run(generator_of(lep),
                    {.events = 99, .output = scratch.path("a.hepmc"), .force = true, .on_event = fail});
              }),
              HasSubstr("gives up"));
  EXPECT_EQ(scratch.read("a.hepmc"), "precious");
  EXPECT_EQ(scratch.file_count(), 1);
}

TEST(OutputFile, ReportsAFullDiskAndAMissingFolder) {
  const Scratch scratch;
  EXPECT_THAT(error_of([] { run(generator_of(lep), {.events = 5, .output = "/dev/full"}); }), HasSubstr("/dev/full"));
  EXPECT_THAT(error_of([&] { run(generator_of(lep), {.events = 5, .output = scratch.path("no/a")}); }),
              HasSubstr("no/a"));
}

TEST(Hepmc3, CarriesTheWeightsOfExternalEvents) {
  const Scratch scratch;
  scratch.write("in.lhe",
                "<init>\n11 -11 45 45 0 0 0 0 -4 1\n5 0.1 1 66\n</init>\n<event>\n3 66 -2.5 90 0 0\n"
                "11 -1 0 0 0 0 0 0 45 45 0 0 9\n-11 -1 0 0 0 0 0 0 -45 45 0 0 9\n23 1 1 2 0 0 0 0 0 90 90 0 9\n"
                "<rwgt><wgt id='mu R'>-3</wgt></rwgt></event></LesHouchesEvents>");
  const auto reader_of = [&](const char* name) {
    return generator_of("source lhef; lhef.file = " + scratch.path(name).string());
  };
  run(reader_of("in.lhe"), {.events = 1, .output = scratch.path("again.lhe"), .format = Format::lhef});
  run(reader_of("again.lhe"), {.events = 1, .output = scratch.path("out.hepmc")});
  HepMC3::ReaderAscii reader(scratch.path("out.hepmc"));
  HepMC3::GenEvent event;
  ASSERT_TRUE(reader.read_event(event));
  EXPECT_EQ(event.weights(), (std::vector{-2.5, -3.0}));
  EXPECT_EQ(event.weight("mu_R"), -3);
  EXPECT_EQ(event.cross_section()->xsec(), 5);
  EXPECT_EQ(event.attribute_as_string("IDPRUP"), "66");
  EXPECT_EQ(event.attribute_as_string("signal_process_id"), "4");
  EXPECT_EQ(reached_from_beams(event), event.particles().size());
}

}  // namespace
}  // namespace dodona
