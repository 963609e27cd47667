#include "dodona/model/model.hpp"
#include "dodona/core/units.hpp"
#include "support.hpp"

namespace dodona {
namespace {

// Reference values are those of PYTHIA 6.4.28.
constexpr double cteq5l_lambda = 0.192;

TEST(Couplings, RunAsInTheReference) {
  const Model first(Settings().config(), cteq5l_lambda);
  const Model second(settings_of("MSTP(2)=2").config(), cteq5l_lambda);
  struct Row {
    double q2, first_order, second_order, alpha_em;
  };
  for (const Row& row :
       {Row{1, 0.46605, 0.34808, 0.0074193}, {10, 0.26913, 0.20794, 0.0074815}, {15625, 0.12126, 0.10400, 0.0077912}}) {
    EXPECT_NEAR(first.couplings.alpha_s(row.q2), row.first_order, 2e-5);
    EXPECT_NEAR(second.couplings.alpha_s(row.q2), row.second_order, 2e-5);
    EXPECT_NEAR(first.couplings.alpha_em(row.q2), row.alpha_em, 2e-7);
  }
}

TEST(Resonances, HaveTheReferenceWidths) {
  const Model model(Settings().config(), cteq5l_lambda);
  EXPECT_NEAR(model.resonances.nominal_width(pdg::top), 1.39816, 1e-3);
  EXPECT_NEAR(model.resonances.nominal_width(pdg::z_boson), 2.47813, 1e-3);
  EXPECT_NEAR(model.resonances.nominal_width(pdg::w_boson), 2.07115, 1e-3);
}

TEST(Resonances, ClosedChannelsKeepTheWidthAndLowerTheOpenShare) {
  const Model model(settings_of("24:alloff; 24:onifany 11").config(), cteq5l_lambda);
  EXPECT_NEAR(model.resonances.nominal_width(pdg::w_boson), 2.07115, 1e-3);
  const double to_electron = 1 / (3 + 2 * 3 * (1 + model.couplings.alpha_s(square(80.45)) / pi));
  EXPECT_NEAR(model.resonances.open_share(pdg::w_boson).alone(), to_electron, 2e-4);
  EXPECT_NEAR(model.resonances.open_share(-pdg::top).alone(), to_electron, 2e-4);
}

}  // namespace
}  // namespace dodona
