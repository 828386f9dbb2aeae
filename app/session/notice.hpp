// Something that the user should know. It stands in place of the step's sentence until the next action.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace treeplane {

struct Notice {
    struct Offer {
        std::string words;
        std::function<void()> action;
    };
    std::string text;
    std::string detail = {};
    std::vector<Offer> offers = {};
    bool trouble = true;

    static Notice news(std::string text, std::string detail, std::vector<Offer> offers = {}) {
        return {std::move(text), std::move(detail), std::move(offers), false};
    }
    static Notice refusal(std::string why) { return {std::move(why), nothing_changed}; }
    static constexpr const char* nothing_changed = "Nothing has changed.";
};

}  // namespace treeplane
