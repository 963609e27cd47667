#include "dodona/theories/supersymmetry/vertices.hpp"

#include <numbers>

#include "dodona/model/standard_decays.hpp"

namespace dodona {
namespace {

using std::conj;
using std::numbers::sqrt2;

constexpr bool is_up_type(int fermion) { return fermion % 2 == 0; }
constexpr int generation_of(int fermion) { return (pdg::unsigned_id(fermion) % 10 - 1) / 2; }
constexpr bool is_higgsino_mix(int id) { return susy::is_neutralino(id) || susy::is_chargino(id); }

double on_shell_sin2(const ParticleTable& particles) {
  return 1 - square(particles.mass(pdg::w_boson) / particles.mass(pdg::z_boson));
}

}  // namespace

SusyVertices::SusyVertices(const Model& model, double sin2)
    : model_(model),
      spectrum_(*model.superpartners),
      sin2_(sin2),
      g_(1 / std::sqrt(sin2_)),
      tangent_(std::sqrt(sin2_ / (1 - sin2_))) {}

SusyVertices::SusyVertices(const Model& model, int parent)
    : SusyVertices(model, is_higgsino_mix(parent) ? on_shell_sin2(model.particles) : model.couplings.sin2_theta_w()) {
  const MassScale scale = model.resonances.at(model.particles.mass(parent));
  e_ = unit_charge(scale);
  g_ *= e_;
  strong_ = std::sqrt(4 * pi * scale.alpha_s);
  for (const int fermion : susy::fermions) {
    const bool is_on_shell = fermion == pdg::top && is_higgsino_mix(parent);
    yukawas_[fermion] =
        g_ * (is_on_shell ? model.particles.mass(fermion) : model.couplings.running_mass(fermion, square(scale.mass))) /
        (sqrt2 * model.particles.mass(pdg::w_boson) *
         (is_up_type(fermion) ? std::sin(spectrum_.beta) : std::cos(spectrum_.beta)));
  }
}

Eigen::Vector2d SusyVertices::parts(int sfermion) const {
  const int code = pdg::unsigned_id(sfermion);
  return spectrum_.sfermions[susy::fermion_of(code)].row(code / susy::first - 1);
}

std::array<Complex, 2> SusyVertices::doublets(int higgs) const {
  if (higgs == pdg::odd_higgs) return {Complex(0, std::sin(spectrum_.beta)), Complex(0, std::cos(spectrum_.beta))};
  const auto [sine, cosine] = std::pair(std::sin(spectrum_.alpha), std::cos(spectrum_.alpha));
  return higgs == pdg::higgs ? std::array<Complex, 2>{-sine, cosine} : std::array<Complex, 2>{cosine, sine};
}

Chiral SusyVertices::yukawa(int a, int b, int scalar) const {
  const ParticleTable& particles = model_.particles;
  if (particles.charge3(a) + particles.charge3(b) + particles.charge3(scalar) != 0) return {};
  return {left(a, b, scalar), conj(left(conjugate(a), conjugate(b), conjugate(scalar)))};
}

/// The coefficient in the Lagrangian of the two Weyl fields and the scalar.
Complex SusyVertices::left(int a, int b, int scalar) const {
  if (!susy::is_sfermion(scalar)) return is_higgsino_mix(a) && is_higgsino_mix(b) ? with_higgs(a, b, scalar) : 0;
  if (pdg::is_sparticle(a) != pdg::is_sparticle(b))
    return pdg::is_sparticle(a) ? with_gaugino(b, a, scalar) : with_gaugino(a, b, scalar);
  return pdg::is_sparticle(a) ? 0 : -superpotential(a, b, susy::fermion_of(scalar)) * parts(scalar)[scalar > 0 ? 0 : 1];
}

/// A fermion is a doublet here, and an antifermion a singlet.
Complex SusyVertices::with_gaugino(int fermion, int gaugino, int sfermion) const {
  const int flavour = pdg::unsigned_id(fermion);
  const int partner = susy::is_chargino(gaugino) ? susy::isospin_partner(flavour) : flavour;
  if (susy::fermion_of(sfermion) != -pdg::sign(fermion) * partner || gaugino == pdg::gravitino) return 0;
  const Eigen::Vector2d part = parts(sfermion);
  if (gaugino == pdg::gluino)
    return pdg::is_quark(fermion) ? sqrt2 * strong_ * conj(spectrum_.gluino_phase) * (fermion > 0 ? -part[0] : part[1])
                                  : 0;
  const int row = susy::row_of(gaugino);
  if (susy::is_chargino(gaugino)) {
    const Eigen::Matrix2cd& mixing = gaugino > 0 ? spectrum_.v : spectrum_.u;
    return conj(fermion > 0 ? -g_ * mixing(row, 0) * part[0] + yukawas_[partner] * mixing(row, 1) * part[1]
                            : yukawas_[flavour] * mixing(row, 1) * part[0]);
  }
  const auto n = spectrum_.neutralinos.row(row);
  const double charge = Couplings::charge(flavour);
  const double isospin = 0.5 * Couplings::axial(flavour);
  const Complex higgsino = yukawas_[flavour] * n[is_up_type(flavour) ? 3 : 2];
  return conj(fermion > 0
                  ? -sqrt2 * g_ * (isospin * n[1] + tangent_ * (charge - isospin) * n[0]) * part[0] - higgsino * part[1]
                  : sqrt2 * g_ * tangent_ * charge * n[0] * part[1] - higgsino * part[0]);
}

/// For a neutral boson, that is the derivative of a mass matrix.
Complex SusyVertices::with_higgs(int a, int b, int higgs) const {
  if (susy::is_neutralino(b) || (susy::is_chargino(a) && a > 0)) std::swap(a, b);
  const auto n = [&](int id) { return spectrum_.neutralinos.row(susy::row_of(id)); };
  const int row = susy::row_of(b);
  const Eigen::Matrix2cd& u = spectrum_.u;
  const Eigen::Matrix2cd& v = spectrum_.v;
  if (pdg::unsigned_id(higgs) == pdg::charged_higgs) {
    const Complex gaugino = (n(a)[1] + tangent_ * n(a)[0]) / sqrt2;
    return -g_ * conj(b > 0 ? std::cos(spectrum_.beta) * (n(a)[3] * v(row, 0) + gaugino * v(row, 1))
                            : std::sin(spectrum_.beta) * (n(a)[2] * u(row, 0) - gaugino * u(row, 1)));
  }
  const auto [down, up] = doublets(higgs);
  if (susy::is_chargino(a))
    return -g_ / sqrt2 * conj(up * u(susy::row_of(a), 0) * v(row, 1) + down * u(susy::row_of(a), 1) * v(row, 0));
  const auto half = [&, down = down, up = up](int i, int j) {
    return (n(i)[1] - tangent_ * n(i)[0]) * (down * n(j)[2] - up * n(j)[3]);
  };
  return -0.5 * g_ * conj(half(a, b) + half(b, a));
}

/// The third derivative of the terms that violate R-parity, by the left-handed fermions of the superfields.
double SusyVertices::superpotential(int a, int b, int c) const {
  for (int turn = 0; turn < 3; ++turn, std::tie(a, b, c) = std::tuple(b, c, a)) {
    if (c > 0 || is_up_type(c)) continue;
    const auto coupling = [&](int kind, int first, int second) {
      return spectrum_.rpv[kind][generation_of(first)][generation_of(second)][generation_of(c)];
    };
    if (a < 0 && b < 0 && is_up_type(a) && pdg::is_quark(a) && pdg::is_quark(b) && pdg::is_quark(c))
      return coupling(2, a, b);
    if (a < 0 || b < 0) continue;
    if (pdg::is_lepton(a) && pdg::is_lepton(b) && pdg::is_lepton(c))
      return is_up_type(a) ? coupling(0, a, b) : coupling(0, b, a);
    const auto [quark, lepton] = std::minmax(a, b);
    if (pdg::is_quark(quark) && pdg::is_lepton(lepton) && pdg::is_quark(c))
      return Couplings::axial(lepton) * coupling(1, lepton, quark);
  }
  return 0;
}

/// In units of g / cos(theta_W), for positive codes.
Chiral SusyVertices::neutral_current(int out, int in) const {
  const auto [i, j] = std::pair(susy::row_of(out), susy::row_of(in));
  if (susy::is_neutralino(in)) {
    const Eigen::Matrix4cd& n = spectrum_.neutralinos;
    const Complex higgsinos = 0.5 * (n(i, 2) * conj(n(j, 2)) - n(i, 3) * conj(n(j, 3)));
    return {higgsinos, -conj(higgsinos)};
  }
  const auto isospin = [&, i = i, j = j](const Eigen::Matrix2cd& m) {
    return m(i, 0) * conj(m(j, 0)) + 0.5 * m(i, 1) * conj(m(j, 1)) - (i == j ? sin2_ : 0);
  };
  return {isospin(spectrum_.v), conj(isospin(spectrum_.u))};
}

Chiral SusyVertices::gauge(int out, int in, int vector) const {
  const ParticleTable& particles = model_.particles;
  if (particles.charge3(out) != particles.charge3(in) + particles.charge3(vector)) return {};
  if (out < 0 || in < 0) {
    if (conjugate(out) < 0 || conjugate(in) < 0) return {};
    const Chiral reversed = gauge(conjugate(in), conjugate(out), vector);
    return {-reversed.right, -reversed.left};
  }
  if (vector == pdg::photon) return (out == in ? e_ * particles.charge3(in) / 3 : 0) * Chiral{1, 1};
  if (is_standard_fermion(in) && is_standard_fermion(out)) {
    if (vector == pdg::z_boson) {
      const double right = -Couplings::charge(in) * sin2_;
      return (out == in ? g_ / std::sqrt(1 - sin2_) : 0) * Chiral{0.5 * Couplings::axial(in) + right, right};
    }
    return {out == susy::isospin_partner(in) ? g_ / sqrt2 : 0, 0};
  }
  if (!is_higgsino_mix(in) || !is_higgsino_mix(out)) return {};
  if (vector == pdg::z_boson) return g_ / std::sqrt(1 - sin2_) * neutral_current(out, in);
  const auto n = spectrum_.neutralinos.row(susy::row_of(vector < 0 ? out : in));
  const int row = susy::row_of(vector < 0 ? in : out);
  const Chiral lowering{g_ * (n[3] * conj(spectrum_.v(row, 1)) / sqrt2 - n[1] * conj(spectrum_.v(row, 0))),
                        -g_ * (conj(n[2]) * spectrum_.u(row, 1) / sqrt2 + conj(n[1]) * spectrum_.u(row, 0))};
  return vector < 0 ? lowering : Chiral{conj(lowering.left), conj(lowering.right)};
}

double SusyVertices::gauge_scalars(int out, int in, int vector) const {
  const Chiral coupling = gauge(susy::fermion_of(out), susy::fermion_of(in), vector);
  return parts(out).cwiseProduct(parts(in)).dot(Eigen::Vector2d(coupling.left.real(), coupling.right.real()));
}

double SusyVertices::trilinear_term(int fermion) const {
  const auto* const third = std::ranges::find(susy::third_generation, fermion);
  return third == susy::third_generation.end() ? 0 : spectrum_.soft.trilinear[third - susy::third_generation.begin()];
}

double SusyVertices::charged_trilinear(int up, int down) const {
  const auto [sine, cosine] = std::pair(std::sin(spectrum_.beta), std::cos(spectrum_.beta));
  const double y_up = yukawas_[susy::fermion_of(up)];
  const double y_down = yukawas_[susy::fermion_of(down)];
  const double vacuum = sqrt2 * model_.particles.mass(pdg::w_boson) / g_;
  const Eigen::Matrix2d chiral{
      {vacuum * sine * cosine * (square(y_up) + square(y_down) - g_ * g_),
       y_down * (trilinear_term(susy::fermion_of(down)) * sine + spectrum_.mu.real() * cosine)},
      {y_up * (trilinear_term(susy::fermion_of(up)) * cosine + spectrum_.mu.real() * sine), vacuum * y_up * y_down}};
  return parts(up).dot(chiral * parts(down));
}

/// For a neutral boson, that is the derivative of the mass matrix.
Complex SusyVertices::trilinear(int out, int in, int higgs) const {
  if (in < 0) return trilinear(-in, -out, higgs);
  const int fermion = susy::fermion_of(in);
  if (pdg::unsigned_id(higgs) == pdg::charged_higgs) {
    if (susy::fermion_of(out) != susy::isospin_partner(fermion)) return 0;
    return is_up_type(fermion) ? charged_trilinear(in, out) : charged_trilinear(out, in);
  }
  if (susy::fermion_of(out) != fermion) return 0;
  const std::array<Complex, 2> k = doublets(higgs);
  const double unit = 2 * model_.particles.mass(pdg::w_boson) / g_;
  const std::array squares{unit * std::cos(spectrum_.beta) * k[0].real(),
                           unit * std::sin(spectrum_.beta) * k[1].real()};
  const int own = is_up_type(fermion) ? 1 : 0;
  const double y = yukawas_[fermion];
  const double d = 0.5 * g_ * g_ / (1 - sin2_) * (squares[0] - squares[1]);
  const double right = Couplings::charge(fermion) * sin2_;
  const Complex mixed = y * (trilinear_term(fermion) * k[own] - spectrum_.mu.real() * conj(k[1 - own])) / sqrt2;
  const Eigen::Matrix2cd chiral{{y * y * squares[own] + d * (0.5 * Couplings::axial(fermion) - right), conj(mixed)},
                                {mixed, y * y * squares[own] + d * right}};
  return -parts(out).cast<Complex>().dot(chiral * parts(in).cast<Complex>());
}

/// S. Ambrosanio et al., Phys. Rev. D54 (1996) 5395.
double SusyVertices::goldstino(int sparticle, int particle) const {
  if (!is_higgsino_mix(sparticle)) return 1;
  const int row = susy::row_of(sparticle);
  const auto [sine, cosine] = std::pair(std::sin(spectrum_.beta), std::cos(spectrum_.beta));
  if (susy::is_chargino(sparticle)) {
    const double wino = std::norm(spectrum_.u(row, 0)) + std::norm(spectrum_.v(row, 0));
    const auto higgsino = [&](double down, double up) {
      return std::norm(down * spectrum_.u(row, 1)) + std::norm(up * spectrum_.v(row, 1));
    };
    return 0.5 * (particle == pdg::w_boson ? wino + higgsino(cosine, sine) : higgsino(sine, cosine));
  }
  const auto n = spectrum_.neutralinos.row(row);
  if (particle == pdg::photon) return (1 - sin2_) * std::norm(n[0] + tangent_ * n[1]);
  if (particle == pdg::z_boson)
    return (1 - sin2_) * std::norm(n[1] - tangent_ * n[0]) + 0.5 * std::norm(cosine * n[2] - sine * n[3]);
  const auto [down, up] = doublets(particle);
  return 0.5 * std::norm(down * n[2] + up * n[3]);
}

}  // namespace dodona
