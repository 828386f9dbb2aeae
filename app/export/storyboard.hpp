// The steps of one command as figures, laid out as the window lays them out.
#pragma once

#include "app/export/page.hpp"
#include "app/scene/follow.hpp"
#include "app/scene/views.hpp"
#include "core/workspace/workspace.hpp"

namespace treeplane {

enum class View : std::uint8_t { both, plane, tree };

struct PixelSize {
    int width = 0;
    int height = 0;
};

inline constexpr PixelSize slide_size{1280, 720};

struct FigureStyle {
    View view = View::both;
    const Theme* theme = &light_theme();
    bool sentence = true;   ///< An exam leaves it out.
    bool outlines = false;  ///< Text as shapes, for an SVG that must look the same in every program.
    /// The default suits the view. A larger figure is the same picture, only finer.
    std::optional<PixelSize> size;
    /// The default takes in the whole command.
    std::optional<Camera> camera;
    bool close_ups = true;
    std::array<TreeCamera, 2> tree_cameras;
    /// The size of the pane in which the tree cameras were panned, since the figure's pane has another.
    std::optional<Vec> tree_pane;
    bool code = false;          ///< The pseudocode, beside the views.
    bool large_type = false;    ///< Laid out as presenter mode is.
    bool as_presented = false;  ///< A sentence tells of the steps that were passed over before it.
};

/// What a page of a whole lesson says at its foot.
struct Footer {
    std::string title;  ///< For a remark, which has no command to name.
    std::string number;
};

/// A page that is laid out as presenter mode is.
Page blank_slide(PixelSize size, bool comparing);

/// Puts the playhead back where it was, at the end of its life.
struct Bookmark {
    explicit Bookmark(Workspace& in) : workspace(in), place(in.playhead()) {}
    ~Bookmark() { workspace.seek(place); }
    Bookmark(const Bookmark&) = delete;
    Bookmark& operator=(const Bookmark&) = delete;

    Workspace& workspace;
    Playhead place;
};

/// It moves the workspace's playhead while it lives, and then puts it back.
class Storyboard {
public:
    Storyboard(Workspace& workspace, std::size_t entry, const FigureStyle& style);

    /// Steps count from 0. Going forward is cheapest.
    Page at(std::size_t step, const std::optional<Footer>& footer = {});

private:
    Camera steady_camera();
    Panel plane_panel(std::size_t side, const Rect& rect);
    Panel tree_panel(std::size_t side, const Rect& rect);
    void add_views(Page& page, std::size_t side, const Rect& column);
    void add_code(Page& page, const Rect& card);
    void add_captions(Page& page, const Rect& card);
    void add_footer(Page& page, const Rect& card, const std::optional<Footer>& footer) const;
    void add_card(Page& page, const Rect& rect) const;

    Workspace& workspace_;
    Bookmark bookmark_;
    std::size_t entry_;
    std::size_t sides_;
    FigureStyle style_;
    const Theme& theme_;
    std::string command_;
    Camera camera_;
    std::array<Follower, 2> followers_;
};

}  // namespace treeplane
