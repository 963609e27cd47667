#include "dodona/underlying/diffraction.hpp"

#include "dodona/core/samplers.hpp"
#include "dodona/underlying/remnant_shapes.hpp"
#include "dodona/underlying/valence.hpp"

namespace dodona {
namespace {

constexpr int most_tries = 1000;

/// Nucleons, pions and vector mesons have codes for their diffractive states; any other hadron keeps its own.
int excited_state(int hadron) {
  const int code = pdg::unsigned_id(hadron);
  const bool has_code = code == pdg::proton || code == pdg::neutron || code == pdg::pion || code == pdg::pi_zero ||
                        (code < 1000 && code % 10 == 3);
  return has_code ? pdg::sign(hadron) * (9900000 + code / 10 * 10) : hadron;
}

}  // namespace

/// An anomalous pair is no hadron, even where it keeps its mass.
bool Diffraction::breaks_up(int code, int side) const {
  return is_excited(code, side) || (states_[side].photon_class == PhotonClass::anomalous && code != minimum_bias_code);
}

Failure Diffraction::scatter(int code, const Beams& beams, Event& event, Rng& rng) const {
  Pomeron::Exchange exchange;
  if (!pomeron_.sample(code, beams.energy(), exchange, rng)) return Failure::hard_process_closed;
  const auto [masses, t, gap] = exchange;
  const Vec4 out = decay_momentum(beams.energy(), masses[0], masses[1]) *
                   (std::sqrt(gap * (2 - gap)) * random_azimuth(rng) + Vec4{0, 0, 1 - gap, 0});

  Record& record = event.hard_process;
  record.clear();
  for (const int side : {0, 1}) record.add(beams.particle(side));
  for (const int side : {0, 1}) {
    const int id = breaks_up(code, side) ? excited_state(states_[side].hadron) : states_[side].hadron;
    record.add({.id = id, .p = on_shell(Beams::z_sign(side) * out, masses[side]), .mass = masses[side]});
  }
  record.add_vertex({0, 2}, Status::incoming, 2);
  event.hard = {.code = code,
                .id = {beams[0].id, beams[1].id},
                .x = {1, 1},
                .m_hat = beams.energy(),
                .pt_hat = out.pt(),
                .m_central = beams.energy(),
                .t_hat = t,
                .u_hat = (record[0].p - record[3].p).mass2(),
                .cos_theta_hat = 1 - gap,
                .products = {2, 4}};
  return Failure::none;
}

Diffraction::Products Diffraction::two_hadrons(int hadron, double mass, Rng& rng) const {
  for (int tries = 0; tries < most_tries; ++tries) {
    const auto [quark, partner] = random_valence_split(hadron, rng);
    const FlavourStep step = flavours_.step({quark}, rng);
    const int second = flavours_.combine(step.next.id, partner, rng);
    if (step.hadron == 0 || second == 0) continue;
    const std::array masses{particles_.sample_mass(step.hadron, rng), particles_.sample_mass(second, rng)};
    if (masses[0] + masses[1] >= mass) continue;
    const Vec4 p = decay_momentum(mass, masses[0], masses[1]) * random_direction(rng);
    return {{.id = step.hadron, .p = on_shell(p, masses[0]), .mass = masses[0]},
            {.id = second, .p = on_shell(reversed(p), masses[1]), .mass = masses[1]}};
  }
  return {};
}

/// The parton that the pomeron struck runs backwards.
Diffraction::Products Diffraction::string_of(int hadron, double mass, double energy, Record& record, Rng& rng) const {
  const DiffractionConfig& config = config_.diffraction;
  const bool has_gluon =
      config.struck == StruckParton::either ? !rng.accept(config.quark_share) : config.struck == StruckParton::gluon;
  const auto [quark, partner] = random_valence_split(hadron, rng);
  Products partons{{.id = quark, .mass = particles_.mass(quark)}, {.id = partner, .mass = particles_.mass(partner)}};
  if (partons[0].mass + partons[1].mass >= mass) return {};
  const int line = partons[quark > 0 ? 0 : 1].colour = record.new_colour();
  const int last_line = partons[quark > 0 ? 1 : 0].anticolour = has_gluon ? record.new_colour() : line;
  if (!has_gluon) {
    const double momentum = decay_momentum(mass, partons[0].mass, partons[1].mass);
    for (const int i : {0, 1}) partons[i].p = on_shell({0, 0, i == 0 ? -momentum : momentum, 0}, partons[i].mass);
    return partons;
  }
  for (int tries = 0; tries < most_tries; ++tries) {
    const double chi = quark_share(config_.remnants, pdg::is_baryon(hadron), energy, rng);
    double minus = mass;
    for (const int i : {0, 1}) {
      const double plus = (i == 0 ? chi : 1 - chi) * mass;
      const double own_minus = square(partons[i].mass) / plus;
      partons[i].p = {0, 0, 0.5 * (plus - own_minus), 0.5 * (plus + own_minus)};
      minus -= own_minus;
    }
    if (minus <= 0) continue;
    return {partons[0],
            {.id = pdg::gluon, .colour = last_line, .anticolour = line, .p = {0, 0, -0.5 * minus, 0.5 * minus}},
            partons[1]};
  }
  return {};
}

/// The rho keeps the helicity of a transverse photon, so its pions follow sin^2(theta) about its direction.
void Diffraction::decay_rho(Record& record, int index, Rng& rng) const {
  const Particle rho = record[index];
  const double mass = particles_.mass(pdg::pion);
  if (!config_.photons.polarized_rho || !particles_[pdg::rho].may_decay || rho.mass <= 2 * mass) return;
  const double cos_theta = 2 * std::sin(std::asin(rng.uniform(-1, 1)) / 3);
  const Vec4 p = Lorentz::z_to(rho.p) * (decay_momentum(rho.mass, mass, mass) * random_on_cone(cos_theta, rng));
  const int first = record.size();
  for (const int sign : {1, -1})
    record.add({.id = sign * pdg::pion, .p = boost_from_rest(on_shell(sign * p, mass), rho.p, rho.mass), .mass = mass});
  record.add_vertex(IndexRange::only(index), Status::decayed, first);
}

Failure Diffraction::dissociate(Event& event, Rng& rng) const {
  Record& record = event.particles = event.hard_process;
  for (const int side : {0, 1}) {
    record[side].status = Status::beam;
    if (!breaks_up(event.hard.code, side)) {
      if (event.hard.code != minimum_bias_code && record[2 + side].id == pdg::rho) decay_rho(record, 2 + side, rng);
      continue;
    }
    const int hadron = states_[side].hadron;
    const Particle excited = record[2 + side];
    const Products products = excited.mass < particles_.mass(hadron) + config_.diffraction.two_body_limit
                                  ? two_hadrons(hadron, excited.mass, rng)
                                  : string_of(hadron, excited.mass, event.hard.m_hat, record, rng);
    if (products.empty()) return Failure::below_hadron_threshold;
    // The boost acts on light-cone components, which keep their precision for a light and fast system.
    const Lorentz turn = Lorentz::z_to(excited.p);
    const double factor = (excited.p.e + excited.p.p()) / excited.mass;
    const int first = record.size();
    for (Particle product : products) {
      const double plus = factor * (product.p.e + product.p.z);
      const double minus = (product.p.e - product.p.z) / factor;
      product.p = turn * Vec4{product.p.x, product.p.y, 0.5 * (plus - minus), 0.5 * (plus + minus)};
      record.add(product);
    }
    record.add_vertex(IndexRange::only(2 + side), Status::excited, first);
  }
  return Failure::none;
}

}  // namespace dodona
