// The groups of rows that need the window, or the session behind it.
#pragma once

#include "tests/bench/table.hpp"

namespace treeplane::bench {

void small_frames(Filter filter);
void large_frames(Filter filter);
void start_and_idle(Filter filter);
void long_scripts(Filter filter);

}  // namespace treeplane::bench
