#pragma once
#include "app/session/documents.hpp"
#include "app/ui/ui.hpp"
namespace treeplane {
struct FigureDialog {
    bool draw(const Ui&, bool) { return false; }
    void choose_file(Session&, Documents&) {}
};
}  // namespace treeplane
