// The exercises that a lecturer sets for a class.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

class SetDialog {
public:
    /// It starts from the Practice tab's choices.
    void open(const Practice& practice);
    Sequel draw(const Ui& ui, bool entered);

private:
    std::vector<const practice::Topic*> topics_;
    practice::Assignment each_;  // But for its topic.
    bool personal_ = true;
    TextField seed_field_;
    std::string seed_text_;
};

}  // namespace treeplane
