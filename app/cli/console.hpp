// What Windows needs of a program that is both a command and a window. Elsewhere these do next to nothing.
#pragma once

#include <string>
#include <vector>

namespace treeplane {

/// Makes the standard streams carry UTF-8, and returns the arguments after the program's name, in UTF-8.
std::vector<std::string> prepare_console(int argc, char** argv);

/// Closes a console that was opened only for this program, as by a double click.
void close_own_console();

/// Shows a message in a box of the system's, if there is no console left to show it.
void tell_without_console(const std::string& message);

}  // namespace treeplane
