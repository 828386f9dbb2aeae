// The groups of rows that need the window, or the session behind it.
#pragma once

namespace treeplane::bench {

void small_frames();
void large_frames();
void start_and_idle();
void long_scripts();

}  // namespace treeplane::bench
