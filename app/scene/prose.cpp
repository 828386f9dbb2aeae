#include "app/scene/prose.hpp"

namespace treeplane {

std::string with_points_unbroken(std::string_view text) {
    constexpr std::size_t longest_unbroken = 24;
    std::string joined;
    std::size_t closing = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '(' && text.find(')', i) - i <= longest_unbroken) closing = text.find(')', i);
        const std::size_t word = i == 0 ? 0 : text.find_last_not_of("0123456789.", i - 1) + 1;
        const bool numbers_an_item =
            i > word + 1 && text[i - 1] == '.' &&
            (word == 0 || text.substr(0, word).ends_with("; ") || text.substr(0, word).ends_with(": "));
        joined += text[i] == ' ' && (i < closing || numbers_an_item) ? std::string("\u00a0")
                                                                     : std::string(1, text[i]);
    }
    return joined;
}

}  // namespace treeplane
