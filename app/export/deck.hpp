// The pages of an export: one step, a command's steps, or a whole lesson behind its title page.
#pragma once

#include "app/export/storyboard.hpp"

namespace treeplane {

struct ExportRequest {
    std::size_t entry = 0;
    std::optional<std::size_t> step;  ///< From 0, as in a Playhead. Without one, all steps.
    FigureStyle style;
    bool whole = false;  ///< All that the history shows, whatever `entry` and `step` are.
    /// Which steps count among all. Without one, those that the lesson's remarks ask for.
    std::optional<Detail> detail = Detail::every_step;
    std::string name = {};  ///< For the title page of a history that has no `title`.
};

/// It moves the workspace's playhead while it lives, and then puts it back.
class Deck {
public:
    /// Throws BadExport if the request names no step, or more than `most`, the limit for files of that
    /// ending.
    Deck(Workspace& workspace, ExportRequest request, std::size_t most, std::string_view ending);

    std::size_t size() const { return steps_.size() + (request_.whole ? 1 : 0); }
    /// Going forward is cheapest.
    Page at(std::size_t page);

private:
    void add_steps_of(std::size_t entry);
    Page title_page();

    Workspace& workspace_;
    Bookmark bookmark_;
    ExportRequest request_;
    std::string title_;
    std::vector<Playhead> steps_;
    std::optional<Storyboard> storyboard_;
    std::size_t storyboard_entry_ = 0;
};

}  // namespace treeplane
