#pragma once

#include <pybind11/functional.h>
#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>
#include <pybind11/stl/filesystem.h>

#include "dodona/dodona.hpp"

/// The module dodona._core. python/dodona/_core.pyi has its types and its documentation.
namespace dodona::python {

namespace py = pybind11;
using namespace py::literals;

void bind_event(py::module_& module);
void bind_hooks(py::module_& module);
void bind_generator(py::module_& module);
void bind_hadronizer(py::module_& module);
void bind_analysis(py::module_& module);

}  // namespace dodona::python
