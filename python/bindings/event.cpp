// Particles are immutable copies, since a record moves its entries when it grows.
#include "bindings.hpp"

namespace dodona::python {
namespace {

py::object as_range(IndexRange range) { return py::module_::import("builtins").attr("range")(range.first, range.last); }

int checked_index(const Record& record, int index) {
  if (index < -record.size() || index >= record.size()) throw py::index_error("the record has no such entry");
  return index < 0 ? index + record.size() : index;
}

void bind_vector(py::module_& module) {
  py::class_<Vec4>(module, "Vec4")
      .def(py::init<double, double, double, double>(), "x"_a = 0, "y"_a = 0, "z"_a = 0, "e"_a = 0)
      .def_readonly("x", &Vec4::x)
      .def_readonly("y", &Vec4::y)
      .def_readonly("z", &Vec4::z)
      .def_readonly("e", &Vec4::e)
      .def_property_readonly("pt", &Vec4::pt)
      .def_property_readonly("p", &Vec4::p)
      .def_property_readonly("mass", &Vec4::mass)
      .def_property_readonly("rapidity", &Vec4::rapidity)
      .def_property_readonly("eta", &Vec4::eta)
      .def_property_readonly("phi", &Vec4::phi)
      .def(
          "__add__", [](const Vec4& a, const Vec4& b) { return a + b; }, py::is_operator())
      .def(
          "__sub__", [](const Vec4& a, const Vec4& b) { return a - b; }, py::is_operator())
      .def(
          "__rmul__", [](const Vec4& p, double factor) { return factor * p; }, py::is_operator())
      .def(
          "__eq__", [](const Vec4& a, const Vec4& b) { return a == b; }, py::is_operator())
      .def("__repr__", [](const Vec4& p) { return py::str("Vec4({}, {}, {}, {})").format(p.x, p.y, p.z, p.e); });
}

void bind_particle(py::module_& module) {
  const auto make = [](int id, const Vec4& p, double mass, int colour, int anticolour, const Vec4& vertex) {
    return Particle{.id = id, .colour = colour, .anticolour = anticolour, .p = p, .mass = mass, .vertex = vertex};
  };
  py::class_<Particle>(module, "Particle")
      .def(py::init(make), "id"_a, "p"_a, "mass"_a, py::kw_only(), "colour"_a = 0, "anticolour"_a = 0,
           "vertex"_a = Vec4())
      .def_readonly("id", &Particle::id)
      .def_property_readonly("status", [](const Particle& particle) { return static_cast<int>(particle.status); })
      .def_property_readonly("is_final", &Particle::is_final)
      .def_property_readonly("mothers", [](const Particle& particle) { return as_range(particle.mothers); })
      .def_property_readonly("daughters", [](const Particle& particle) { return as_range(particle.daughters); })
      .def_readonly("colour", &Particle::colour)
      .def_readonly("anticolour", &Particle::anticolour)
      .def_readonly("p", &Particle::p)
      .def_readonly("mass", &Particle::mass)
      .def_readonly("vertex", &Particle::vertex)
      .def_readonly("lifetime", &Particle::lifetime)
      .def_readonly("spin", &Particle::spin)
      .def("__repr__", [](const Particle& particle) {
        return py::str("Particle({}, {}, {})").format(particle.id, particle.p, particle.mass);
      });
}

void bind_record(py::module_& module) {
  const auto append = [](Record& record, Particle particle) {
    particle.status = Status::final;
    particle.mothers = particle.daughters = {};
    return record.add(particle);
  };
  py::class_<Record>(module, "Record")
      .def(py::init<>())
      .def("__len__", &Record::size)
      .def("__getitem__", [](const Record& record, int index) { return record[checked_index(record, index)]; })
      .def("__iter__",
           [](const Record& record) { return py::iter(py::cast(std::vector(record.begin(), record.end()))); })
      .def(
          "__eq__", [](const Record& a, const Record& b) { return a == b; }, py::is_operator())
      .def("append", append, "particle"_a)
      .def("new_colour", &Record::new_colour)
      .def(
          "add_junction",
          [](Record& record, std::array<int, 3> colours, bool is_anti) {
            record.junctions().push_back({colours, is_anti});
          },
          "colours"_a, "is_anti"_a = false);
}

void bind_scattering(py::module_& module) {
  py::class_<HardScattering>(module, "HardScattering")
      .def_readonly("code", &HardScattering::code)
      .def_readonly("id", &HardScattering::id)
      .def_readonly("x", &HardScattering::x)
      .def_readonly("xf", &HardScattering::xf)
      .def_readonly("scale", &HardScattering::scale)
      .def_readonly("alpha_s", &HardScattering::alpha_s)
      .def_readonly("alpha_em", &HardScattering::alpha_em)
      .def_readonly("m_hat", &HardScattering::m_hat)
      .def_readonly("pt_hat", &HardScattering::pt_hat)
      .def_readonly("t_hat", &HardScattering::t_hat)
      .def_readonly("u_hat", &HardScattering::u_hat)
      .def_readonly("cos_theta_hat", &HardScattering::cos_theta_hat)
      .def_readonly("rapidity", &HardScattering::rapidity);
  py::class_<BosonExchange>(module, "BosonExchange")
      .def_property_readonly("photon_class",
                             [](const BosonExchange& exchange) {
                               return std::array{static_cast<int>(exchange.photon_class[0]),
                                                 static_cast<int>(exchange.photon_class[1])};
                             })
      .def_readonly("q2", &BosonExchange::q2)
      .def_readonly("x", &BosonExchange::x)
      .def_readonly("y", &BosonExchange::y)
      .def_readonly("w", &BosonExchange::w)
      .def_readonly("lepton", &BosonExchange::lepton);
}

}  // namespace

void bind_event(py::module_& module) {
  bind_vector(module);
  bind_particle(module);
  bind_record(module);
  bind_scattering(module);
  py::class_<Event>(module, "Event")
      .def_readonly("number", &Event::number)
      .def_readonly("weight", &Event::weight)
      .def_readonly("named_weights", &Event::named_weights)
      .def_readonly("particles", &Event::particles)
      .def_readonly("hard_process", &Event::hard_process)
      .def_readonly("hard", &Event::hard)
      .def_readonly("exchange", &Event::exchange)
      .def_readonly("interactions", &Event::interactions)
      .def("__eq__", [](const Event& a, const Event& b) { return a == b; }, py::is_operator());
}

}  // namespace dodona::python
