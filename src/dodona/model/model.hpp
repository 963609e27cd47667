#pragma once

#include "dodona/model/couplings.hpp"
#include "dodona/model/higgs_sector.hpp"
#include "dodona/model/resonances.hpp"
#include "dodona/particles/particle_table.hpp"

namespace dodona {

struct Spectrum;

/// The constant tables of a run, which all stages share.
struct Model {
  /// `pdf_lambda` is the four-flavour Lambda of the proton set.
  Model(const Config& config, double pdf_lambda)
      : particles(config.particle_edits, config.decays.mass_shape, config.susy),
        higgs(resolve_higgs_sector(config, particles)),
        couplings(config.couplings, pdf_lambda, particles),
        resonances(config, particles, couplings) {
    resonances.complete(config, *this);
  }
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;
  ~Model() = default;

  ParticleTable particles;
  TwoHiggsConfig higgs;
  Couplings couplings;
  Resonances resonances;
  std::shared_ptr<const Spectrum> superpartners;  ///< null without the MSSM
};

}  // namespace dodona
