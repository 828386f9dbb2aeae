// The menu of structures, in which a beginner finds the usual two first.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

/// Family by family.
std::vector<const Structure*> in_menu_order();

/// A structure's title with a capital, unless it begins with k-d.
std::string as_label(std::string_view title);

/// A button with that title, which opens the menu. True if another structure has been chosen.
bool choose_structure(const Ui& ui, std::string_view title, const Structure*& chosen, DropDown style = {});

inline bool choose_structure(const Ui& ui, const Structure*& chosen) {
    return choose_structure(ui, chosen->traits().title, chosen);
}

}  // namespace treeplane
