#include <iostream>

#include "app/cli/command_line.hpp"
#include "app/cli/console.hpp"

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return treeplane::run_command_line(treeplane::prepare_console(argc, argv), std::cin, std::cout,
                                       std::cerr);
}
