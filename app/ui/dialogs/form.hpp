// The parts of a dialog in which a tree is entered.
#pragma once

#include "app/ui/structure_list.hpp"

namespace treeplane {

/// What is left of the screen below the cursor, in a dialog that fills it.
double height_left_in_dialog(const Ui& ui);

/// A field as wide as the dialog, below its title. True when Enter is pressed in it.
bool draw_titled_field(const Ui& ui, TextField& field, std::string_view title, std::string_view example,
                       std::string& text);

}  // namespace treeplane
