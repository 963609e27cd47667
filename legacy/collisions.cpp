// PYINIT, PYEVNT and their relatives.
#include <fmt/format.h>

#include "block_settings.hpp"
#include "collision_run.hpp"
#include "dodona/model/new_physics.hpp"
#include "dodona/settings/text.hpp"
#include "les_houches_blocks.hpp"
#include "les_houches_units.hpp"
#include "messages.hpp"
#include "particle_files.hpp"
#include "units.hpp"

namespace dodona::legacy {
namespace {

using Frame = CollisionRun::Frame;

std::unique_ptr<CollisionRun>& stored_run() {
  static std::unique_ptr<CollisionRun> run;
  return run;
}

Frame frame_of(std::string_view name) {
  const std::string plain = lower_case(name);
  for (int number = 0; const std::string_view known : {"non", "cms", "fix", "3mo", "4mo", "5mo"}) {
    if (plain.starts_with(known)) return static_cast<Frame>(number);
    ++number;
  }
  if (plain.starts_with("use")) return Frame::user;
  throw Error(fmt::format("the frame '{}' is none of CMS, FIXT, 3MOM, 4MOM, 5MOM, USER and NONE", name));
}

/// The widths and the coupling that the host may look at.
void write_model() {
  const std::shared_ptr<const Stages> stages = current_stages();
  write_widths(stages->model);
  write_sparticles(stages->model);
  if (pymssm_.imss[23] != 0) write_text(pymssm_.imss[23], slha_spectrum_text(stages->model));
  mstu(111) = mstp(2);
  paru(112) = std::sqrt(stages->model.couplings.strong().lambda2(stages->config.couplings.lambda_flavours));
}

void initialize(Frame frame, std::string_view beam, std::string_view target, double win) {
  if (mstp(5) != 0) pytune_(&mstp(5));
  forget_input_unit();
  if (frame == Frame::user) upinit_();
  read_slha_units();
  for (int part = 1; part <= 5 && mstp(31) == 0; ++part)
    add_own_setting(fmt::format("SIGT(0,0,{})", part), fmt::format("{}", pyint7_.sigt[part][0][0]));
  if (mstu(24) != 0) throw Error("no run is set up, because of the error before");
  write_model();
  if (frame != Frame::none)
    stored_run() = std::make_unique<CollisionRun>(frame, std::string(beam), std::string(target), win);
}

/// A call that fails leaves no event, and the flags on which hosts end their loops.
template <class Action>
void make_event(const char* routine, const Action& action) {
  const bool has_run = guarded(routine, [&] {
    pyjets_.n = mstu(24) = 0;
    action(present_run());
    return true;
  });
  if (has_run) return;
  pyjets_.n = hepeup_.nup = 0;
  msti(51) = 1;
}

}  // namespace

CollisionRun& present_run() {
  if (!stored_run()) throw Error("no call of PYINIT has set up a run");
  return *stored_run();
}

}  // namespace dodona::legacy

using namespace dodona;
using namespace dodona::legacy;

void pyinit_(const char* frame, const char* beam, const char* target, const double* win, size_t frame_length,
             size_t beam_length, size_t target_length) {
  if (mstu(12) != 12345) pylogo_();
  mstu(23) = mstu(24) = mstu(27) = mstu(30) = 0;
  stored_run().reset();
  msti(53) = guarded("PYINIT",
                     [&] {
                       initialize(frame_of(fortran_text(frame, frame_length)), fortran_text(beam, beam_length),
                                  fortran_text(target, target_length), *win);
                       return true;
                     })
                 ? 0
                 : 1;
}

void pyevnt_() {
  make_event("PYEVNT", [](CollisionRun& run) { run.generate(Depth::full); });
}

void pyevnw_() {
  make_event("PYEVNW", [](CollisionRun& run) { run.generate(Depth::full, true); });
}

void pyupev_() {
  make_event("PYUPEV", [](CollisionRun& run) {
    run.count_hard_processes_alone();
    if (!run.generate(Depth::hard_process)) return;
    write_event_block(run.event(), run.info());
    if (mstp(162) > 0 && run.info().strategy == 0) write_event_to_unit(run.event(), run.info());
  });
}

void pyupin_() {
  guarded("PYUPIN", [] {
    present_run().count_hard_processes_alone();
    RunInfo info = present_run().info();
    const Summary summary = present_run().summary();
    for (std::size_t i = 0; i < info.processes.size(); ++i)
      info.processes[i].cross_section = summary.processes[i].cross_section;
    write_run_block(info);
    if (mstp(161) > 0) write_run_to_unit(info);
  });
}

void pyfram_(const int* iframe) {
  guarded("PYFRAM", [&] { present_run().change_frame(*iframe); });
}
