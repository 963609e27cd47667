// Momenta are arrays with the rows px, py, pz, E.
#include "bindings.hpp"

namespace dodona::python {
namespace {

using Reals = py::array_t<double, py::array::c_style | py::array::forcecast>;

std::vector<Vec4> momenta_in(const Reals& array) {
  if (array.ndim() != 2 || array.shape(1) != 4) throw Error("momenta need the shape (n, 4), as px, py, pz and E");
  if (!std::all_of(array.data(), array.data() + array.size(), [](double x) { return std::isfinite(x); }))
    throw Error("a momentum is not a finite number");
  std::vector<Vec4> momenta(array.shape(0));
  for (py::ssize_t i = 0; i < array.shape(0); ++i)
    momenta[i] = {array.at(i, 0), array.at(i, 1), array.at(i, 2), array.at(i, 3)};
  return momenta;
}

Reals as_rows(const std::vector<Vec4>& momenta) {
  Reals array({std::ssize(momenta), std::ptrdiff_t{4}});
  for (double* out = array.mutable_data(); const Vec4& p : momenta)
    out = std::ranges::copy(std::array{p.x, p.y, p.z, p.e}, out).out;
  return array;
}

/// The matrix that multiplies rows of momenta from the right.
Reals as_matrix(const Lorentz& map) {
  return as_rows({map * Vec4{1, 0, 0, 0}, map * Vec4{0, 1, 0, 0}, map * Vec4{0, 0, 1, 0}, map * Vec4{0, 0, 0, 1}});
}

JetMeasure measure_named(const std::string& name) {
  if (name == "durham") return JetMeasure::durham;
  if (name == "jade") return JetMeasure::jade;
  if (name == "luclus") return JetMeasure::luclus;
  if (name == "luclus_binary") return JetMeasure::luclus_binary;
  throw Error("the measure is durham, jade, luclus or luclus_binary, not " + name);
}

void bind_shapes(py::module_& module) {
  py::class_<Sphericity>(module, "Sphericity")
      .def_readonly("eigenvalues", &Sphericity::eigenvalues)
      .def_readonly("axes", &Sphericity::axes)
      .def_property_readonly("sphericity", &Sphericity::sphericity)
      .def_property_readonly("aplanarity", &Sphericity::aplanarity)
      .def_property_readonly("c", &Sphericity::c)
      .def_property_readonly("d", &Sphericity::d);
  py::class_<Thrust>(module, "Thrust")
      .def_readonly("thrust", &Thrust::thrust)
      .def_readonly("major", &Thrust::major)
      .def_readonly("minor", &Thrust::minor)
      .def_readonly("axes", &Thrust::axes)
      .def_property_readonly("oblateness", &Thrust::oblateness);
  module.def(
      "sphericity", [](const Reals& momenta, double power) { return sphericity(momenta_in(momenta), power); },
      "momenta"_a, "power"_a = 2);
  module.def("thrust", [](const Reals& momenta) { return thrust(momenta_in(momenta)); }, "momenta"_a);
  module.def("fox_wolfram", [](const Reals& momenta) { return fox_wolfram(momenta_in(momenta)); }, "momenta"_a);
  module.def(
      "jet_masses",
      [](const Reals& momenta) {
        const JetMasses masses = jet_masses(momenta_in(momenta));
        return std::pair(masses.heavy, masses.light);
      },
      "momenta"_a);
}

void bind_jets(py::module_& module) {
  py::class_<Jet>(module, "Jet").def_readonly("p", &Jet::p).def_readonly("members", &Jet::members);
  module.def(
      "cluster_jets",
      [](const Reals& momenta, const std::string& measure, double resolution, int fewest) {
        return cluster_jets(momenta_in(momenta), measure_named(measure), resolution, fewest);
      },
      "momenta"_a, "measure"_a, "resolution"_a, "fewest"_a = 1);
  const CellFinder usual;
  module.def(
      "cell_jets",
      [](const Reals& momenta, double eta_max, int eta_cells, int phi_cells, double radius, double seed_et,
         double jet_et, double cell_et, const std::function<double(double, double)>& response) {
        return cell_jets(momenta_in(momenta),
                         {eta_max, eta_cells, phi_cells, radius, seed_et, jet_et, cell_et, response});
      },
      "momenta"_a, py::kw_only(), "eta_max"_a = usual.eta_max, "eta_cells"_a = usual.eta_cells,
      "phi_cells"_a = usual.phi_cells, "radius"_a = usual.radius, "seed_et"_a = usual.seed_et,
      "jet_et"_a = usual.jet_et, "cell_et"_a = usual.cell_et, "response"_a = py::none());
}

Reals energy_correlation(const Reals& momenta, int bins) {
  Histogram histogram(bins, 0, std::numbers::pi);
  fill_energy_correlation(histogram, momenta_in(momenta));
  Reals values(bins);
  for (int bin = 0; bin < bins; ++bin) values.mutable_at(bin) = histogram.value(bin);
  return values;
}

}  // namespace

void bind_analysis(py::module_& module) {
  bind_shapes(module);
  bind_jets(module);
  module.def(
      "final_momenta",
      [](const Record& record, const std::function<bool(const Particle&)>& passes) {
        return as_rows(passes ? final_momenta(record, passes) : final_momenta(record));
      },
      "record"_a, "passes"_a = py::none());
  module.def(
      "hadronic_frame", [](const Event& event, int side) { return as_matrix(hadronic_frame(event, side)); }, "event"_a,
      "side"_a = 0);
  module.def(
      "breit_frame", [](const Event& event, int side) { return as_matrix(breit_frame(event, side)); }, "event"_a,
      "side"_a = 0);
  module.def("energy_correlation", &energy_correlation, "momenta"_a, "bins"_a);
  module.def(
      "factorial_moments",
      [](const Reals& momenta, double y_max, int y_bins, int phi_bins) {
        return factorial_moments(momenta_in(momenta), y_max, y_bins, phi_bins);
      },
      "momenta"_a, "y_max"_a, "y_bins"_a, "phi_bins"_a);
  module.def("parton_multiplicity", &parton_multiplicity, "record"_a);
}

}  // namespace dodona::python
