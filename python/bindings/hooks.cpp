#include "bindings.hpp"

namespace dodona::python {
namespace {

/// A `DecayRequest` that stays safe if Python keeps it.
struct KeptRequest {
  Record record;
  int index;
  int mother;
  const std::function<double()>* uniform;  ///< null once the hook has returned
};

using PythonDecayer = std::function<std::optional<std::vector<Particle>>(std::shared_ptr<KeptRequest>)>;

std::vector<Particle> decay_in_python(const PythonDecayer& decayer, const DecayRequest& request) {
  const auto kept =
      std::make_shared<KeptRequest>(KeptRequest{request.record, request.index, request.mother, &request.uniform});
  const auto expire = [](KeptRequest* ended) { ended->uniform = nullptr; };
  const std::unique_ptr<KeptRequest, decltype(expire)> until_return(kept.get(), expire);
  return decayer(kept).value_or(std::vector<Particle>());
}

Hooks make_hooks(const PythonDecayer& decayer, const decltype(Hooks::cut)& cut, const decltype(Hooks::weight)& weight,
                 const decltype(Hooks::veto)& veto) {
  Hooks hooks{.cut = cut, .weight = weight, .veto = veto};
  if (decayer) hooks.decay = [decayer](const DecayRequest& request) { return decay_in_python(decayer, request); };
  return hooks;
}

}  // namespace

void bind_hooks(py::module_& module) {
  py::class_<KeptRequest, std::shared_ptr<KeptRequest>>(module, "DecayRequest")
      .def_readonly("record", &KeptRequest::record)
      .def_readonly("index", &KeptRequest::index)
      .def_readonly("mother", &KeptRequest::mother)
      .def("uniform", [](const KeptRequest& request) {
        if (request.uniform == nullptr) throw Error("the random numbers of a decay last only while its hook runs");
        return (*request.uniform)();
      });
  py::class_<Hooks>(module, "Hooks")
      .def(py::init(&make_hooks), py::kw_only(), "decay"_a = py::none(), "cut"_a = py::none(), "weight"_a = py::none(),
           "veto"_a = py::none());
}

}  // namespace dodona::python
