#pragma once

#include <functional>

#include "dodona/core/failure.hpp"
#include "engines.hpp"

/// Work on the lines that a host has put into /PYJETS/. If a step fails, they stay as they were.
namespace dodona::legacy {

using Step = std::function<Failure(const Stages&, Record&, Workspace&)>;

/// How the partons that a step leaves are listed.
enum class Partons : std::uint8_t { pointing, ordered };

/// A step may give the colours itself, and the shower of one parton does not conserve momentum.
enum class Input : std::uint8_t { coloured, colourless, lone_shower };

/// Tries a step on the lines, and appends what it makes.
void work_on_lines(const Stages& stages, const Step& step, Partons partons, Input input = Input::coloured);

/// All that PYEXEC does to a record with its colours.
Failure hadronize_all(const Stages& stages, Record& record, Workspace& workspace);

}  // namespace dodona::legacy
