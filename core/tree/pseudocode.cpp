#include "core/tree/pseudocode.hpp"

#include <algorithm>

namespace treeplane {
namespace {

bool is_named(const Pseudocode::Line& line, std::string_view name) {
    return (" " + std::string(line.names) + " ").find(" " + std::string(name) + " ") != std::string::npos;
}

}  // namespace

bool Pseudocode::has(std::string_view name) const {
    return std::any_of(lines.begin(), lines.end(), [&](const Line& line) { return is_named(line, name); });
}

Listing Pseudocode::at(std::string_view name) const {
    Listing listing;
    for (const Line& line : lines) {
        if (is_named(line, name)) listing.current = listing.lines.size();
        listing.lines.push_back(line.text);
    }
    return listing;
}

Pseudocode Pseudocode::as_subroutine() const {
    Pseudocode inner = *this;
    std::erase_if(inner.lines,
                  [](const Line& line) { return is_named(line, "start") || is_named(line, "done"); });
    return inner;
}

Pseudocode::Lines operator+(Pseudocode::Lines a, const Pseudocode::Lines& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

}  // namespace treeplane
