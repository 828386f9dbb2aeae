// The student's name, and which of their exercises go into the file.
#pragma once

#include "app/ui/ui.hpp"

namespace treeplane {

class HandInDialog {
public:
    void open(const practice::Logbook& logbook);
    Sequel draw(const Ui& ui);
    bool starting() const { return name_field_.starting(); }

private:
    void draw_attempts(const Ui& ui, const practice::Logbook& logbook);

    TextField name_field_;
    std::string name_;
    std::vector<bool> chosen_;
};

}  // namespace treeplane
