#include "event_information.hpp"

#include <algorithm>

#include "blocks.hpp"
#include "dodona/core/lorentz.hpp"
#include "dodona/core/pdg.hpp"
#include "dodona/core/units.hpp"
#include "dodona/process/soft_cross_sections.hpp"

namespace dodona::legacy {
namespace {

/// To the elements from `first` on.
template <class T>
void fill(T& first, std::initializer_list<T> values) {
  std::ranges::copy(values, &first);
}

double polar_angle(const Vec4& p) { return std::atan2(p.pt(), p.z); }

/// MSTI(9), in the scheme for one photon, and in that for two virtual ones.
int class_code(std::array<PhotonClass, 2> classes) {
  const int a = static_cast<int>(classes[0]);
  const int b = static_cast<int>(classes[1]);
  constexpr int dis = static_cast<int>(PhotonClass::dis);
  if (a == 0 || b == 0) return std::array{0, 2, 1, 3, 4, 0}[a + b];
  if (a > dis || b > dis) return 0;
  if (mstp(14) == 10) return std::array{4, 2, 5, 2, 1, 3, 5, 3, 6}[3 * a + b - 4];
  return a == dis ? 8 + b : b == dis ? 10 + a : 3 * a + b - 3;
}

void write_photons(const Event& event, const Lorentz& to_rest) {
  const BosonExchange& exchange = event.exchange;
  const double energy = vint(1);
  mint(122) = msti(9) = class_code(exchange.photon_class);
  std::array<bool, 2> radiates{};
  for (const int side : {0, 1}) {
    mint(107 + side) = std::array{0, 0, 2, 3, 4, 1}[static_cast<int>(exchange.photon_class[side])];
    radiates[side] = exchange.photon_class[side] != PhotonClass::none && exchange.lepton[side] >= 0;
    mint(141 + side) = msti(71 + side) = radiates[side] ? mint(11 + side) : 0;
    if (!radiates[side]) continue;
    const Vec4 lepton = to_rest * event.particles[exchange.lepton[side]].p;
    const Vec4 photon = to_rest * exchange.momentum[side];
    const std::array values{vint(3 + side),
                            photon.e / (photon.e + lepton.e),
                            exchange.q2[side],
                            exchange.y[side],
                            std::atan2(lepton.pt(), side == 0 ? lepton.z : -lepton.z),
                            lepton.phi()};
    for (int i = 0; i < 6; ++i) vint(303 + 2 * i + side) = values[i];
    for (int i = 1; i < 6; ++i) pari(101 + 2 * i + side) = values[i];
    mint(11 + side) = pdg::photon;
    vint(3 + side) = -std::sqrt(exchange.q2[side]);
  }
  if (!radiates[0] && !radiates[1]) return;
  fill(vint(301), {energy, square(energy)});
  fill(pari(101), {energy, square(energy)});
  fill(vint(1), {exchange.w, square(exchange.w)});
}

void write_products(const Event& event, const Lorentz& to_rest) {
  const Record& hard = event.hard_process;
  const IndexRange products = hard[0].daughters;
  const IndexRange pair = products.size() == 1 ? hard[2].daughters : products;
  mint(3) = products.size();
  std::fill_n(&mint(21), 6, 0);
  for (int i = 0; i < std::min(6, products.size()); ++i) mint(21 + i) = hard[products.first + i].id;
  for (int i = 0; i < 2 && pair.size() == 2; ++i) {
    const Particle& product = hard[pair.first + i];
    const Vec4 p = to_rest * product.p;
    if (products.size() == 1) mint(25 + i) = product.id;
    vint(63 + i) = square(product.mass);
    const std::array values{2 * p.z / vint(1), 2 * p.e / vint(1), p.rapidity(), p.eta(),
                            direction(p).z,    polar_angle(p),    p.phi()};
    for (int j = 0; j < 7; ++j) pari(43 + 2 * j + i) = values[j];
  }
}

/// The mean numbers of collisions in a crossing, and the chance of such a crossing (manual 11.5).
void write_pileup(double selected_cross_section) {
  if (mstp(131) == 0 || mstp(133) == 0) return;
  constexpr std::array first_parts{5, 4, 2, 1};
  double mean = 0;
  for (int part = first_parts.at(mstp(132) - 1); part <= 5; ++part) mean += parp(131) * pyint7_.sigt[part][0][0];
  const double any = -std::expm1(-mean);
  if (mstp(133) == 1) fill(pari(91), {mean, any > 0 ? mean / any : 1, any});
  if (mstp(133) == 2) fill(pari(91), {mean, mean + 1, parp(131) * selected_cross_section});
}

}  // namespace

void write_beams(std::array<int, 2> ids, std::array<double, 2> masses, double energy) {
  fill(mint(11), {ids[0], ids[1]});
  fill(vint(1), {energy, square(energy), masses[0], masses[1], decay_momentum(energy, masses[0], masses[1])});
}

void write_kinematics(const HardScattering& hard) {
  const auto [x1, x2] = hard.x;
  const double outer = hard.m_central < hard.m_hat ? hard.m_hat : 0;
  mint(1) = hard.code;
  fill(mint(15), {hard.id[0], hard.id[1]});
  fill(vint(21), {square(hard.m_central) / vint(2), hard.rapidity, hard.cos_theta_hat, 0.0,
                  4 * square(hard.pt_hat) / vint(2), square(outer) / vint(2)});
  fill(vint(41), {x1, x2, hard.m_central, square(hard.m_central), hard.t_hat, hard.u_hat, hard.pt_hat,
                  square(hard.pt_hat), outer, square(outer), hard.hardness, square(hard.hardness), hard.scale,
                  square(hard.scale), hard.hardness, square(hard.hardness), hard.alpha_em, hard.alpha_s});
  vint(71) = hard.pt_hat;
}

void write_information(const Event& event, const RunInfo& info, const Lorentz& to_rest) {
  const HardScattering& hard = event.hard;
  const BeamInformation& beams = event.beams;
  std::fill(&pari(3), &pari(114), 0);
  write_photons(event, to_rest);
  write_kinematics(hard);
  write_products(event, to_rest);
  mint(1) = info.subprocess_of(hard.code);
  mint(2) = hard.term + 1;
  mint(10) = event.is_overweight ? 1 : 0;
  fill(mint(13), {beams.initiator_id[0], beams.initiator_id[1]});
  for (const int side : {0, 1}) mint(17 + side) = is_excited(mint(1), side) ? 1 : 0;
  fill(mint(31), {event.interactions, beams.is_reconnected ? 1 : 0});
  for (const int i : {1, 2, 3, 4, 6, 7, 8, 10, 11, 12, 13, 14, 15, 16, 17, 18, 21, 22, 23, 24, 25, 26, 31, 32})
    msti(i) = mint(i);
  msti(41) = mint(81) = static_cast<int>(event.collisions.size());
  for (int i = 1; i < 10; ++i) msti(41 + i) = i < msti(41) ? event.collisions[i].code : 0;
  mstu(161) = mint(21);
  mstu(162) = mint(3) == 1 ? 0 : mint(22);

  // Without a bias that the host knows of, the rare overweight event shows in PARI(7) too.
  const bool is_biased = info.is_weighted && info.strategy == 0;
  pari(7) = vint(97) = is_biased ? 1 : event.weight / (info.is_weighted ? pb_per_mb : 1);
  if (mstp(142) == 0) vint(99) = 1;
  pari(9) = vint(99);
  pari(10) = vint(100) = is_biased ? 1 / vint(99) : 1;
  fill(pari(11), {vint(1), vint(2)});
  std::copy_n(&vint(43), 14, &pari(13));
  fill(pari(29), {hard.xf[0], hard.xf[1], beams.initiator_x[0], beams.initiator_x[1], hard.x[0], hard.x[1],
                  hard.x[0] - hard.x[1], vint(21), hard.rapidity, vint(26), beams.primordial_kt[0],
                  beams.primordial_kt[1], hard.cos_theta_hat, 2 * hard.pt_hat / vint(1)});
  pari(61) = beams.enhancement;
  pari(65) = 2 * hard.pt_hat;
  pari(67) = pari(68) = beams.further_pt;
  fill(pari(71), {beams.further_x[0], beams.further_x[1]});
}

void write_statistics(const Summary& summary, const RunInfo& info) {
  const auto write = [](int code, std::int64_t events, double cross_section) {
    for (auto& counts : pyint5_.ngen) counts[code] = static_cast<int>(events);
    pyint5_.xsec[2][code] = cross_section / pb_per_mb;
    pyint5_.xsec[1][code] = static_cast<double>(events) * pyint5_.xsec[2][code];
  };
  for (const Summary::Process& process : summary.processes)
    write(info.subprocess_of(process.code), process.events, process.cross_section.value);
  write(0, summary.events, summary.cross_section.value);
  pyint5_.ngen[0][0] = pyint5_.ngen[1][0] = static_cast<int>(summary.events + summary.discarded.total());
  msti(5) = mint(5) = static_cast<int>(summary.events);
  pari(1) = pyint5_.xsec[2][0];
  pari(2) = vint(98) > 0 ? pari(1) / vint(98) : 0;
  write_pileup(pari(1));
}

}  // namespace dodona::legacy
