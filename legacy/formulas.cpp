// Functions that give one value of the physics.
#include <fmt/format.h>

#include <map>

#include "dodona/fragmentation/string_break.hpp"
#include "dodona/pdf/photon_distribution.hpp"
#include "engines.hpp"
#include "messages.hpp"

namespace dodona::legacy {
namespace {

std::shared_ptr<const Stages> stages() { return current_stages({}, Scope::parameters); }

void check_flavour(int id) {
  const bool is_diquark = pdg::is_diquark(id) && species_index(id) != 0;
  if (!is_diquark && (id == 0 || std::abs(id) > pdg::bottom))
    throw LegacyError(Fault::flavour, fmt::format("{} is no quark up to b, and no diquark", id));
}

/// With MSTJ(93), the constituent mass of a light parton.
double mass_of(int id) {
  const int option = std::exchange(mstj(93), 0);
  const int index = species_index(id);
  const auto parf = [](int i) { return pydat2_.parf[i - 1]; };
  if (index == 0) return 0;
  if (option >= 1 && std::abs(id) <= pdg::bottom)
    return std::max(0.0, parf(100 + std::abs(id)) - (option == 2 ? parf(121) : 0));
  if (option == 1 && pdg::is_diquark(id))
    return parf(100 + pdg::heavier_of_diquark(id)) + parf(100 + pdg::lighter_of_diquark(id));
  if (option == 2 && pdg::is_diquark(id))
    return std::max(0.0, pydat2_.pmas[0][index - 1] - parf(122) - 2.0 / 3 * parf(112));
  if (pydat2_.pmas[1][index - 1] == 0 || mstj(24) == 0) return pydat2_.pmas[0][index - 1];
  return stages()->model.particles.sample_mass(id, seeded_workspace().rng);
}

/// What each beam holds, by its code.
class Distributions {
 public:
  explicit Distributions(const Settings& settings) : config_(settings.config()), particles_(config_.particle_edits) {}

  Densities at(int id, double x, double q2) {
    if (id == pdg::photon) {
      if (!photon_) photon_ = std::make_unique<PhotonDistribution>(config_);
      return photon_->at(PhotonClass::resolved, x, q2, square(vint(120)));
    }
    return beam(id).at(x, q2);
  }

  const Beam& beam(int id) {
    if (particles_.find(id) == nullptr)
      throw LegacyError(Fault::flavour, fmt::format("there is no particle with code {}", id));
    if (!beams_.contains(id)) {
      config_.beams.a = config_.beams.b = particles_.name(id);
      config_.beams.cm_energy = 1e5;
      config_.beams.resolved_leptons = true;
      beams_[id] = Beams(config_, particles_)[0];
    }
    return beams_[id];
  }

 private:
  Config config_;
  ParticleTable particles_;
  std::unique_ptr<PhotonDistribution> photon_;
  std::map<int, Beam> beams_;
};

void write_densities(const char* routine, const Assignments& further, int kf, double x, double q2, double* xpq) {
  constexpr int highest = 25;
  std::fill_n(xpq, 2 * highest + 1, 0);
  guarded(routine, [&] {
    static Recent<Distributions> recent;
    if (!(x > 0 && x < 1 && q2 >= 0))
      throw LegacyError(Fault::kinematics, "x must lie between 0 and 1, and Q2 not below 0");
    const auto all = recent.get(further, Scope::parameters,
                                [](const Settings& settings) { return std::make_shared<Distributions>(settings); });
    const Densities densities = all->at(kf, x, q2);
    for (int id = -pdg::w_boson; id <= pdg::w_boson; ++id) {
      const bool is_held =
          kf == pdg::photon ? id == pdg::gluon || std::abs(id) <= pdg::bottom : all->beam(kf).holds(id);
      if (is_held && (id != kf || pdg::is_lepton(id))) xpq[highest + id] = densities[id];
    }
    xpq[highest] = xpq[highest + pdg::gluon];
  });
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

double pymass_(const int* kf) {
  return guarded("PYMASS", [&] { return mass_of(*kf); });
}

double pyangl_(const double* x, const double* y) { return std::atan2(*y, *x); }

double pyalem_(const double* q2) {
  return paru(108) = guarded("PYALEM", [&] { return stages()->model.couplings.alpha_em(*q2); });
}

double pyalps_(const double* q2) {
  return paru(118) = guarded("PYALPS", [&] {
           const std::shared_ptr<const Stages> present = stages();
           const CouplingConfig& config = present->config.couplings;
           if (mstu(111) < 0 || mstu(111) > 2 || !(paru(112) > 0))
             throw Error("MSTU(111) must be 0, 1 or 2, and PARU(112) positive");
           const AlphaS alpha_s(static_cast<AlphaSOrder>(mstu(111)), paru(112), config.lambda_flavours,
                                config.fixed_alpha_s, present->model.particles, config.running);
           mstu(118) = alpha_s.flavours(*q2);
           paru(117) = std::sqrt(alpha_s.lambda2(mstu(118)));
           return alpha_s(*q2);
         });
}

double pymrun_(const int* kf, const double* q2) {
  return guarded("PYMRUN", [&] {
    return *kf != 0 && std::abs(*kf) <= pdg::top ? stages()->model.couplings.running_mass(*kf, *q2) : mass_of(*kf);
  });
}

void pypdfu_(const int* kf, const double* x, const double* q2, double* xpq) {
  write_densities("PYPDFU", {{"MSTP(57)", mstp(57) == 0 ? "0" : "1"}}, *kf, *x, *q2, xpq);
}

void pypdfl_(const int* kf, const double* x, const double* q2, double* xpq) {
  write_densities("PYPDFL", {}, *kf, *x, *q2, xpq);
}

void pykfdi_(const int* kfl1, const int* kfl2, int* kfl3, int* kf) {
  *kfl3 = *kf = 0;
  guarded("PYKFDI", [&] {
    const std::shared_ptr<const Stages> present = stages();
    const FlavourSelector& flavours = present->flavours.without_string();
    Rng& rng = seeded_workspace().rng;
    check_flavour(*kfl1);
    if (*kfl2 != 0) {
      check_flavour(*kfl2);
      if (pdg::is_triplet(*kfl1) != pdg::is_triplet(*kfl2)) *kf = flavours.combine(*kfl1, *kfl2, rng);
      return;
    }
    const FlavourSelector::Step step = flavours.step(flavours.start(*kfl1, rng), rng);
    *kfl3 = -step.next.id;
    *kf = step.hadron;
  });
}

void pyptdi_(const int* /*kfl*/, double* px, double* py) {
  const Vec4 pt = guarded("PYPTDI", [] { return break_pt(stages()->config.strings, seeded_workspace().rng); });
  *px = pt.x;
  *py = pt.y;
}

void pyzdis_(const int* kfl1, const int* kfl3, const double* pr, double* z) {
  *z = guarded("PYZDIS", [&] {
    check_flavour(*kfl1);
    if (!(*pr > 0)) throw LegacyError(Fault::kinematics, "the squared transverse mass must be positive");
    return hadron_fraction(stages()->config.strings, *kfl1, *kfl3, *pr, seeded_workspace().rng);
  });
}
