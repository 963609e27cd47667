// Writes top pairs at the LHC to top.hepmc.gz.
#include <dodona/dodona.hpp>
#include <iostream>

int main() {
  dodona::Settings settings;
  settings.read("beams.a = p; beams.b = p; beams.cm_energy = 13000; MSEL = 6");
  const dodona::Generator generator(settings);
  const dodona::Summary summary = dodona::run(generator, {.events = 20, .output = "top.hepmc.gz", .force = true});
  std::cout << summary.events << " events, " << summary.cross_section.value << " pb\n";
}
