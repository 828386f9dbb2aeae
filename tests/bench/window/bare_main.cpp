#include <iostream>

#include "tests/bench/window/bare.hpp"

int main() try { treeplane::bench::BareWindow().draw(); } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
