// The command line, run within the test.
#pragma once

#include <sstream>

#include "app/cli/command_line.hpp"

namespace treeplane::test {

struct Ran {
    int status = 0;
    std::string out;
    std::string err;
};

inline Ran run_program(const std::vector<std::string>& arguments, const std::string& input = "") {
    std::istringstream in(input);
    std::ostringstream out;
    std::ostringstream err;
    const int status = run_command_line(arguments, in, out, err);
    return {status, out.str(), err.str()};
}

}  // namespace treeplane::test
