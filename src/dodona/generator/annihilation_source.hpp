#pragma once

#include <optional>

#include "dodona/generator/event_source.hpp"
#include "dodona/process/annihilation/continuum.hpp"
#include "dodona/process/annihilation/onium.hpp"

namespace dodona {

/// `source = ee_continuum` and `onium`: an electron along +z on a positron, in their rest frame.
class AnnihilationSource final : public EventSource {
 public:
  explicit AnnihilationSource(const Stages& stages);

  void describe(RunInfo& info) const override;
  Failure make_hard_process(HardChoice& choice, Event& event, Workspace& workspace) const override;
  Failure make_parton_level(const HardChoice& choice, Event& event, Workspace& workspace) const override;
  [[nodiscard]] bool hadronizes() const override { return stages_.config.annihilation.hadronize == ContinuumEnd::on; }

 private:
  const Stages& stages_;
  double energy_;
  std::optional<Continuum> continuum_;
  std::optional<Onium> onium_;
};

}  // namespace dodona
