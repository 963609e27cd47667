#pragma once

// The public interface of Dodona; docs/library.md describes it. All other headers are internal.
#include "dodona/analysis/event_shapes.hpp"
#include "dodona/analysis/frames.hpp"
#include "dodona/analysis/histogram.hpp"
#include "dodona/analysis/jets.hpp"
#include "dodona/analysis/particles.hpp"
#include "dodona/analysis/statistics.hpp"
#include "dodona/core/error.hpp"
#include "dodona/core/event.hpp"
#include "dodona/core/external.hpp"
#include "dodona/core/hooks.hpp"
#include "dodona/generator/generator.hpp"
#include "dodona/generator/hadronizer.hpp"
#include "dodona/generator/run.hpp"
#include "dodona/settings/settings.hpp"
