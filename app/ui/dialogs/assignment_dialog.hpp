// A pasted homework question beside the commands that were made of it, for approval.
#pragma once

#include "app/session/documents.hpp"
#include "app/ui/ui.hpp"

namespace treeplane {

class AssignmentDialog {
public:
    explicit AssignmentDialog(const question::Assignment& asked);

    /// Fills the current ImGui window. True once the commands are wanted.
    bool draw(const Ui& ui, bool entered);
    void run_in(Documents& documents) const { documents.run_own(chosen(), replace_); }

    bool starting() const { return field_.starting(); }

private:
    struct Row {
        Clause clause;
        bool wanted = true;
        bool typed = false;  ///< Its commands are the user's.
    };
    std::vector<Command> chosen() const;
    void draw_row(const Ui& ui, Row& row);
    void draw_field(const Ui& ui, Row& row);

    std::vector<Row> rows_;
    std::optional<std::size_t> edited_;
    TextField field_;
    std::string typed_;
    std::string problem_;
    bool replace_ = false;
    float height_ = 0;  // Of the list, as it was last drawn.
};

}  // namespace treeplane
