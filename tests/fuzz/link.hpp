// What a fuzzer feeds to a link. It is apart from the other targets, since it needs the whole program.
#pragma once

#include "tests/fuzz/targets.hpp"

namespace treeplane::test {

/// The first line is `COMMAND STEP`, and perhaps a lesson's name; the rest is the link's script.
Fed feed_link(std::string_view bytes);

}  // namespace treeplane::test
