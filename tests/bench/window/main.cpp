// With an argument, only the group of that name is measured.
#include <cstdlib>
#include <iostream>

#include "tests/bench/window/rows.hpp"
#include "tests/support/scratch.hpp"

int main(int argc, char** argv) try {
    using namespace treeplane::bench;
    const treeplane::test::Scratch home;
    setenv("XDG_STATE_HOME", (home / "state").c_str(), 1);
    setenv("XDG_CONFIG_HOME", (home / "config").c_str(), 1);
    for (const auto& [name, measure] : {std::pair{"animation", &small_frames},
                                        {"frames", large_frames},
                                        {"start", start_and_idle},
                                        {"scripts", long_scripts}}) {
        if (argc < 2 || std::string_view(argv[1]) == name) measure();
    }
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
