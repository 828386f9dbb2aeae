// The choices for a figure or for slides, before the file is named.
#pragma once

#include "app/session/documents.hpp"
#include "app/ui/dialogs/figure_preview.hpp"

namespace treeplane {

/// It keeps the choices from one figure to the next.
class FigureDialog {
public:
    /// Each time the dialog opens.
    void begin(const question::Figure& asked);
    /// Fills the current ImGui window. True once the choices are made.
    bool draw(const Ui& ui, bool entered);
    /// Asks for the file, and then draws the figure in the background.
    void choose_file(Session& session, Documents& documents) const;

private:
    enum Extent : std::uint8_t { one_step, one_command, whole_lesson };
    struct Choices {
        Format format = Format::png;
        Extent extent = one_step;
        int detail = 0;
        View view = View::both;
        int theme = 0;
        bool code = false;
        bool sentence = true;
        bool large_type = false;
        bool outlines = false;
        bool as_viewed = false;
        bool in_pixels = false;
        std::array<int, 2> pixels{1920, 1080};

        bool operator==(const Choices&) const = default;
    };

    /// An animation has more than one step.
    Extent extent() const {
        return chosen_.format == Format::gif ? std::max(chosen_.extent, one_command) : chosen_.extent;
    }
    void draw_what(const Ui& ui);
    void draw_how(const Ui& ui);
    ExportRequest request_for(const Session& session) const;

    Choices chosen_;
    FigurePreview preview_;
};

}  // namespace treeplane
