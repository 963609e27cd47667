// Thrust and Durham jets in e+ e- -> hadrons.
#include <dodona/dodona.hpp>
#include <iostream>

int main() try {
  dodona::Settings settings;
  settings.read("source = ee_continuum; beams.cm_energy = 91.2");
  constexpr int events = 1000;
  dodona::Histogram histogram(10, 0, 0.5);
  double jets = 0;
  for (const dodona::Event& event : dodona::Generator(settings).events(events)) {
    const std::vector<dodona::Vec4> momenta = dodona::final_momenta(event.particles);
    histogram.fill(1 - dodona::thrust(momenta).thrust, event.weight);
    jets += event.weight * static_cast<double>(dodona::cluster_jets(momenta, dodona::JetMeasure::durham, 0.01).size());
  }
  std::cout << jets / events << " jets per event\n1 - T  share\n";
  histogram *= 1.0 / events;
  for (int bin = 0; bin < histogram.bins(); ++bin)
    std::cout << histogram.edge(bin) << "  " << histogram.value(bin) << '\n';
} catch (const dodona::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
