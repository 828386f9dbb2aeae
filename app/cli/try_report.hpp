// What `treeplane try` prints. Nothing in it depends on the clock.
#pragma once

#include <string>

#include "core/trial/inquiry.hpp"

namespace treeplane {

/// `lesson` is the file that was written, if any.
std::string try_text(const trial::Result& result, const trial::Plan& plan, const std::string& lesson);
std::string try_json(const trial::Result& result, const trial::Plan& plan, const std::string& lesson);

}  // namespace treeplane
