#include "dodona/io/lhef_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include <utility>
#include "dodona/core/error.hpp"
#include "dodona/settings/text.hpp"

// J. Alwall et al., Comput. Phys. Commun. 176 (2007) 300; version 3 is in arXiv:1405.1067.
namespace dodona {
namespace {

constexpr std::string_view is_cut_short = "the file is cut short; its complete events have been used";
constexpr int most_processes = 10'000;
constexpr std::size_t most_weights = 100'000;
constexpr std::size_t longest_comments = 16 << 20;

/// The numbers of one line.
class Numbers {
 public:
  Numbers(std::string_view text, std::string_view what) : text_(text), what_(what) {}

  [[nodiscard]] bool empty() const { return text_.find_first_not_of(" \t") == std::string_view::npos; }
  int integer() { return next<int>(parse_integer); }
  double real() { return next<double>(parse_fortran_real); }

 private:
  /// Fortran drops the E of an exponent with three digits.
  static double parse_fortran_real(std::string_view word) {
    const std::size_t sign = word.find_last_of("+-");
    if (sign == std::string_view::npos || sign == 0 || word.size() != sign + 4 || std::isalpha(word[sign - 1]) != 0)
      return parse_real(word);
    return parse_real(fmt::format("{}e{}", word.substr(0, sign), word.substr(sign)));
  }

  template <class T>
  T next(T (*parse_slowly)(std::string_view)) {
    if (empty()) throw Error(fmt::format("{} has too few numbers", what_));
    text_.remove_prefix(text_.find_first_not_of(" \t"));
    const std::string_view word = text_.substr(0, text_.find_first_of(" \t"));
    text_.remove_prefix(word.size());
    T value{};
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    return error == std::errc{} && end == word.data() + word.size() && std::isfinite(value) ? value
                                                                                            : parse_slowly(word);
  }

  std::string_view text_;
  std::string_view what_;
};

ExternalParticle particle_of(Numbers line) {
  return {line.integer(), line.integer(), {line.integer(), line.integer()},
          line.integer(), line.integer(), {line.real(), line.real(), line.real(), line.real()},
          line.real(),    line.real(),    line.real()};
}

}  // namespace

LhefReader::LhefReader(LineSource lines, std::string name) : text_(std::move(lines)), name_(std::move(name)) {
  try {
    read_header();
    read_init();
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", place(), error.what()));
  }
  read_ahead();
}

void LhefReader::continue_in(LineSource lines, std::string name) {
  text_ = TaggedText(std::move(lines));
  name_ = std::move(name);
  error_.clear();
  has_ended_ = false;
  read_ahead();
}

/// An error waits until its event is asked for.
void LhefReader::read_ahead() {
  first_.reset();
  position_ = 0;
  try {
    if (ExternalEvent event; next(event)) first_ = std::move(event);
  } catch (const Error& error) {
    error_ = error.what();
  }
  position_ = 0;
}

std::string LhefReader::place() const { return fmt::format("{}:{}", name_, text_.line()); }

void LhefReader::declare_weight() {
  if (text_.tag() != "weight" && text_.tag() != "weightinfo") return;
  if (declared_names_.size() == most_weights) throw Error("there are more than 100,000 weights");
  declared_names_.emplace_back(text_.attribute(text_.attribute("id").empty() ? "name" : "id"));
}

void LhefReader::read_header() {
  while (text_.next() && text_.tag() != "event") {
    if (text_.tag() == "init") return;
    if (text_.tag() == "dodona") run_.is_from_dodona = true;
    if (text_.tag() == "slha") run_.slha = text_.read_up_to("</slha");
    declare_weight();
  }
  throw Error("there is no <init> block, so this is no Les Houches event file");
}

/// The next line of numbers, from the present piece on.
std::string_view LhefReader::next_data(std::string_view what) {
  for (;;) {
    if (!text_.next()) throw Error(std::string(is_cut_short));
    if (!text_.tag().empty() && text_.tag() != "event" && text_.tag() != "init")
      throw Error(fmt::format("expected {}, but found <{}>", what, text_.tag().substr(0, 40)));
    if (!text_.text().empty() && !text_.text().starts_with('#')) return text_.text();
  }
}

void LhefReader::read_init() {
  text_.repeat();
  Numbers line(next_data("the beams"), "the line of the beams");
  run_.beam_ids = {line.integer(), line.integer()};
  run_.beam_energies = {line.real(), line.real()};
  const std::array distributions{line.integer(), line.integer(), line.integer(), line.integer()};
  run_.has_remnants = distributions[0] == -9 || distributions[1] == -9;
  run_.strategy = line.integer();
  for (int count = line.integer(); count > 0; --count) {
    if (count > most_processes) throw Error("there are more than 10,000 processes");
    Numbers process(next_data("a process"), "the line of a process");
    const CrossSection sigma{process.real(), process.real()};
    const double largest_weight = process.real();
    run_.processes.push_back({process.integer(), sigma, largest_weight});
  }
}

/// Any closing tag after the last event ends the file in good order, however it is spelt.
bool LhefReader::find_event() {
  while (text_.next()) {
    const std::string& tag = text_.tag();
    if (tag == "event") {
      has_ended_ = false;
      return true;
    }
    if (tag == "init") throw Error("a second file starts here; run each one alone");
    declare_weight();
    has_ended_ =
        has_ended_ || tag.starts_with("/les") || (position_ > 0 && tag.starts_with('/') && !tag.starts_with("/event"));
  }
  if (!has_ended_) throw Error(std::string(is_cut_short));
  return false;
}

void LhefReader::read_particles(ExternalEvent& event) {
  event.origin = place();
  text_.repeat();
  Numbers line(next_data("the first line of an event"), "the first line of the event");
  const int count = line.integer();
  if (count < 3 || count > most_particles)
    throw Error(fmt::format("the event has {} particles, and needs 3 to {}", count, most_particles));
  event.process = line.integer();
  for (double* value : {&event.weight, &event.scale, &event.alpha_em, &event.alpha_s}) *value = line.real();
  event.particles.resize(count);
  for (ExternalParticle& particle : event.particles)
    particle = particle_of({next_data("a particle"), "the line of a particle"});
}

/// Without a name, they are those of a <weights> block.
void LhefReader::add_weights(std::string_view numbers, const std::string& name) {
  for (Numbers line(numbers, "a weight"); !line.empty();) {
    if (name.empty()) listed_weights_.push_back(line.real());
    if (!name.empty()) named_weights_.emplace_back(name, line.real());
    if (listed_weights_.size() + named_weights_.size() > most_weights)
      throw Error("there are more than 100,000 weights");
  }
}

void LhefReader::read_event_end(ExternalEvent& event) {
  event.comments.clear();
  named_weights_.clear();
  listed_weights_.clear();
  std::string open_tag;
  std::string name;
  while (text_.next()) {
    const std::string& tag = text_.tag();
    if (tag == "/event" || tag == "event" || tag.starts_with("/les")) {
      text_.repeat();
      return;
    }
    if (!tag.empty()) {
      open_tag = tag;
      name = text_.attribute(tag == "wgt" ? "id" : "name");
    }
    if ((open_tag == "wgt" || open_tag == "weight" || open_tag == "weights") && !text_.text().starts_with('#')) {
      add_weights(text_.text(), name);
    } else if (!text_.text().empty()) {
      event.comments.append(text_.text()) += '\n';
      if (event.comments.size() > longest_comments) throw Error("the event has more than 16 MiB of comments");
    }
  }
  throw Error(std::string(is_cut_short));
}

/// The first event decides which weights the file has.
void LhefReader::take_weight_names() {
  run_.weight_names.clear();
  for (const auto& [name, _] : named_weights_) run_.weight_names.push_back(name);
  if (!named_weights_.empty()) {
    if (!listed_weights_.empty())
      notes_.push_back(name_ + ": beside its named weights, those of <weights> are dropped");
    return;
  }
  for (std::size_t i = 0; i < listed_weights_.size(); ++i) {
    const bool has_name = declared_names_.size() == listed_weights_.size() && !declared_names_[i].empty();
    run_.weight_names.push_back(has_name ? declared_names_[i] : std::to_string(i + 1));
  }
}

void LhefReader::order_weights(ExternalEvent& event) const {
  const std::vector<std::string>& names = run_.weight_names;
  event.named_weights = listed_weights_;
  if (!named_weights_.empty()) event.named_weights.assign(named_weights_.size(), 0);
  if (event.named_weights.size() != names.size())
    throw Error(fmt::format("the event has {} further weights, and the first one {}", event.named_weights.size(),
                            names.size()));
  for (std::size_t i = 0; i < named_weights_.size(); ++i) {
    const auto found = named_weights_[i].first == names[i]
                           ? named_weights_.begin() + static_cast<std::ptrdiff_t>(i)
                           : std::ranges::find(named_weights_, names[i], &std::pair<std::string, double>::first);
    if (found == named_weights_.end()) throw Error(fmt::format("the event lacks the weight '{}'", names[i]));
    event.named_weights[i] = found->second;
  }
}

bool LhefReader::next(ExternalEvent& event) {
  if (first_) {
    event = std::move(*first_);
    first_.reset();
    ++position_;
    return true;
  }
  if (!error_.empty()) throw Error(error_);
  try {
    if (!find_event()) return false;
    read_particles(event);
    read_event_end(event);
    if (position_ == 0) take_weight_names();
    order_weights(event);
  } catch (const Error& error) {
    error_ = fmt::format("{}: {}", place(), error.what());
    throw Error(error_);
  }
  event.number = position_++;
  return true;
}

}  // namespace dodona
