#include "dodona/generator/event_file.hpp"

#include <fmt/format.h>

#include "dodona/core/error.hpp"

namespace dodona {

EventFile::EventFile(std::filesystem::path path)
    : path_(std::move(path)), name_(path_ == "-" ? "standard input" : path_.string()) {
  if (path_.empty()) throw Error("source = lhef needs a file; add a line such as 'lhef.file = events.lhe.gz'");
  open();
  run_ = reader_->run();
  notes_ = reader_->notes();
}

void EventFile::open() {
  const auto file = std::make_shared<InputFile>(path_);
  reader_ = std::make_unique<LhefReader>([file](std::string& line) { return file->next_line(line); }, name_);
}

bool EventFile::read(std::int64_t number, ExternalEvent& event) {
  const std::scoped_lock lock(mutex_);
  if (number < reader_->position()) {
    if (std::error_code ignored; path_ == "-" || !is_regular_file(path_, ignored))
      throw Error(fmt::format("{}: event {} has gone by, and a pipe can be read only once", name_, number));
    open();
  }
  while (reader_->next(event)) {
    if (event.number == number) return true;
  }
  return false;
}

}  // namespace dodona
