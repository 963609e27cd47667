// Spectra in the SUSY Les Houches Accord: P. Skands et al., JHEP 07 (2004) 036; B. C. Allanach et al., Comput. Phys.
// Commun. 180 (2009) 8.
#include <fmt/format.h>

#include "dodona/core/error.hpp"
#include "dodona/particles/slha.hpp"
#include "dodona/theories/supersymmetry/spectrum.hpp"

namespace dodona {
namespace {

constexpr std::array third_blocks{"sbotmix", "stopmix", "staumix"};
constexpr std::array trilinear_blocks{"ad", "au", "ae"};
constexpr std::array rpv_blocks{"rvlamlle", "rvlamlqd", "rvlamudd"};

void refuse_other_models(const SlhaFile& file) {
  if (file.value("modsel", {3}).value_or(0) != 0 || file.blocks.contains("nmnmix"))
    throw Error(
        "it is a spectrum of the NMSSM, whose processes lie outside the MSSM; set susy.nmssm, and give external "
        "events");
  for (const char* block : {"usqmix", "dsqmix", "selmix", "snumix"}) {
    if (file.blocks.contains(block) && !file.blocks.contains("stopmix"))
      throw Error(
          fmt::format("its block {} mixes the flavours of sfermions, which the MSSM of the manual does not; for "
                      "external events set susy.model = none",
                      block));
  }
  for (const char* block : {"rvnmix", "rvhmix", "cvhmix", "imstopmix", "imsbotmix", "imstaumix"}) {
    if (file.blocks.contains(block))
      throw Error(fmt::format("its block {} mixes states that the MSSM of the manual keeps apart", block));
  }
}

template <int Size>
Eigen::Matrix<Complex, Size, Size> mixing_matrix(const SlhaFile& file, const std::string& block) {
  if (!file.blocks.contains(block)) throw Error(fmt::format("the block {} is missing", block));
  Eigen::Matrix<Complex, Size, Size> matrix;
  for (int n = 0; n < Size * Size; ++n) {
    const std::vector place{n / Size + 1, n % Size + 1};
    matrix(n / Size, n % Size) = {file.value(block, place).value_or(0), file.value("im" + block, place).value_or(0)};
  }
  if (!(matrix * matrix.adjoint()).isIdentity(0.02))
    throw Error(fmt::format("the matrix in the block {} is not unitary", block));
  return matrix;
}

double needed(const SlhaFile& file, const std::string& block, const std::vector<int>& place, std::string_view meaning) {
  if (!file.blocks.contains(block)) throw Error(fmt::format("the block {} is missing", block));
  const std::optional<double> value = file.value(block, place);
  if (!value) throw Error(fmt::format("the block {} lacks {}", block, meaning));
  return *value;
}

/// A negative mass is a factor i on a row.
void read_fermions(const SlhaFile& file, const ParticleTable& particles, Spectrum& spectrum) {
  const auto phase = [&](int id) { return needed(file, "mass", {id}, particles.name(id)) < 0 ? Complex(0, 1) : 1; };
  spectrum.neutralinos = mixing_matrix<4>(file, "nmix");
  spectrum.u = mixing_matrix<2>(file, "umix");
  spectrum.v = mixing_matrix<2>(file, "vmix");
  spectrum.gluino_phase = phase(pdg::gluino);
  for (int i = 0; i < 4; ++i) spectrum.neutralinos.row(i) *= phase(susy::neutralinos[i]);
  for (int i = 0; i < 2; ++i) spectrum.v.row(i) *= phase(susy::charginos[i]) * phase(susy::charginos[i]);
}

void read_scalars(const SlhaFile& file, const ParticleTable& particles, Spectrum& spectrum) {
  for (const int fermion : susy::fermions) {
    for (int state = 0; state < susy::states_of(fermion); ++state)
      needed(file, "mass", {susy::sfermion(fermion, state)}, particles.name(susy::sfermion(fermion, state)));
  }
  for (const int id : {pdg::higgs, pdg::heavy_higgs, pdg::odd_higgs, pdg::charged_higgs})
    needed(file, "mass", {id}, particles.name(id));
  for (int i = 0; i < 3; ++i) {
    spectrum.sfermions[susy::third_generation[i]] = mixing_matrix<2>(file, third_blocks[i]).real();
    spectrum.soft.trilinear[i] = needed(file, trilinear_blocks[i], {3, 3}, "the entry 3 3");
  }
  spectrum.alpha = needed(file, "alpha", {}, "its value");
  spectrum.soft.mu = needed(file, "hmix", {1}, "mu");
  spectrum.mu = {spectrum.soft.mu, file.value("imhmix", {1}).value_or(0)};
  const std::optional<double> tan_beta = file.value("hmix", {2});
  spectrum.soft.tan_beta = tan_beta ? *tan_beta : needed(file, "minpar", {3}, "tan(beta)");
  if (!(spectrum.soft.tan_beta > 0)) throw Error("tan(beta) must be positive");
  spectrum.beta = std::atan(spectrum.soft.tan_beta);
}

std::string matrix_text(std::string_view block, const Eigen::MatrixXcd& matrix) {
  std::string text;
  for (const bool is_imaginary : {false, true}) {
    if (is_imaginary && matrix.imag().isZero(1e-10)) break;
    text += fmt::format("BLOCK {}{}\n", is_imaginary ? "im" : "", block);
    for (int i = 0; i < matrix.rows(); ++i) {
      for (int j = 0; j < matrix.cols(); ++j)
        text += fmt::format(" {:2} {:2}   {:16.8E}\n", i + 1, j + 1,
                            is_imaginary ? matrix(i, j).imag() : matrix(i, j).real());
    }
  }
  return text;
}

/// Where a row is imaginary, the accord has it real, with a negative mass.
std::string masses_text(const Model& model, Eigen::Matrix4cd& neutralinos) {
  std::string text = "BLOCK mass\n";
  for (const Species& species : model.particles.all()) {
    const int id = species.id;
    const bool is_listed = pdg::is_sparticle(id)
                               ? (id < 2 * susy::first || susy::states_of(susy::fermion_of(id)) == 2) &&
                                     id <= 2 * susy::first + pdg::tau && (id != pdg::gravitino || species.mass < 1)
                               : id == pdg::top || (id >= pdg::z_boson && id <= pdg::higgs) ||
                                     (id >= pdg::heavy_higgs && id <= pdg::charged_higgs);
    if (!is_listed || pdg::is_r_hadron(id)) continue;
    bool is_negative = id == pdg::gluino && std::abs(model.superpartners->gluino_phase.real()) < 1e-10;
    if (susy::is_neutralino(id) && neutralinos.row(susy::row_of(id)).real().isZero(1e-10)) {
      neutralinos.row(susy::row_of(id)) *= Complex(0, -1);
      is_negative = true;
    }
    text += fmt::format(" {:9}   {:16.8E}   # {}\n", id, is_negative ? -species.mass : species.mass, species.name);
  }
  return text;
}

}  // namespace

void read_slha_spectrum(const Config& config, Spectrum& spectrum, Model& model) {
  const auto edit = std::ranges::find_if(config.particle_edits, &ParticleEdit::is_slha);
  if (edit == config.particle_edits.end()) throw Error(config.origin_of("susy.model") + ": needs an slha.file");
  try {
    const SlhaFile file = parse_slha(edit->subject);
    refuse_other_models(file);
    read_fermions(file, model.particles, spectrum);
    read_scalars(file, model.particles, spectrum);
    model.higgs = mssm_higgs_couplings(spectrum.alpha, spectrum.beta, model.couplings.sin2_theta_w());
    for (int n = 0; n < 81; ++n) {
      const auto [i, j, k] = std::array{n / 9 % 3, n / 3 % 3, n % 3};
      spectrum.rpv[n / 27][i][j][k] = file.value(rpv_blocks[n / 27], {i + 1, j + 1, k + 1}).value_or(0);
    }
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", edit->origin, error.what()));
  }
}

std::string slha_spectrum_text(const Model& model) {
  if (!model.superpartners) return "";
  const Spectrum& spectrum = *model.superpartners;
  Eigen::Matrix4cd neutralinos = spectrum.neutralinos;
  std::string text = "BLOCK spinfo\n     1   Dodona\nBLOCK modsel\n     1     0\n" + masses_text(model, neutralinos);
  text += matrix_text("nmix", neutralinos) + matrix_text("umix", spectrum.u) + matrix_text("vmix", spectrum.v);
  text += fmt::format("BLOCK alpha\n         {:16.8E}\nBLOCK hmix\n     1   {:16.8E}\n     2   {:16.8E}\n",
                      spectrum.alpha, spectrum.mu.real(), spectrum.soft.tan_beta);
  if (spectrum.mu.imag() != 0) text += fmt::format("BLOCK imhmix\n     1   {:16.8E}\n", spectrum.mu.imag());
  for (int i = 0; i < 3; ++i) {
    text += matrix_text(third_blocks[i], spectrum.sfermions[susy::third_generation[i]].cast<Complex>());
    text += fmt::format("BLOCK {}\n  3  3   {:16.8E}\n", trilinear_blocks[i], spectrum.soft.trilinear[i]);
    if (spectrum.rpv[i] != Spectrum::RpvMatrix{}) text += fmt::format("BLOCK {}\n", rpv_blocks[i]);
    for (int n = 0; n < 27; ++n) {
      const double value = spectrum.rpv[i][n / 9][n / 3 % 3][n % 3];
      if (value != 0) text += fmt::format(" {:2} {:2} {:2}   {:16.8E}\n", n / 9 + 1, n / 3 % 3 + 1, n % 3 + 1, value);
    }
  }
  return text;
}

}  // namespace dodona
