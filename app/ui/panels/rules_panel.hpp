// The course presets and the user's own mixes, and each rule of the present structure with what it means.
#pragma once

#include <map>

#include "app/ui/canvas.hpp"

namespace treeplane {

class RulesPanel {
public:
    /// Fills the current ImGui window.
    void draw(const Ui& ui);

private:
    void draw_option(const Ui& ui, const Option& option, const Rules& rules, std::size_t dims);
    void draw_picture(const Ui& ui, const Setting& rule, const Rules& rules, Vec corner);

    struct Picture {
        std::string of;  ///< All that it depends on.
        Canvas canvas;
    };
    std::map<std::string, Picture> pictures_;  // By the rule's name.
};

}  // namespace treeplane
