// What a fuzzer feeds: the script parser, each point reader, the reader of hand-in files, and the judge of a
// student's replies.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace treeplane::test {

/// Each has a folder of that name in corpus/.
inline constexpr std::array<std::string_view, 11> fuzz_targets{
    "script", "question", "encoded", "workbook", "delimited", "bracketed",
    "json",   "geojson",  "tsplib",  "hand-in",  "replies"};

enum class Fed : std::uint8_t { taken, refused, other_format };

/// Bad input must be refused in the usual way. Anything else that is thrown is a finding, such as the
/// std::logic_error for input that does not come back from a document as it went in.
Fed feed(std::string_view target, std::string_view bytes);

}  // namespace treeplane::test
