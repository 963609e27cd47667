#include "bindings.hpp"

PYBIND11_MODULE(_core, module) {
  using namespace dodona::python;
  module.attr("version") = dodona::version();
  py::register_exception<dodona::Error>(module, "Error");
  bind_event(module);
  bind_hooks(module);
  bind_generator(module);
  bind_hadronizer(module);
  bind_analysis(module);
}
