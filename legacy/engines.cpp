#include "engines.hpp"

#include "host_hooks.hpp"
#include "random.hpp"

namespace dodona::legacy {

std::shared_ptr<const Stages> current_stages(const Assignments& further, Scope scope) {
  static Recent<const Stages> recent;
  return recent.get(further, scope, [](const Settings& settings) {
    Config config = settings.config();
    config.source = Source::gun;
    config.needs_all_resonances = true;
    return std::make_shared<const Stages>(config, host_hooks(config));
  });
}

Workspace& last_workspace() {
  static const auto workspace = std::make_unique<Workspace>();
  return *workspace;
}

Workspace& seeded_workspace() {
  last_workspace().rng.reset(0, draw_stream());
  return last_workspace();
}

}  // namespace dodona::legacy
