// A page of an export, small, with buttons to leaf through the others.
#pragma once

#include "app/export/export.hpp"
#include "app/ui/canvas.hpp"

namespace treeplane {

class FigurePreview {
public:
    /// The next `draw` makes the page afresh.
    void forget() { made_ = false; }
    /// At the cursor, within that room.
    void draw(const Ui& ui, const ExportRequest& request, Format format, Vec room);
    /// Whether the export would be refused, for a reason that the preview shows.
    bool refuses() const { return !problem_.empty(); }

private:
    void make(const Ui& ui, const ExportRequest& request, Format format);
    void draw_page(const Ui& ui, const Rect& room);
    void draw_leafing(const Ui& ui);

    bool made_ = false;
    std::size_t number_ = 0;
    std::size_t count_ = 0;
    Page page_;  // Its scenes have moved into the canvases.
    std::vector<Canvas> canvases_;
    std::string problem_;
};

}  // namespace treeplane
