// The entry point for libFuzzer. TREEPLANE_FUZZ names the target.
#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace treeplane::test;
    static const char* const target = std::getenv("TREEPLANE_FUZZ");
    const Fed fed = feed(target != nullptr ? target : "script", {reinterpret_cast<const char*>(data), size});
    return fed == Fed::other_format ? -1 : 0;  // -1 keeps it out of the corpus.
}
