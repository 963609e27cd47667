#include <chrono>
#include <thread>

#include "bindings.hpp"
#include "columns.hpp"

namespace dodona::python {
namespace {

/// Runs without the lock of the interpreter. Ctrl-C ends the run in good order, and is then raised.
Summary run_unlocked(const Generator& generator, RunOptions options) {
  using Clock = std::chrono::steady_clock;
  std::atomic<bool> is_interrupted = false;
  options.stop = &is_interrupted;
  options.on_event = [&, collect = options.on_event, caller = std::this_thread::get_id(),
                      checked = Clock::now()](const Event& event) mutable {
    if (collect) collect(event);
    if (is_interrupted || std::this_thread::get_id() != caller ||
        Clock::now() - checked < std::chrono::milliseconds(100))
      return;
    const py::gil_scoped_acquire lock;
    is_interrupted = PyErr_CheckSignals() != 0;
    checked = Clock::now();
  };
  Summary summary;
  {
    const py::gil_scoped_release unlocked;
    summary = run(generator, options);
  }
  if (is_interrupted) throw py::error_already_set();
  return summary;
}

py::tuple generate_columns(const Generator& generator, std::int64_t count, std::int64_t first, int threads,
                           bool with_history) {
  Columns columns(generator, count, with_history);
  const Summary summary = run_unlocked(
      generator, {.events = count, .first_event = first, .threads = threads, .on_event = [&](const Event& event) {
                    columns.add(event);
                  }});
  return py::make_tuple(columns.take(), summary);
}

Summary write_events(const Generator& generator, const std::filesystem::path& path, std::int64_t count,
                     std::int64_t first, int threads, bool force, bool final_only) {
  if (path.empty()) throw Error("the event file needs a name");
  return run_unlocked(generator, {.events = count,
                                  .first_event = first,
                                  .threads = threads,
                                  .output = path,
                                  .format = format_of(path),
                                  .force = force,
                                  .final_only = final_only});
}

/// Makes events by number, one after the other.
class EventMaker {
 public:
  explicit EventMaker(const Generator& generator) : generator_(generator), worker_(generator) {}

  /// None beyond the end of `lhef.file`, and an empty event where its input gave none.
  std::optional<Event> operator()(std::int64_t number) {
    if (generator_.info().strategy == 0) {
      worker_.generate(number, event_);
    } else {
      if (!generator_.read(number, input_)) return {};
      worker_.complete(input_, event_);
    }
    return event_;
  }

 private:
  Generator generator_;
  Worker worker_;
  ExternalEvent input_;
  Event event_;
};

py::dict as_dictionary(const FailureCounts& counts) {
  const py::dict causes;
  for_each_cause(counts, [&](std::string_view cause, std::int64_t count) { causes[py::str(cause)] = count; });
  return causes;
}

void bind_totals(py::module_& module) {
  py::class_<CrossSection>(module, "CrossSection")
      .def_readonly("value", &CrossSection::value)
      .def_readonly("error", &CrossSection::error)
      .def("__repr__",
           [](CrossSection sigma) { return py::str("{:.5g} +- {:.2g} pb").format(sigma.value, sigma.error); });
  py::class_<ProcessInfo>(module, "ProcessInfo")
      .def_readonly("code", &ProcessInfo::code)
      .def_readonly("name", &ProcessInfo::name)
      .def_readonly("cross_section", &ProcessInfo::cross_section);
  py::class_<RunInfo>(module, "RunInfo")
      .def_readonly("seed", &RunInfo::seed)
      .def_readonly("settings", &RunInfo::settings)
      .def_readonly("beam_ids", &RunInfo::beam_ids)
      .def_readonly("beam_energies", &RunInfo::beam_energies)
      .def_readonly("processes", &RunInfo::processes)
      .def_readonly("cross_section", &RunInfo::cross_section)
      .def_readonly("notes", &RunInfo::notes)
      .def_readonly("weight_names", &RunInfo::weight_names);
  py::class_<Summary>(module, "Summary")
      .def_readonly("first_event", &Summary::first_event)
      .def_readonly("events", &Summary::events)
      .def_readonly("inputs", &Summary::inputs)
      .def_readonly("sum_of_weights", &Summary::sum_of_weights)
      .def_readonly("overweight_events", &Summary::overweight_events)
      .def_readonly("cross_section", &Summary::cross_section)
      .def_readonly("warnings", &Summary::warnings)
      .def_property_readonly("retried", [](const Summary& summary) { return as_dictionary(summary.retried); })
      .def_property_readonly("discarded", [](const Summary& summary) { return as_dictionary(summary.discarded); });
}

}  // namespace

void bind_generator(py::module_& module) {
  using Unlocked = py::call_guard<py::gil_scoped_release>;
  bind_totals(module);
  py::class_<Settings>(module, "Settings")
      .def(py::init<>())
      .def("set", py::overload_cast<std::string_view, std::string_view>(&Settings::set))
      .def_property_readonly("notes", &Settings::notes);
  module.def("read_card", &read_card);
  py::class_<Generator>(module, "Generator")
      .def(py::init([](const Settings& settings, const Hooks& hooks) {
        const py::gil_scoped_release unlocked;
        return Generator(settings, hooks);
      }))
      .def_property_readonly("info", &Generator::info)
      .def("particle_name", &Generator::particle_name)
      .def("particle_charge", &Generator::particle_charge)
      .def("event", &Generator::event, Unlocked())
      .def("generate", &generate_columns)
      .def("write", &write_events);
  py::class_<EventMaker>(module, "EventMaker")
      .def(py::init<const Generator&>())
      .def("__call__", &EventMaker::operator(), Unlocked());
}

}  // namespace dodona::python
