#include <iostream>

#include "app/cli/command_line.hpp"

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return treeplane::run_command_line({argv + 1, argv + argc}, std::cin, std::cout, std::cerr);
}
