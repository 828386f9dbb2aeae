#include "tests/fuzz/link.hpp"
#include "tests/fuzz/replay.hpp"

TEST_CASE("the corpus of links is taken or refused cleanly") {
    treeplane::test::replay_corpus("link", treeplane::test::feed_link);
}
