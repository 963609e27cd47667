// The generators of e+e- annihilation, and the interfaces for those of a host (manual 6.3, 9.10).
#include <fmt/format.h>

#include "dodona/generator/fermion_showers.hpp"
#include "event_lines.hpp"
#include "host_hooks.hpp"
#include "host_record.hpp"
#include "messages.hpp"
#include "random.hpp"

namespace dodona::legacy {
namespace {

std::shared_ptr<Engine> engine_of(const std::string& source, int flavour, double energy) {
  static Recent<Engine> recent;
  const Assignments further{{"source", source},
                            {source + ".flavour", std::to_string(flavour)},
                            {"beams.cm_energy", fmt::format("{}", energy)},
                            {"MSTP(111)", "1"},
                            {"MSTP(143)", "0"}};
  auto engine = recent.get(further, Scope::all, [](const Settings& settings) {
    return std::make_shared<Engine>(Generator(settings, host_hooks(settings.config())));
  });
  if (source != "onium") parj(148) = 1e-3 * engine->generator.info().cross_section.value;
  return engine;
}

void annihilate(const char* routine, const std::string& source, int flavour, double energy) {
  guarded(routine, [&] {
    static Event event;
    pyjets_.n = mstu(24) = 0;
    engine_of(source, flavour, energy)->worker.generate(draw_stream(), event);
    write_annihilation(event);
    const Record& hard = event.hard_process;
    mstu(161) = hard[hard[hard[0].daughters.last - 1].daughters.first].id;
    mstu(162) = source == "onium" ? 0 : -mstu(161);
    paru(21) = energy;
  });
}

/// `shower` takes the fermions or partons of the record.
template <class Shower>
void complete_fermions(const char* routine, int radiates, int decays_taus, int is_in_pyjets, const Shower& shower) {
  guarded(routine, [&] {
    constexpr int to_hepevt = 1;
    constexpr int to_pyjets = 2;
    if (is_in_pyjets == 0) pyhepc_(&to_pyjets);
    mstu(24) = 0;
    Assignments further{{"MSTJ(41)", std::to_string((mstj(41) > 10 ? 10 : 0) + (radiates == 1 ? 2 : 1))}};
    if (decays_taus == 0) further.emplace_back("MDCY(C15,1)", "0");
    const auto step = [&](const Stages& stages, Record& record, Workspace& workspace) {
      shower(stages, record, workspace);
      return hadronize_all(stages, record, workspace);
    };
    work_on_lines(*current_stages(further), step, Partons::ordered, Input::colourless);
    if (is_in_pyjets == 0) pyhepc_(&to_hepevt);
  });
}

}  // namespace
}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void pyeevt_(const int* kfl, const double* ecm) { annihilate("PYEEVT", "ee_continuum", *kfl, *ecm); }
void pyonia_(const int* kfl, const double* ecm) { annihilate("PYONIA", "onium", *kfl, *ecm); }

void pyxtee_(const int* kfl, const double* ecm, double* xtot) {
  *xtot = guarded("PYXTEE",
                  [&] { return 1e-3 * engine_of("ee_continuum", *kfl, *ecm)->generator.info().cross_section.value; });
}

void py2frm_(const int* irad, const int* itau, const int* icom) {
  complete_fermions("PY2FRM", *irad, *itau, *icom, shower_two_fermions);
}

void py4frm_(const double* atotsq, const double* a1sq, const double* a2sq, const int* istrat, const int* irad,
             const int* itau, const int* icom) {
  complete_fermions("PY4FRM", *irad, *itau, *icom, [&](const Stages& stages, Record& record, Workspace& workspace) {
    if (*istrat < 0 || *istrat > 2) refuse_option(*istrat);
    const FourFermionAmplitudes amplitudes{*atotsq, *a1sq, *a2sq,
                                           static_cast<FourFermionAmplitudes::Interference>(*istrat)};
    msti(32) = mint(32) = shower_four_fermions(stages, amplitudes, record, workspace) ? 1 : 0;
  });
}

void py6frm_(const double* p12, const double* p13, const double* p21, const double* p23, const double* p31,
             const double* p32, const double* ptop, const int* irad, const int* itau, const int* icom) {
  complete_fermions("PY6FRM", *irad, *itau, *icom, [&](const Stages& stages, Record& record, Workspace& workspace) {
    shower_six_fermions(stages, {{*p12, *p13, *p21, *p23, *p31, *p32}, *ptop}, record, workspace);
  });
}

void py4jet_(const double* pmax, const int* irad, const int* icom) {
  complete_fermions("PY4JET", *irad, 1, *icom, [&](const Stages& stages, Record& record, Workspace& workspace) {
    shower_four_partons(stages, *pmax, record, workspace);
  });
}
