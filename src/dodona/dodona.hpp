#pragma once

// The public interface of Dodona; docs/library.md describes it. All other headers are internal.
#include "dodona/core/error.hpp"
#include "dodona/core/event.hpp"
#include "dodona/generator/generator.hpp"
#include "dodona/generator/run.hpp"
#include "dodona/settings/settings.hpp"
