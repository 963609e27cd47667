#include <fmt/format.h>

#include "dodona/settings/declaration.hpp"

namespace dodona {

void declare_cuts(Declarer& declare) {
  using C = CutConfig;
  const auto lower = [&](Window C::* window, std::string_view name, int index, double initial, Window range,
                         std::string_view what) {
    declare.real(field(&Config::cuts, window, &Window::min), fmt::format("cuts.{}_min", name),
                 fmt::format("CKIN({})", index), initial, range, fmt::format("Lowest {}", what));
  };
  const auto open_ended = [&](Window C::* window, std::string_view name, int index, double low, std::string_view what) {
    lower(window, name, index, low, non_negative, what);
    declare.upper_limit(field(&Config::cuts, window, &Window::max), fmt::format("cuts.{}_max", name),
                        fmt::format("CKIN({})", index + 1), fmt::format("Highest {}", what));
  };
  const auto bounded = [&](Window C::* window, std::string_view name, int index, Window initial, Window range,
                           std::string_view what) {
    lower(window, name, index, initial.min, range, what);
    declare.real(field(&Config::cuts, window, &Window::max), fmt::format("cuts.{}_max", name),
                 fmt::format("CKIN({})", index + 1), initial.max, range, fmt::format("Highest {}", what));
  };
  constexpr Window cosine{-1, 1};
  constexpr Window wide{-40, 40};
  open_ended(&C::m_hat, "m_hat", 1, 2,
             "mass of the hard process; of its central part if it has three or four products (GeV)");
  open_ended(&C::m_outer, "m_outer", 31, 2, "mass of all three or four products (GeV)");
  open_ended(&C::pt_hat, "pt_hat", 3, 0, "pT of its two products in its rest frame (GeV)");
  declare.real(field(&Config::cuts, &C::singular_pt), "cuts.singular_pt", "CKIN(5)", 1, {0.01, unlimited},
               "Lowest pT of processes that diverge at pT = 0 (GeV)");
  declare.real(field(&Config::cuts, &C::singular_mass), "cuts.singular_mass", "CKIN(6)", 1, {0.001, unlimited},
               "A 2 -> 2 process counts as divergent if a product is lighter than this (GeV)");
  bounded(&C::y_hat, "y_hat", 7, {-10, 10}, any_value, "rapidity of the hard process in the beams' rest frame");
  bounded(&C::y_larger, "y_larger", 9, wide, any_value, "value of the larger rapidity of the two products");
  bounded(&C::y_smaller, "y_smaller", 11, wide, any_value, "value of the smaller rapidity");
  bounded(&C::eta_larger, "eta_larger", 13, wide, any_value, "value of the larger pseudorapidity");
  bounded(&C::eta_smaller, "eta_smaller", 15, wide, any_value, "value of the smaller pseudorapidity");
  bounded(&C::cos_larger, "cos_larger", 17, cosine, cosine, "value of the larger cos(theta)");
  bounded(&C::cos_smaller, "cos_smaller", 19, cosine, cosine, "value of the smaller cos(theta)");
  bounded(&C::x_a, "x_a", 21, probability, probability, "momentum fraction of the parton from beam a");
  bounded(&C::x_b, "x_b", 23, probability, probability, "momentum fraction of the parton from beam b");
  bounded(&C::x_feynman, "x_feynman", 25, cosine, cosine, "x_a - x_b");
  bounded(&C::cos_theta_hat, "cos_theta_hat", 27, cosine, cosine, "cosine of the scattering angle in the rest frame");
  open_ended(&C::t_hat, "t_hat", 35, 0, "|t| of a 2 -> 2 process (GeV^2)");
  open_ended(&C::u_hat, "u_hat", 37, 0, "|u| of a 2 -> 2 process (GeV^2)");
  open_ended(&C::w2, "w2", 39, 4, "Q^2 (1 - x) / x of subprocess 10 between a lepton and a hadron (GeV^2)");
  open_ended(&C::lighter_resonance, "lighter_resonance", 41, 12,
             "mass of the first resonance, or the lighter of a pair (GeV)");
  open_ended(&C::heavier_resonance, "heavier_resonance", 43, 12,
             "mass of the second resonance, or the heavier of a pair (GeV)");
  open_ended(&C::secondary_resonance, "secondary_resonance", 45, 12,
             "mass of the first or lighter resonance from a decay (GeV)");
  open_ended(&C::heavier_secondary, "heavier_secondary", 47, 12, "mass of the second or heavier one (GeV)");
  open_ended(&C::pt_side_a, "pt_side_a", 51, 0, "pT of the fermion on side a of a 2 -> 3 process (GeV)");
  open_ended(&C::pt_side_b, "pt_side_b", 53, 0, "pT of the fermion on side b (GeV)");
  open_ended(&C::pt_central, "pt_central", 55, 0, "pT of its third product (GeV)");
}

}  // namespace dodona
