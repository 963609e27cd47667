#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dodona/core/external.hpp"
#include "dodona/io/tagged_text.hpp"

namespace dodona {

/// Reads a Les Houches event file of version 1 to 3 as a stream. Each `Error` names file, line and cause.
class LhefReader {
 public:
  static constexpr int most_particles = 10'000;

  /// Reads the header, and the first event for the names of its weights.
  LhefReader(LineSource lines, std::string name);

  [[nodiscard]] const ExternalRun& run() const { return run_; }
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }
  /// The number of the next event.
  [[nodiscard]] std::int64_t position() const { return position_; }

  /// False at the end of the file. Throws if that comes too early, and after any error again.
  bool next(ExternalEvent& event);

  /// The events may stand in another file than the header. No event of this one must have been used.
  void continue_in(LineSource lines, std::string name);

 private:
  void read_header();
  void read_init();
  void declare_weight();
  void read_ahead();
  void take_weight_names();
  std::string_view next_data(std::string_view what);
  bool find_event();
  void read_particles(ExternalEvent& event);
  void read_event_end(ExternalEvent& event);
  void add_weights(std::string_view numbers, const std::string& name);
  void order_weights(ExternalEvent& event) const;
  [[nodiscard]] std::string place() const;

  TaggedText text_;
  std::string name_;
  ExternalRun run_;
  std::vector<std::string> notes_;
  std::vector<std::string> declared_names_;
  /// Of the present event.
  std::vector<std::pair<std::string, double>> named_weights_;
  std::vector<double> listed_weights_;
  std::optional<ExternalEvent> first_;
  std::int64_t position_ = 0;
  bool has_ended_ = false;
  std::string error_;
};

}  // namespace dodona
