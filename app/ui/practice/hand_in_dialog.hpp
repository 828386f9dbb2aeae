// The student's name, and which of their exercises go into the file.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

class HandInDialog {
public:
    /// Ticks the exercises that were set, if any have been begun; or else all.
    void open(Practice& practice);
    Sequel draw(const Ui& ui);
    bool starting() const { return name_field_.starting(); }

private:
    void draw_attempts(const Ui& ui, const practice::Logbook& logbook);

    TextField name_field_;
    std::string name_;
    std::vector<bool> chosen_;
    std::vector<bool> put_by_;  // The ticks, while the name is not the one that the answers were kept under.
    bool renamed_ = false;
};

}  // namespace treeplane
