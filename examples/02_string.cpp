// Fragments a string that the host builds, with the host's random engine.
#include <dodona/dodona.hpp>
#include <iostream>
#include <random>

int main() try {
  std::mt19937_64 engine;
  dodona::Hadronizer hadronizer({}, [&] { return std::generate_canonical<double, 53>(engine); });

  dodona::Record record;
  hadronizer.add(record, 2, 0, 0, 5);      // u
  hadronizer.add(record, 2101, 0, 0, -5);  // ud
  hadronizer.connect(record, {0, 2});
  if (const dodona::Failure failure = hadronizer.hadronize(record); dodona::failed(failure)) {
    std::cerr << dodona::describe(failure) << '\n';
    return 1;
  }
  for (const dodona::Particle& particle : record) {
    if (particle.is_final()) std::cout << particle.id << " with " << particle.p.e << " GeV\n";
  }
} catch (const dodona::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
