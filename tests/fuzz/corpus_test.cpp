#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "tests/fuzz/targets.hpp"

using namespace treeplane::test;

// A file is named for what must become of it: `taken-…` or `refused-…`.
TEST_CASE("the fuzzers' corpus, with all that they have found, is taken or refused cleanly") {
    for (const std::string_view target : fuzz_targets) {
        int files = 0;
        for (const auto& file :
             std::filesystem::directory_iterator(std::filesystem::path(TREEPLANE_CORPUS) / target)) {
            INFO(file.path().string());
            std::ostringstream bytes;
            bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
            const bool good = file.path().filename().string().starts_with("taken-");
            CHECK(feed(target, bytes.str()) == (good ? Fed::taken : Fed::refused));
            ++files;
        }
        CHECK(files >= 3);
    }
}
