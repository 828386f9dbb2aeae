// The entry point for libFuzzer, for links.
#include "tests/fuzz/link.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace treeplane::test;
    return feed_link({reinterpret_cast<const char*>(data), size}) == Fed::other_format ? -1 : 0;
}
