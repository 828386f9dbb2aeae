// What a reader left out or doubts, line by line. A million bad rows must not become a million sentences.
#pragma once

#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace treeplane {

class Warnings {
public:
    static constexpr std::size_t most_kept = 20;

    /// Line 0 stands for the whole file. Lines may come in any order; the earliest are kept.
    void add(std::size_t line, std::string sentence);
    /// Adds "… The row is skipped."
    void skip(std::size_t line, const std::string& reason);

    std::size_t count() const { return count_; }
    /// Each as "Line 7: …", in the order of the file, and then how many more there are.
    std::vector<std::string> sentences() const;

private:
    std::vector<std::pair<std::size_t, std::string>> kept_;
    std::size_t count_ = 0;
};

}  // namespace treeplane
