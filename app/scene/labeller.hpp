// Puts labels where they collide with nothing. Those that are placed first get the best places.
#pragma once

#include <span>

#include "app/scene/scene.hpp"

namespace treeplane {

struct Label {
    Key key;
    std::string text;
    Colour colour;
    double size = 15;
    Font font = Font::regular;
    bool needed = true;  ///< It may move farther off, or cover a line, before it is left out.
};

class Labeller {
public:
    Labeller(Scene& scene, Colour backing) : scene_(scene), backing_(backing) {}

    /// From now on every label has a backing, as there is something behind it wherever it stands.
    void back_all() { backs_all_ = true; }
    /// No label will overlap this.
    void keep_clear(const Rect& rect) { solids_.push_back(rect); }
    bool is_free(const Rect& rect) const {
        return std::none_of(solids_.begin(), solids_.end(),
                            [&](const Rect& solid) { return solid.overlaps(rect); });
    }
    /// Like `keep_clear`, for a thing that has labels of its own: no other label should seem to be one of
    /// them.
    void add_subject(const Rect& rect);
    /// A label crosses these only if it must, and then on a backing.
    void avoid(Vec from, Vec to) { lines_.emplace_back(from, to); }
    /// The head of an arrow is kept clear as well.
    void avoid(std::span<const Vec> curve);

    /// Around a point on the plane, on a diagonal if possible, since its own lines run along the axes.
    bool near_point(const Label& label, Vec centre, double radius);
    /// Next to a node's box.
    bool beside(const Label& label, const Rect& box);
    /// Beside the middle of a segment; on the right, if `rightward` and there is room.
    bool along(const Label& label, Vec from, Vec to, bool rightward);
    /// On a segment, hiding part of it.
    bool upon(const Label& label, Vec from, Vec to);

private:
    /// Takes the first of the centres that is free, preferring one that crosses no line.
    bool place(const Label& label, std::span<const Vec> centres, int crossings_allowed,
               const Rect* subject = nullptr);
    bool misleads(const Rect& label, const Rect& subject) const;
    bool around(const Label& label, const Rect& box, std::span<const Vec> directions);
    int crossings(const Rect& rect) const;

    Scene& scene_;
    Colour backing_;
    bool backs_all_ = false;
    std::vector<Rect> solids_;
    std::vector<Rect> subjects_;
    std::vector<std::pair<Vec, Vec>> lines_;
};

}  // namespace treeplane
