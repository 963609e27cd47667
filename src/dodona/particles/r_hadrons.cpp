#include "dodona/particles/r_hadrons.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "dodona/particles/particle_table.hpp"

namespace dodona {
namespace {

constexpr int r_hadron_base = 1'000'000;
constexpr double constituent_gluon = 0.7;

/// All contents that make a particle rather than an antiparticle, some of them more than once.
std::vector<RHadronContent> all_contents() {
  std::vector<RHadronContent> contents{{pdg::gluino, {pdg::gluon, 0}}};
  for (int a = pdg::down; a <= pdg::strange; ++a) {
    for (const int squark : {hadronizing_sparticles[1], hadronizing_sparticles[2]})
      contents.push_back({squark, {-a, 0}});
    for (int b = pdg::down; b <= a; ++b) {
      contents.push_back({pdg::gluino, {a, -b}});
      for (int c = pdg::down; c <= b; ++c) contents.push_back({pdg::gluino, {a, pdg::diquark(b, c, 1)}});
      for (int n = 0; n < (a == b ? 2 : 4); ++n)
        contents.push_back({hadronizing_sparticles[1 + n % 2], {pdg::diquark(a, b, 1 - n / 2), 0}});
    }
  }
  return contents;
}

std::string quark_letters(int parton) {
  const auto letter = [](int quark) { return std::string(1, " dus"[pdg::unsigned_id(quark)]); };
  if (parton == 0 || parton == pdg::gluon) return parton == 0 ? "" : "g";
  if (pdg::is_quark(parton)) return letter(parton) + (parton < 0 ? "bar" : "");
  return letter(pdg::heavier_of_diquark(parton)) + letter(pdg::lighter_of_diquark(parton)) +
         (pdg::spin_of_diquark(parton) == 0 ? "0" : "");
}

}  // namespace

int r_hadron_code(const RHadronContent& content) {
  auto [a, b] = content.partons;
  if (content.sparticle != pdg::gluino) {
    const int heavy = pdg::unsigned_id(content.sparticle) % 10;
    const int light = pdg::unsigned_id(a);
    return pdg::sign(content.sparticle) *
           (r_hadron_base +
            (pdg::is_quark(a) ? 100 * heavy + 10 * light + 2 : 1000 * heavy + light / 100 * 10 + light % 10));
  }
  if (a == pdg::gluon) return gluinoball;
  if (pdg::unsigned_id(a) < pdg::unsigned_id(b)) std::swap(a, b);
  if (pdg::is_quark(a)) {
    const int sign = a == -b ? 1 : pdg::sign(a) * (a % 2 == 0 ? 1 : -1);
    return sign * (r_hadron_base + 9003 + 100 * pdg::unsigned_id(a) + 10 * pdg::unsigned_id(b));
  }
  std::array quarks{pdg::heavier_of_diquark(a), pdg::lighter_of_diquark(a), pdg::unsigned_id(b)};
  std::ranges::sort(quarks);
  return pdg::sign(a) * (r_hadron_base + 90004 + 1000 * quarks[2] + 100 * quarks[1] + 10 * quarks[0]);
}

RHadronContent r_hadron_content(int id) {
  const int sign = pdg::sign(id);
  const int code = pdg::unsigned_id(id) - r_hadron_base;
  const auto digit = [&](int place) { return code / place % 10; };
  if (id == gluinoball) return {pdg::gluino, {pdg::gluon, 0}};
  if (code > 90000) return {pdg::gluino, {sign * digit(1000), sign * pdg::diquark(digit(100), digit(10), 1)}};
  if (code > 9000) {
    const int heavier = digit(100) % 2 == 0 ? sign : -sign;
    return {pdg::gluino, {heavier * digit(100), -heavier * digit(10)}};
  }
  if (code > 1000)
    return {sign * (r_hadron_base + digit(1000)), {sign * pdg::diquark(digit(100), digit(10), digit(1) / 2), 0}};
  return {sign * (r_hadron_base + digit(100)), {-sign * digit(10), 0}};
}

/// Each has the mass of its sparticle and the constituent masses of its partons.
void ParticleTable::add_r_hadrons() {
  for (const RHadronContent& listed : all_contents()) {
    const int id = pdg::unsigned_id(r_hadron_code(listed));
    const auto [sparticle, partons] = r_hadron_content(id);
    if (find(id) != nullptr) continue;
    Species species{.id = id, .charge3 = charge3(sparticle), .mass = mass(sparticle), .ctau = (*this)[sparticle].ctau};
    for (const int parton : partons) {
      species.charge3 += charge3(parton);
      species.mass += parton == pdg::gluon ? constituent_gluon : ConstituentMasses()(parton);
    }
    const std::string text =
        fmt::format("R({},{}{})bar", name(sparticle), quark_letters(partons[0]), quark_letters(partons[1]));
    const std::string_view names = *texts_.emplace_back(std::make_shared<const std::string>(text));
    species.name = names.substr(0, names.size() - 3);
    if (id != gluinoball && partons[0] != -partons[1]) species.antiname = names;
    place(species);
  }
}

}  // namespace dodona
