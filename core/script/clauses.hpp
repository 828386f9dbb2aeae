// The text of a homework question, made plain and cut into clauses of one operation each.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace treeplane {

/// Without marks such as `[5 pts]`, and with a word before each product of intervals that tells a world from
/// a box.
std::string plain_question(std::string_view text);

/// Cuts where a sentence ends, where a part such as `(b)` begins, and where a second operation does.
std::vector<std::string_view> clauses_of(std::string_view text);

/// Whether one of these words, which have spaces between them, is in the text in any letter case.
bool mentions(std::string_view text, std::string_view words);

}  // namespace treeplane
