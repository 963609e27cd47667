#include "dodona/model/higgs_loops.hpp"

#include "dodona/model/loop_functions.hpp"

namespace dodona {
namespace {

constexpr std::array charged_fermions{1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 15, 17};

/// I1 and I2 of the Guide, for the squared masses a and b of the two heavy legs in units of that of the loop.
struct Triangle {
  Triangle(double a, double b) {
    if (std::abs(a - b) < 1e-4 * a) b = (1 - 1e-4) * a;  // both are smooth there, but their terms are not
    const double gap = a - b;
    const Complex f = -0.25 * (triangle(a) - (b == 0 ? 0 : triangle(b)));
    second = 2.0 * f / gap;
    first = -2 / gap + 8.0 * f / square(gap) + (b == 0 ? 0 : 2 * b / square(gap) * (bubble(a) - bubble(b)));
  }
  Complex first;
  Complex second;
};

double colours(int fermion) { return pdg::is_quark(fermion) ? 3 : 1; }

/// `ratio` is tan^2(theta_W) for a Z, and -1 for a photon.
Complex w_loop(double mass, double mass2, double other2, double ratio) {
  const double a = mass2 / square(mass);
  const Triangle loop(a, other2 / square(mass));
  return 4 * (3 - ratio) * loop.second + ((1 + 0.5 * a) * ratio - (5 + 0.5 * a)) * loop.first;
}

}  // namespace

Complex HiggsLoops::fermion(int id, double mass2, double other2) const {
  const double mass = particles_.mass(id);
  if (mass == 0 || (pdg::is_fourth_generation(id) && couplings_.generations() < 4)) return 0;
  const Triangle loop(mass2 / square(mass), other2 / square(mass));
  return higgs_.factor(id) * (higgs_.is_odd() ? -loop.second : loop.first - loop.second);
}

Complex HiggsLoops::charged_higgs(double mass2, double other2) const {
  if (higgs_.factors.charged == 0) return 0;
  const double mass = particles_.mass(pdg::charged_higgs);
  return -2 * higgs_.factors.charged * square(particles_.mass(pdg::w_boson) / mass) *
         Triangle(mass2 / square(mass), other2 / square(mass)).first;
}

Complex HiggsLoops::gluons(double mass2, double other2) const {
  Complex sum = 0;
  for (int quark = pdg::down; pdg::is_quark(quark); ++quark) sum -= fermion(quark, mass2, other2);
  return sum;
}

Complex HiggsLoops::photons(double mass2, double other2) const {
  Complex sum =
      higgs_.factors.w * w_loop(particles_.mass(pdg::w_boson), mass2, other2, -1) + charged_higgs(mass2, other2);
  for (const int id : charged_fermions)
    sum += 4 * colours(id) * square(Couplings::charge(id)) * fermion(id, mass2, other2);
  return sum;
}

Complex HiggsLoops::photon_and_z(double mass2, double other2) const {
  const double sin2 = couplings_.sin2_theta_w();
  Complex sum =
      higgs_.factors.w * (1 - sin2) * w_loop(particles_.mass(pdg::w_boson), mass2, other2, sin2 / (1 - sin2)) +
      (0.5 - sin2) * charged_higgs(mass2, other2);
  for (const int id : charged_fermions) {
    sum += colours(id) * Couplings::charge(id) * couplings_.vector(id) * fermion(id, mass2, other2);
  }
  return sum / std::sqrt(sin2 * (1 - sin2));
}

}  // namespace dodona
