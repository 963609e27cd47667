// One forced decay of a tau.
#include <dodona/dodona.hpp>
#include <iostream>

int main() try {
  dodona::Settings settings;
  settings.read("tau-:alloff; tau-:onifany = 13");
  dodona::Hadronizer hadronizer(settings);

  dodona::Record record;
  const int tau = hadronizer.add(record, 15, 0, 0, 20);
  if (dodona::failed(hadronizer.decay(record, tau))) return 1;
  for (int index = record[tau].daughters.first; index < record[tau].daughters.last; ++index) {
    std::cout << record[index].id << " at z = " << record[index].vertex.z << " mm\n";
  }
} catch (const dodona::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
