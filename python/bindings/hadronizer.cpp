#include "bindings.hpp"

namespace dodona::python {
namespace {

class NoOutcome : public Error {
 public:
  using Error::Error;
};

void raise_if_failed(Failure failure) {
  if (failed(failure)) throw NoOutcome(std::string(describe(failure)));
}

/// From a range of Python, or all entries for None.
IndexRange entries_of(const Record& record, const std::optional<std::vector<int>>& indices) {
  if (!indices) return {0, record.size()};
  const auto has_gap = [](int index, int next) { return next - 1 != index; };
  if (indices->empty() || indices->front() < 0 || indices->back() >= record.size() ||
      std::ranges::adjacent_find(*indices, has_gap) != indices->end())
    throw Error("the partons must be entries of the record that stand side by side");
  return {indices->front(), indices->back() + 1};
}

}  // namespace

void bind_hadronizer(py::module_& module) {
  using Indices = std::optional<std::vector<int>>;
  py::register_exception<NoOutcome>(module, "NoOutcome", module.attr("Error"));
  py::class_<Hadronizer>(module, "Hadronizer")
      .def(py::init<const Settings&, std::function<double()>, Hooks>())
      .def("add", &Hadronizer::add, "record"_a, "id"_a, "px"_a, "py"_a, "pz"_a)
      .def(
          "connect",
          [](const Hadronizer& self, Record& record, const Indices& partons) {
            self.connect(record, entries_of(record, partons));
          },
          "record"_a, "partons"_a = py::none())
      .def(
          "shower",
          [](Hadronizer& self, Record& record, const Indices& partons, double largest_mass) {
            self.shower(record, entries_of(record, partons), largest_mass);
          },
          "record"_a, "partons"_a = py::none(), "largest_mass"_a = HUGE_VAL)
      .def(
          "fragment", [](Hadronizer& self, Record& record) { raise_if_failed(self.fragment(record)); }, "record"_a)
      .def(
          "decay", [](Hadronizer& self, Record& record, int index) { raise_if_failed(self.decay(record, index)); },
          "record"_a, "index"_a)
      .def("hadronize", [](Hadronizer& self, Record& record) { raise_if_failed(self.hadronize(record)); }, "record"_a);
}

}  // namespace dodona::python
