// A small k-d tree as a student might write it, in which mistakes can be planted. It shares no code with
// core.
#pragma once

#include <string>

#include "core/trial/subject.hpp"

namespace treeplane::test {

/// `quirks` are words with spaces between. student.cpp says what each does.
trial::Subject student(const std::string& quirks);

}  // namespace treeplane::test
