#pragma once

#include <string>
#include <string_view>

#include "dodona/core/event.hpp"
#include "dodona/core/run_info.hpp"

namespace dodona {

/// Formats events as HepMC3 ASCII, in GeV and mm (docs/output.md).
class Hepmc3Writer {
 public:
  static constexpr std::string_view footer = "HepMC::Asciiv3-END_EVENT_LISTING\n";

  explicit Hepmc3Writer(const RunInfo& info) : info_(info) {}

  [[nodiscard]] std::string header() const;
  void append(const Event& event, std::string& text) const;

 private:
  void append_attributes(const Event& event, std::string& text) const;

  const RunInfo& info_;
};

}  // namespace dodona
