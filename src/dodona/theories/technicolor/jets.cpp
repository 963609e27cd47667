// QCD jets and heavy quarks with contact terms or a mixed gluon (manual 8.6.5, 8.6.7; E. Eichten, K. Lane and M.
// Peskin, Phys. Rev. Lett. 50 (1983) 811; K. Lane and M. V. Ramana, Phys. Rev. D44 (1991) 2678).
#include "dodona/model/amplitude/bosons.hpp"
#include "dodona/process/library.hpp"
#include "dodona/process/standard/new_pairs.hpp"
#include "dodona/theories/compositeness/contact.hpp"
#include "dodona/theories/technicolor/topcolor.hpp"
#include "dodona/theories/theories.hpp"

namespace dodona {
namespace {

/// The sum of |M|^2 for four gluons, up to a constant, with a factor on the propagators in s, t and u. It depends on
/// the gauge unless these are 1; the model takes polarizations that are transverse in the rest frame.
double four_gluons(double cos_theta, const std::array<Complex, 3>& factors) {
  const double sine = clamped_sqrt(1 - square(cos_theta));
  const std::array p{Vec4{0, 0, -1, -1}, Vec4{0, 0, 1, -1}, Vec4{sine, 0, cos_theta, 1}, Vec4{-sine, 0, -cos_theta, 1}};
  double sum = 0;
  for (const unsigned out_of_plane : {0U, 3U, 5U, 6U, 9U, 10U, 12U, 15U}) {
    std::array<Vec4, 4> e;
    for (unsigned i = 0; i < 4; ++i)
      e[i] = (out_of_plane >> i & 1U) != 0 ? Vec4{0, 1, 0, 0} : Vec4{p[i].z, 0, -p[i].x, 0};
    std::array<Complex, 3> graphs;
    for (int channel = 0; channel < 3; ++channel) {
      const auto [b, c, d] = std::array{1 + channel, 1 + (channel + 1) % 3, 1 + (channel + 2) % 3};
      graphs[channel] = factors[channel] *
                            dot(three_vectors(e[0], p[0], e[b], p[b]), three_vectors(e[c], p[c], e[d], p[d])) /
                            (p[0] + p[b]).mass2() +
                        dot(e[0], e[c]) * dot(e[b], e[d]) - dot(e[0], e[d]) * dot(e[b], e[c]);
    }
    sum += std::norm(graphs[0] - graphs[1]) + std::norm(graphs[1] - graphs[2]) + std::norm(graphs[2] - graphs[0]);
  }
  return sum;
}

/// Changes the terms of a QCD subprocess. Invariants are in units of s, and additions in those of the QCD formulas.
class JetChange {
 public:
  JetChange(const Kinematics& k, const FlavourPair& pair, const Model& model, Terms& terms)
      : k_(k),
        model_(model),
        a_(pair.first),
        b_(pair.second),
        terms_(terms),
        t_(-0.5 * (1 - k.cos_theta)),
        u_(-1 - t_) {}

  void by_contact(int code, const CompositenessConfig& config) {
    if (!is_composite(config, a_) || !is_composite(config, b_)) return;
    const double contact = config.sign * k_.s / (k_.alpha_s * square(config.scale));
    if (code == 11 && a_ == b_) {
      add(terms_[0], 4.0 / 9 * contact / t_ + 2.0 / 3 * square(contact));
      add(terms_[1], 4.0 / 9 * contact / u_ + 2.0 / 3 * square(contact));
    } else if (code == 11) {
      add(terms_[0], a_ == -b_ ? u_ * u_ * (8.0 / 9 * contact / t_ + 5.0 / 3 * square(contact))
                               : square(contact * (a_ * b_ > 0 ? 1 : u_)));
    }
    for (Term& term : terms_) {
      const int quark = term.products[0];
      if (code == 12 && term.weight > 0 && is_composite(config, quark))
        add(term, u_ * u_ * contact * (contact + (quark == a_ ? 8.0 / 9 : 0)));
    }
  }

  void by_mixed_gluon(int code, const MixedGluon& gluon) {
    if (code == 11 || code == 68) {
      code == 11 ? quark_scattering(gluon) : gluon_scattering(gluon);
      return;
    }
    const MixedGluon::Ratio ratio = gluon.at(k_.s * (code == 28 ? t_ : 1));
    for (Term& term : terms_) {
      const int quark = term.products[0];
      if (code == 12 || code == 81) {
        term.weight *= std::norm(ratio.between(a_, quark));
      } else if (code == 28) {
        add(term, -u_ / (t_ * t_) * std::norm(ratio.between(pdg::gluon, pdg::gluon) - 1.0));
      } else if (code == 13) {
        add(term, 4.0 / 3 * t_ * u_ * std::norm(ratio.between(a_, pdg::gluon) - 1.0));
      } else if (term.weight > 0) {
        const double beta = code == 82 ? k_.beta : clamped_sqrt(1 - 4 * square(model_.particles.mass(quark)) / k_.s);
        const PairInvariants massive(k_.cos_theta, beta);
        add(term, 3.0 / 8 * beta * massive.t * massive.u * model_.resonances.open_share(quark, -quark) *
                      std::norm(ratio.between(quark, pdg::gluon) - 1.0));
      }
    }
  }

 private:
  void add(Term& term, double change) const { term.weight += pi * square(k_.alpha_s) / (2 * k_.s) * change; }
  [[nodiscard]] Complex ratio(const MixedGluon& gluon, double invariant) const {
    return gluon.at(k_.s * invariant).between(a_, b_);
  }

  void quark_scattering(const MixedGluon& gluon) {
    const Complex in_t = ratio(gluon, t_);
    const auto exchange = [](double t, double u, Complex factor) {
      return 4.0 / 9 * (1 + u * u) / (t * t) * (std::norm(factor) - 1);
    };
    if (a_ != b_) {
      const double both = a_ == -b_ ? (in_t * std::conj(ratio(gluon, 1))).real() - 1 : 0;
      add(terms_[0], exchange(t_, u_, in_t) - 8.0 / 27 * u_ * u_ / t_ * both);
      return;
    }
    const Complex in_u = ratio(gluon, u_);
    const double both = 4.0 / 27 / (t_ * u_) * ((in_t * std::conj(in_u)).real() - 1);
    add(terms_[0], 0.5 * (exchange(t_, u_, in_t) - both));
    add(terms_[1], 0.5 * (exchange(u_, t_, in_u) - both));
  }

  /// The colour flows keep their shares.
  void gluon_scattering(const MixedGluon& gluon) {
    const double factor = four_gluons(k_.cos_theta, {ratio(gluon, 1), ratio(gluon, t_), ratio(gluon, u_)}) /
                          four_gluons(k_.cos_theta, {1, 1, 1});
    for (Term& term : terms_) term.weight *= factor;
  }

  const Kinematics& k_;
  const Model& model_;
  int a_;
  int b_;
  Terms& terms_;
  double t_;
  double u_;
};

Subprocess changed_jets(const ProcessContext& context, int code) {
  Subprocess subprocess = std::ranges::find(process_library(), code, &ListedProcess::code)->make(context);
  const CompositenessConfig& config = context.config.compositeness;
  const bool is_mixed = config.contact == Contact::topcolor;
  if (!is_mixed && config.contact != Contact::left_light && config.contact != Contact::left_all) return subprocess;

  const auto kind = [&](int id) { return is_mixed ? pdg::unsigned_id(id) == pdg::bottom : is_composite(config, id); };
  std::vector<FlavourPairs> incoming;
  for (const FlavourPairs& group : subprocess.incoming) {
    const auto key = [&](const FlavourPair& pair) {
      return std::tuple(kind(pair.first), kind(pair.second), code == 12 && !is_mixed ? pair.first : 0);
    };
    std::ranges::copy(grouped(group, key), std::back_inserter(incoming));
  }
  subprocess.incoming = incoming;
  const MixedGluon gluon(context.config, context.model);
  if (is_mixed && code != 11 && code != 28) subprocess.layout.peaks = gluon.peaks();
  subprocess.terms = [=, &model = context.model, plain = subprocess.terms](const Kinematics& k,
                                                                           const FlavourPair& pair) {
    Terms terms = plain(k, pair);
    JetChange change(k, pair, model, terms);
    is_mixed ? change.by_mixed_gluon(code, gluon) : change.by_contact(code, config);
    return terms;
  };
  return subprocess;
}

}  // namespace

void list_topcolor(ProcessList& list) {
  constexpr std::array codes{11, 12, 13, 28, 53, 68, 81, 82};
  constexpr std::array names{"q q -> q q",    "q qbar -> q' qbar'", "q qbar -> g g",    "q g -> q g",
                             "g g -> q qbar", "g g -> g g",         "q qbar -> Q Qbar", "g g -> Q Qbar"};
  for (int i = 0; i < std::ssize(codes); ++i) {
    list.push_back({381 + i, names[i] + std::string(i < 2 ? ", with contact terms or colorons" : ", with colorons"),
                    [code = codes[i]](const ProcessContext& context) { return changed_jets(context, code); }});
  }
}

}  // namespace dodona
