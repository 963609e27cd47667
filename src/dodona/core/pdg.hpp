#pragma once

/// Particle codes, and what their digits tell (manual 5.1).
namespace dodona::pdg {

inline constexpr int down = 1;
inline constexpr int up = 2;
inline constexpr int strange = 3;
inline constexpr int charm = 4;
inline constexpr int bottom = 5;
inline constexpr int top = 6;
inline constexpr int electron = 11;
inline constexpr int tau = 15;
inline constexpr int gluon = 21;
inline constexpr int photon = 22;
inline constexpr int z_boson = 23;
inline constexpr int w_boson = 24;
inline constexpr int higgs = 25;
inline constexpr int heavy_higgs = 35;
inline constexpr int odd_higgs = 36;
inline constexpr int charged_higgs = 37;
inline constexpr int leptoquark = 42;
inline constexpr int gluino = 1000021;
inline constexpr int gravitino = 1000039;
inline constexpr int pi_zero = 111;
inline constexpr int k_long = 130;
inline constexpr int pion = 211;
inline constexpr int k_short = 310;
inline constexpr int rho = 113;
inline constexpr int omega = 223;
inline constexpr int phi = 333;
inline constexpr int j_psi = 443;
inline constexpr int eta = 221;
inline constexpr int eta_prime = 331;
inline constexpr int b_zero = 511;
inline constexpr int b_strange = 531;
inline constexpr int neutron = 2112;
inline constexpr int proton = 2212;

/// Symbols for formulas.
inline constexpr int g = gluon;
inline constexpr int gamma = photon;
inline constexpr int z = z_boson;
inline constexpr int w = w_boson;
inline constexpr int h = higgs;

constexpr int unsigned_id(int id) { return id < 0 ? -id : id; }
constexpr int sign(int id) { return id >> 31 | 1; }

constexpr bool is_quark(int id) { return id != 0 && unsigned_id(id) <= 8; }
constexpr bool is_lepton(int id) { return unsigned_id(id) >= 11 && unsigned_id(id) <= 18; }
constexpr bool is_charged_lepton(int id) { return is_lepton(id) && id % 2 != 0; }
constexpr bool is_fourth_generation(int id) { return unsigned_id(id) < 20 && unsigned_id(id) % 10 >= 7; }
constexpr bool is_sparticle(int id) {
  return unsigned_id(id) > 1000000 && unsigned_id(id) < 3000000 && unsigned_id(id) % 1000000 < 100;
}
constexpr bool is_squark(int id) { return is_sparticle(id) && unsigned_id(id) % 100 <= top; }
constexpr bool is_r_hadron(int id) { return unsigned_id(id) > 1000100 && unsigned_id(id) < 1100000; }
/// Squarks, the leptoquark and the excited quarks, which radiate gluons as a quark does.
constexpr bool is_heavy_triplet(int id) {
  return is_squark(id) || unsigned_id(id) == leptoquark || unsigned_id(id) == 4000001 || unsigned_id(id) == 4000002;
}
constexpr bool is_weak_boson(int id) { return id == z_boson || unsigned_id(id) == w_boson; }
constexpr bool is_diquark(int id) { return unsigned_id(id) > 1000 && unsigned_id(id) < 10000 && id / 10 % 10 == 0; }
constexpr bool is_hadron(int id) {
  return unsigned_id(id) > 110 && id != 990 && unsigned_id(id) < 1000000 && id / 10 % 10 != 0;
}
constexpr bool is_octet_onium(int id) { return id / 100000 == 99 && (id % 1000 / 10 == 44 || id % 1000 / 10 == 55); }
/// The colour-octet 3S1 state of charm or bottom, which may radiate like the gluon that it comes from.
constexpr bool is_vector_octet(int id) { return id == 9900443 || id == 9900553; }
constexpr bool is_baryon(int id) { return is_hadron(id) && id / 1000 % 10 != 0; }

/// Whether a quark or diquark carries colour rather than anticolour.
constexpr bool is_triplet(int id) { return is_quark(id) == (id > 0); }

/// Three times the charge of a quark or lepton; zero for a gluon or photon.
constexpr int parton_charge3(int id) {
  if (is_quark(id)) return sign(id) * (id % 2 == 0 ? 2 : -1);
  return is_charged_lepton(id) ? -3 * sign(id) : 0;
}

constexpr int diquark(int a, int b, int spin) {
  return (a > b ? 1000 * a + 100 * b : 1000 * b + 100 * a) + 2 * spin + 1;
}
constexpr int heavier_of_diquark(int id) { return unsigned_id(id) / 1000; }
constexpr int lighter_of_diquark(int id) { return unsigned_id(id) / 100 % 10; }
constexpr int spin_of_diquark(int id) { return unsigned_id(id) % 10 / 2; }

/// Quarks less antiquarks of one flavour in a parton or hadron; 0 for K_S and K_L.
constexpr int net_quarks(int id, int quark) {
  const int code = unsigned_id(id);
  const auto holds = [&](int place) { return code / place % 10 == quark ? 1 : 0; };
  if (is_quark(id)) return sign(id) * holds(1);
  if (is_diquark(id) || is_baryon(id)) return sign(id) * (holds(1000) + holds(100) + holds(10));
  if (!is_hadron(id) || code % 10 == 0) return 0;
  return sign(id) * (code / 100 % 2 == 0 ? 1 : -1) * (holds(100) - holds(10));
}

}  // namespace dodona::pdg
