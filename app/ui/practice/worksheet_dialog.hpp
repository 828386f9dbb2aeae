// The topics and the paper of a worksheet.
#pragma once

#include "app/export/worksheet.hpp"
#include "app/ui/ui.hpp"

namespace treeplane {

class WorksheetDialog {
public:
    /// It starts from the Practice tab's choices.
    void open(const Practice& practice);
    Sequel draw(const Ui& ui, bool entered);

private:
    Worksheet sheet_;
    TextField seed_field_;
    std::string seed_text_;
};

}  // namespace treeplane
