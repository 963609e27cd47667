// The mean charged multiplicity of hadronic Z decays.
#include <dodona/dodona.hpp>
#include <iostream>

int main() try {
  dodona::Settings settings;
  settings.read("beams.a = e-; beams.b = e+; Z0:alloff; Z0:onifany = 1 2 3 4 5");
  settings.set("beams.cm_energy", 91.188);
  const dodona::Generator generator(settings);

  constexpr int events = 10000;
  double charged = 0;
  for (const dodona::Event& event : generator.events(events)) {
    for (const dodona::Particle& particle : event.particles) {
      if (particle.is_final() && generator.particle_charge(particle.id) != 0) charged += event.weight;
    }
  }
  std::cout << charged / events << " charged particles per event, " << generator.info().cross_section.value << " pb\n";
} catch (const dodona::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
