// A finding as a lesson, which opens at the first step where the program and the rules differ.
#pragma once

#include "core/trial/inquiry.hpp"

namespace treeplane::trial {

/// The text of a `.tp` file.
std::string lesson_text(const Finding& finding, const Plan& plan);

}  // namespace treeplane::trial
