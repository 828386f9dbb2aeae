// Programs that read the protocol of `treeplane try`, for a student to fill in.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace treeplane {

std::vector<std::string> starter_languages();
/// The language must be one of those.
std::string_view starter_in(std::string_view language);

}  // namespace treeplane
