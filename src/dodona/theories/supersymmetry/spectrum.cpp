#include "dodona/theories/supersymmetry/spectrum.hpp"

#include <fmt/format.h>

#include <Eigen/Eigenvalues>

#include "dodona/core/error.hpp"

namespace dodona {
namespace {

double signed_square(double mass) { return mass * std::abs(mass); }
double signed_root(double mass2) { return std::copysign(std::sqrt(std::abs(mass2)), mass2); }

/// M3 / alpha_s(M3) is this ratio.
double unified_gluino(double ratio, const Couplings& couplings) {
  double mass = 0.1 * ratio;
  for (int step = 0; step < 20; ++step) mass = ratio * couplings.alpha_s(mass * mass);
  return mass;
}

void relate_gauginos(const SusyConfig& config, SoftTerms& soft, const Model& model) {
  const double sin2 = model.couplings.sin2_theta_w();
  const double alpha2 = model.couplings.alpha_em(square(model.particles.mass(pdg::z_boson))) / sin2;
  auto& [bino, wino, gluino] = soft.gauginos;
  if (config.model == SusyModel::sugra) bino *= 5.0 / 3 * alpha2 * sin2 / (1 - sin2) / config.alpha_gut;
  const GauginoMasses relation = config.model == SusyModel::sugra ? GauginoMasses::unified : config.gaugino_masses;
  if (relation == GauginoMasses::unified) wino = 0.6 * bino * (1 - sin2) / sin2;
  if (relation != GauginoMasses::free) gluino = unified_gluino(wino / alpha2, model.couplings);
}

/// N* M N^dagger is diagonal, positive and rising. The real and imaginary parts of the rows are eigenvectors of one
/// real matrix.
void mix_neutralinos(const Eigen::Matrix4cd& mass, Spectrum& spectrum, Model& model) {
  Eigen::Matrix<double, 8, 8> real;
  real << mass.real(), mass.imag(), mass.imag(), -mass.real();
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(real);
  for (int i = 0; i < 4; ++i) {
    for (int j = 0; j < 4; ++j)
      spectrum.neutralinos(i, j) = {solver.eigenvectors()(j, 4 + i), solver.eigenvectors()(4 + j, 4 + i)};
    set_sparticle_mass2(susy::neutralinos[i], square(solver.eigenvalues()[4 + i]), model);
  }
}

/// The same for U* X V^dagger.
void mix_charginos(const Eigen::Matrix2cd& mass, Spectrum& spectrum, Model& model) {
  const Eigen::Matrix2cd squared = mass.adjoint() * mass;
  const double angle = 0.5 * std::atan2(-2 * std::abs(squared(0, 1)), (squared(1, 1) - squared(0, 0)).real());
  const Complex phase = std::polar(1.0, std::arg(squared(0, 1)));
  spectrum.v << std::cos(angle), std::sin(angle) * phase, -std::sin(angle), std::cos(angle) * phase;
  for (const int i : {0, 1}) {
    const Eigen::Vector2cd image = mass * spectrum.v.row(i).adjoint();
    set_sparticle_mass2(susy::charginos[i], image.squaredNorm(), model);
    spectrum.u.row(i) = image.normalized().transpose();
  }
}

void mix_gauginos(const SusyConfig& config, Spectrum& spectrum, Model& model) {
  const auto turned = [&](double value, int index) { return value * std::polar(1.0, config.phases[index]); };
  const Complex bino = turned(spectrum.soft.gauginos[0], 0);
  const Complex wino = turned(spectrum.soft.gauginos[1], 1);
  const Complex mu = spectrum.mu = turned(spectrum.soft.mu, 3);
  spectrum.gluino_phase = std::polar(1.0, 0.5 * std::arg(turned(spectrum.soft.gauginos[2], 2)));
  const double w = model.particles.mass(pdg::w_boson);
  const double b = model.particles.mass(pdg::z_boson) * std::sqrt(model.couplings.sin2_theta_w());
  const double c = model.particles.mass(pdg::z_boson) * std::sqrt(1 - model.couplings.sin2_theta_w());
  const auto [sine, cosine] = std::pair(std::sin(spectrum.beta), std::cos(spectrum.beta));
  mix_neutralinos(Eigen::Matrix4cd{{bino, 0, -b * cosine, b * sine},
                                   {0, wino, c * cosine, -c * sine},
                                   {-b * cosine, c * cosine, 0, -mu},
                                   {b * sine, -c * sine, -mu, 0}},
                  spectrum, model);
  mix_charginos(Eigen::Matrix2cd{{wino, std::numbers::sqrt2 * w * sine}, {std::numbers::sqrt2 * w * cosine, mu}},
                spectrum, model);
  // Loops lift the chargino above a neutralino that is nearly its partner (manual 8.7.3).
  const double lightest = model.particles.mass(susy::neutralinos[0]);
  if (model.particles.mass(susy::charginos[0]) < lightest)
    model.particles.set_mass(susy::charginos[0], lightest + 2 * model.particles.mass(pdg::pion));
}

void set_light_sfermions(const SusyConfig& config, const SoftTerms& soft, Model& model) {
  const auto shift = [&](int fermion, int side) { return d_term(fermion, side, soft.tan_beta, model.particles); };
  for (int quark = pdg::down; quark <= pdg::charm && config.model != SusyModel::sugra; ++quark) {
    const double right = quark % 2 == 0 && config.splits_right_squarks ? soft.right_up_squarks : soft.right_squarks;
    set_sparticle_mass2(susy::sfermion(quark, 0), square(soft.left_squarks) + shift(quark, 0), model);
    set_sparticle_mass2(susy::sfermion(quark, 1), square(right) + shift(quark, 1), model);
  }
  for (const int lepton : {11, 13, 15}) {
    for (const int side : {0, 1}) set_sparticle_mass2(susy::sfermion(lepton, side), square(soft.sleptons[side]), model);
    if (lepton != pdg::tau || config.has_plain_staus)
      set_sparticle_mass2(susy::sfermion(lepton + 1, 0),
                          square(soft.sleptons[0]) - shift(lepton, 0) + shift(lepton + 1, 0), model);
  }
}

/// What the fermion and the D-term add to the soft masses, and mu to the trilinear term.
struct ThirdShifts {
  ThirdShifts(int fermion, const SoftTerms& soft, const Model& model)
      : mass(mixing_mass(fermion, model)),
        left(mass * mass + d_term(fermion, 0, soft.tan_beta, model.particles)),
        right(mass * mass + d_term(fermion, 1, soft.tan_beta, model.particles)),
        mu(soft.mu * (fermion == pdg::top ? 1 / soft.tan_beta : soft.tan_beta)) {}
  double mass, left, right, mu;
};

/// Turns masses and angles into the soft terms that give them. The stops fix the left-handed sbottom.
void derive_third_terms(const SusyConfig& config, SoftTerms& soft, const Model& model) {
  for (const int i : {1, 0, 2}) {
    const ThirdShifts shifts(susy::third_generation[i], soft, model);
    double& left = i == 2 ? soft.left_stau : soft.left_third_squarks;
    const double sin2 = square(std::sin(config.third_angles[i]));
    const double second = square(soft.right_third[i]);
    const double first = i == 0 ? (signed_square(left) + shifts.left - sin2 * second) / (1 - sin2) : square(left);
    left = signed_root(std::lerp(first, second, sin2) - shifts.left);
    soft.right_third[i] = signed_root(std::lerp(second, first, sin2) - shifts.right);
    soft.trilinear[i] = 0.5 * std::sin(2 * config.third_angles[i]) * (first - second) / shifts.mass + shifts.mu;
  }
}

void mix_third_generation(const SusyConfig& config, Spectrum& spectrum, Model& model) {
  SoftTerms& soft = spectrum.soft;
  if (config.third_by_hand) derive_third_terms(config, soft, model);
  for (int i = 0; i < 3; ++i) {
    const int fermion = susy::third_generation[i];
    const ThirdShifts shifts(fermion, soft, model);
    const bool is_plain = fermion == pdg::tau && config.has_plain_staus;
    const double left = is_plain ? square(soft.sleptons[0])
                                 : signed_square(i == 2 ? soft.left_stau : soft.left_third_squarks) + shifts.left;
    const double right = is_plain ? square(soft.sleptons[1]) : signed_square(soft.right_third[i]) + shifts.right;
    const double mixed = is_plain ? 0 : shifts.mass * (soft.trilinear[i] - shifts.mu);
    const double angle = 0.5 * std::atan2(-2 * mixed, right - left);
    spectrum.sfermions[fermion] << std::cos(angle), std::sin(angle), -std::sin(angle), std::cos(angle);
    for (const int state : {0, 1})
      set_sparticle_mass2(susy::sfermion(fermion, state),
                          0.5 * (left + right) + (state - 0.5) * std::hypot(left - right, 2 * mixed), model);
  }
  if (!config.has_plain_staus)
    set_sparticle_mass2(susy::sfermion(16, 0),
                        signed_square(soft.left_stau) + d_term(16, 0, soft.tan_beta, model.particles), model);
}

/// S. P. Martin and M. T. Vaughn, Phys. Lett. B318 (1993) 331.
double gluino_pole_mass(double running, const Model& model) {
  double loops = 15;
  for (int quark = pdg::down; quark <= pdg::top; ++quark) {
    for (const int state : {0, 1}) {
      const double scalar = square(model.particles.mass(susy::sfermion(quark, state)) / running);
      const double fermion = quark == pdg::top ? square(model.particles.mass(quark) / running) : 0;
      // The integral of x ln|D(x)|, by the two roots of D = x^2 - (1 + fermion - scalar) x + fermion.
      const double half = 0.5 * (1 + fermion - scalar);
      const Complex larger = half + std::copysign(1.0, half) * std::sqrt(Complex(half * half - fermion));
      for (const Complex root : {larger, std::abs(larger) > 0 ? fermion / larger : 0}) {
        const auto weighted_log = [](Complex weight, Complex x) { return std::abs(x) > 0 ? weight * std::log(x) : 0; };
        loops +=
            std::abs(root) > 100
                ? 0.5 * std::log(std::abs(root)) - (1.0 / (3.0 * root)).real()
                : 0.5 * (weighted_log(1.0 - root * root, 1.0 - root) + weighted_log(root * root, -root) - root - 0.5)
                            .real();
      }
    }
  }
  return running * (1 + model.couplings.alpha_s(running * running) / (4 * pi) * loops);
}

void calculate_spectrum(const SusyConfig& config, Spectrum& spectrum, Model& model) {
  spectrum.soft = config.model == SusyModel::sugra ? solve_sugra(config, model) : config.soft;
  spectrum.beta = std::atan(spectrum.soft.tan_beta);
  relate_gauginos(config, spectrum.soft, model);
  mix_gauginos(config, spectrum, model);
  set_light_sfermions(config, spectrum.soft, model);
  mix_third_generation(config, spectrum, model);
  const double gluino = std::abs(spectrum.soft.gauginos[2]);
  set_sparticle_mass2(pdg::gluino,
                      square(config.has_gluino_pole || gluino == 0 ? gluino : gluino_pole_mass(gluino, model)), model);
  set_higgs_masses(config, spectrum, model);
}

/// The natural couplings are those of manual 8.7.7. Those of LLE are odd in their first two indices, and those of UDD
/// in their last two.
void set_rpv_couplings(const RpvTerm& term, int kind, const ParticleTable& particles, Spectrum::RpvMatrix& couplings) {
  const auto lepton = [&](int i) { return particles.mass(pdg::electron + 2 * i); };
  const auto down = [&](int i) { return particles.mass(pdg::down + 2 * i); };
  const auto quark = [&](int i) { return 0.5 * (down(i) + particles.mass(pdg::up + 2 * i)); };
  for (int n = 0; n < 27; ++n) {
    const auto [i, j, k] = std::array{n / 9, n / 3 % 3, n % 3};
    if ((kind == 0 && i >= j) || (kind == 2 && j >= k)) continue;
    const std::array masses{lepton(i) * lepton(j) * lepton(k), lepton(i) * quark(j) * down(k),
                            quark(i) * quark(j) * quark(k)};
    const std::array values{couplings[i][j][k], term.strength,
                            term.strength * std::sqrt(masses[kind] / std::pow(126, 3)), term.by_hand[i][j][k]};
    const double value = couplings[i][j][k] = values[static_cast<int>(term.kind)];
    if (kind != 1) (kind == 0 ? couplings[j][i][k] : couplings[i][k][j]) = -value;
  }
}

}  // namespace

double d_term(int fermion, int side, double tan_beta, const ParticleTable& particles) {
  const double z2 = square(particles.mass(pdg::z_boson));
  const double right = Couplings::charge(fermion) * (z2 - square(particles.mass(pdg::w_boson)));
  return std::cos(2 * std::atan(tan_beta)) * (side == 0 ? 0.5 * Couplings::axial(fermion) * z2 - right : right);
}

void set_sparticle_mass2(int id, double mass2, Model& model) {
  if (!(mass2 > 0))
    throw Error(fmt::format("the susy.* settings give {} a squared mass of {:.4g} GeV^2; it must be positive",
                            model.particles.name(id), mass2));
  model.particles.set_mass(id, std::sqrt(mass2));
}

void solve_supersymmetry(const Config& config, Model& model) {
  const SusyConfig& own = config.susy;
  if (own.model >= SusyModel::isasusy)
    throw Error(config.origin_of("susy.model") +
                ": Dodona does not call ISASUSY; let that write an SLHA file, and set slha.file and susy.model = slha");
  if (own.higgs == HiggsMasses::feynhiggs)
    throw Error(
        config.origin_of("susy.higgs_masses") +
        ": Dodona does not call FeynHiggs; let that write an SLHA file, and set slha.file and susy.model = slha");
  // The NMSSM has particles, but no calculations.
  if (own.is_nmssm) return;
  const auto spectrum = std::make_shared<Spectrum>();
  spectrum->sfermions.fill(Eigen::Matrix2d::Identity());
  own.model == SusyModel::slha ? read_slha_spectrum(config, *spectrum, model)
                               : calculate_spectrum(own, *spectrum, model);
  if (own.has_gravitino) model.particles.set_mass(pdg::gravitino, 1e-9 * own.gravitino_mass);
  for (const int kind : {0, 1, 2}) set_rpv_couplings(own.rpv[kind], kind, model.particles, spectrum->rpv[kind]);
  model.superpartners = spectrum;
  calculate_sparticle_decays(config, model);
}

}  // namespace dodona
