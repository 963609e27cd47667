#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "dodona/settings/config.hpp"

namespace dodona {

struct Declaration;

/// What to generate: the defaults of PYTHIA 6.4.28, changed by cards and calls. Bad input throws `Error`.
class Settings {
 public:
  Settings();

  /// One setting, by its readable or legacy name: `set("cuts.pt_hat_min", 100)`, `set("MSTP(81)", "0")`.
  void set(std::string_view key, std::string_view value);
  void set(std::string_view key, double value);

  /// Any lines of a card. `name` stands in error messages.
  void read(std::string_view text, std::string_view name = "settings");

  /// The value of a declared setting, as a card would give it.
  [[nodiscard]] std::string get(std::string_view key) const;

  /// Everything that was set, in order, as a card that gives these settings again.
  [[nodiscard]] const std::string& card() const { return card_; }

  /// Remarks on settings that were accepted but have no effect.
  [[nodiscard]] const std::vector<std::string>& notes() const { return notes_; }

  /// The values as the stages read them. The layout is internal and changes between releases.
  [[nodiscard]] const Config& config() const { return config_; }

 private:
  friend Settings read_card(const std::filesystem::path& path);

  void assign(std::string_view key, std::string_view value, const std::string& origin);
  [[nodiscard]] std::string with_file_included(std::string_view value, const Declaration& declaration) const;
  void assign_undeclared(const std::string& key, std::string_view value, const std::string& origin);

  Config config_;
  std::string card_;
  std::vector<std::string> notes_;
  std::filesystem::path folder_;  ///< of the card that is being read
};

/// Reads a card file, in UTF-8, UTF-16 or Latin-1.
Settings read_card(const std::filesystem::path& path);

}  // namespace dodona
