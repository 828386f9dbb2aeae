// A fuzzer's corpus as a test.
#pragma once

#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "tests/fuzz/targets.hpp"

namespace treeplane::test {

/// A file is named for what must become of it: `taken-…` or `refused-…`.
template <class Feed>
void replay_corpus(std::string_view target, Feed feed_it) {
    int files = 0;
    for (const auto& file :
         std::filesystem::directory_iterator(std::filesystem::path(TREEPLANE_CORPUS) / target)) {
        INFO(file.path().string());
        std::ostringstream bytes;
        bytes << std::ifstream(file.path(), std::ios::binary).rdbuf();
        const bool good = file.path().filename().string().starts_with("taken-");
        CHECK(feed_it(bytes.str()) == (good ? Fed::taken : Fed::refused));
        ++files;
    }
    CHECK(files >= 3);
}

}  // namespace treeplane::test
