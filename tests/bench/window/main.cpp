// The argument, if there is one, is `all` or part of a row's name.
#include <cstdlib>
#include <iostream>

#include "tests/bench/window/rows.hpp"
#include "tests/support/scratch.hpp"

int main(int argc, char** argv) try {
    using namespace treeplane::bench;
    const treeplane::test::Scratch home;
    setenv("XDG_STATE_HOME", (home / "state").c_str(), 1);
    setenv("XDG_CONFIG_HOME", (home / "config").c_str(), 1);
    const Filter filter{argc > 1 ? argv[1] : ""};
    for (const auto measure : {small_frames, large_frames, start_and_idle, long_scripts}) measure(filter);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
