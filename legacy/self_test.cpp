// PYTEST: events of many kinds, each checked for its balance.
#include <fmt/format.h>

#include <functional>
#include <memory>
#include <vector>

#include "messages.hpp"

namespace dodona::legacy {
namespace {

struct Trial {
  std::string_view name;
  double energy;
  int charge3;
  std::function<void()> generate;
};

void two_partons(int a, int b, double energy) {
  const int at_once = 0;
  py2ent_(&at_once, &a, &b, &energy);
}

void decay(int id) {
  const int at_once = 0;
  const double energy = 10;
  const double angle = 0;
  py1ent_(&at_once, &id, &energy, &angle, &angle);
}

/// Returns the number of events that fail.
int run(const Trial& trial, bool lists) {
  int faults = 0;
  for (int count = 0; count < 200; ++count) {
    trial.generate();
    const int whole = 0;
    const int energy = 4;
    const int charge = 6;
    const bool is_sound =
        std::abs(pyp_(&whole, &energy) - trial.energy) < 1e-6 * trial.energy && pyk_(&whole, &charge) == trial.charge3;
    faults += is_sound ? 0 : 1;
  }
  const int short_list = 1;
  if (lists) pylist_(&short_list);
  if (lists || faults > 0) print(fmt::format(" PYTEST: {} of 200 events fail for {}\n", faults, trial.name));
  return faults;
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona::legacy;

void pytest_(const int* mtest) {
  guarded("PYTEST", [&] {
    const int any_flavour = 0;
    const double z_mass = 91.2;
    const double energy = 200;
    pyinit_("CMS", "p", "pbar", &energy, 3, 1, 4);
    int faults = 0;
    for (const Trial& trial :
         std::vector<Trial>{{"a quark string", 40, 0, [] { two_partons(2, -2, 40); }},
                            {"a baryon string", 20, 3, [] { two_partons(2, 2101, 20); }},
                            {"a gluon loop", 30, 0, [] { two_partons(21, 21, 30); }},
                            {"B+ decays", 10, 3, [] { decay(521); }},
                            {"tau decays", 10, -3, [] { decay(15); }},
                            {"e+e- annihilation", z_mass, 0, [&] { pyeevt_(&any_flavour, &z_mass); }},
                            {"p pbar collisions", energy, 0, pyevnt_}})
      faults += run(trial, *mtest >= 1);
    print(fmt::format(" PYTEST: {} errors\n", faults));
    if (faults > 0) throw dodona::Error("some events do not conserve energy or charge");
  });
}
