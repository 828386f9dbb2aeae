// Puts labels where they cover nothing that matters, and cannot be taken for another thing's: a label is
// nearer to its own thing than to any other, or it has a leader line. Those that are placed first get the
// best places.
#pragma once

#include <span>

#include "app/scene/clutter.hpp"
#include "app/scene/scene.hpp"

namespace treeplane {

struct Label {
    Key key;  ///< Of its text. Its backing has `key[0]`, and its leader `key[1]`.
    std::string text;
    Colour colour;
    double size = 15;
    Font font = Font::regular;
    bool needed = true;     ///< It goes as far off as it must. Any other stands close by, or is left out.
    int lines_covered = 0;  ///< By one that is not needed, at most.
    double longest_leader = infinity;
    bool either_side = true;  ///< Of a segment. Between two edges, a condition could be that of either.
    Colour fill = {};         ///< It then stands on a pill of that colour.
    std::string brief = {};   ///< Written instead, where the whole text would have a much worse place.

    /// Of the room that it takes.
    Vec half() const;
};

class Labeller {
public:
    /// It keeps off the text that is in the scene already.
    Labeller(Scene& scene, Colour backing);

    /// From now on every label has a backing, as there is something behind it wherever it stands.
    void back_all() { backs_all_ = true; }
    /// No label will overlap this.
    void keep_clear(const Rect& rect) { clutter_.add({Clutter::Kind::solid, rect}); }
    bool is_free(const Rect& rect) const;
    /// A thing that could have a label, so that no other label may seem to be its. Nearness is measured to
    /// `core`, and it is drawn `radius` beyond that. A `faint` one is covered if there is no other way.
    void add_subject(const Rect& core, double radius, bool faint = false);
    /// From a place to the nearest subject that is elsewhere; or `limit`, if none is nearer than that.
    double room_at(Vec place, double limit) const;
    /// A label crosses such a line only if it must, and then on a backing.
    void avoid(Vec from, Vec to) { clutter_.add_line(Clutter::Kind::line, from, to); }
    void avoid_outline(const Rect& rect);
    /// No label will cross this, as the step is about it.
    void keep_off(Vec from, Vec to) { clutter_.add_line(Clutter::Kind::barrier, from, to); }
    /// The same for the curve of an arrow, and its head.
    void keep_off(std::span<const Vec> arrow);
    /// How many subjects and solids a segment runs through. What it only grazes, or what is faint, counts
    /// less.
    double obstacles_on(Vec from, Vec to) const;

    /// Around a point on the plane, on a diagonal if possible, since its own lines run along the axes.
    bool near_point(const Label& label, Vec centre, double radius);
    /// Next to a node's box, and at least `margin` from it; on the right if possible, or the left.
    bool beside(const Label& label, const Rect& box, double margin = 1, bool rightward = true);
    /// The same, at a corner if possible.
    bool at_corner(const Label& label, const Rect& box);
    /// Beside the middle of a segment; on the right, if `rightward` and there is room. It keeps
    /// `berth` away from every subject.
    bool along(const Label& label, Vec from, Vec to, bool rightward, double berth = 4);
    /// On a segment, hiding part of it.
    bool upon(const Label& label, Vec from, Vec to);
    /// Centred on the first of these places that covers the fewest lines, if that is no more than
    /// `most_cost`.
    bool at_best_of(const Label& label, std::span<const Vec> centres, double most_cost);

private:
    /// What a label is about, and how far from that its sign reaches.
    struct Owner {
        Rect core;
        double clearance;
    };
    struct Placing {
        Rect rect;
        double cost;
        std::optional<Owner> leads_to = {};
    };

    bool around(const Label& label, const Owner& owner, std::span<const Vec> directions);
    /// Its cost is infinite if there is none.
    Placing best_around(const Label& label, const Owner& owner, std::span<const Vec> directions) const;
    /// Whether the middle of a label is nearer to another subject, close by, than to its owner.
    bool strays(const Rect& rect, const Owner& owner) const;
    /// The cheapest of all the places in the window, for when there is none on the rings around the owner.
    Placing anywhere(Vec half, const Owner& owner) const;
    Placing with_leader(const Rect& rect, const Owner& owner, double to_beat) const;
    /// Of what the label would cover. Infinite if it may not.
    double cost_of(const Rect& rect) const;
    /// How many subjects other than the owner are within reach of the label.
    int rivals(const Rect& rect, const Owner& owner, double reach) const;
    void put(const Label& label, const Placing& placing);

    Scene& scene_;
    Colour backing_;
    bool backs_all_ = false;
    Clutter clutter_;
};

}  // namespace treeplane
