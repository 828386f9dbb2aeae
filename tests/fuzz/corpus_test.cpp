#include "tests/fuzz/replay.hpp"

using namespace treeplane::test;

TEST_CASE("the fuzzers' corpus, with all that they have found, is taken or refused cleanly") {
    for (const std::string_view target : fuzz_targets)
        replay_corpus(target, [&](std::string_view bytes) { return feed(target, bytes); });
}
