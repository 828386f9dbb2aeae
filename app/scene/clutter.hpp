// What is in a picture so far, filed in a grid, so that a label asks only about what is near it.
#pragma once

#include <cstdint>
#include <vector>

#include "app/scene/geometry.hpp"

namespace treeplane {

class Clutter {
public:
    enum class Kind : std::uint8_t { solid, subject, faint_subject, line, barrier };
    struct Thing {
        Kind kind;
        Rect box;
        Rect core =
            {};  ///< Of a subject, what nearness is measured to. Of a line, its two ends in any order.

        bool is_subject() const { return kind == Kind::subject || kind == Kind::faint_subject; }
        bool is_line() const { return kind == Kind::line || kind == Kind::barrier; }
        bool touches(const Rect& rect) const {
            return box.overlaps(rect) && (!is_line() || rect.is_crossed_by(core.min, core.max));
        }
    };

    explicit Clutter(const Rect& area);

    void add(const Thing& thing);
    void add_line(Kind kind, Vec from, Vec to) {
        add({kind, Rect::between(from, to).grown(0.5), {from, to}});
    }

    /// Calls `visit(thing)` once for each that may touch the rectangle, until that returns false.
    template <class Visit>
    void for_each_near(const Rect& rect, Visit visit) const {
        const Cells cells = cells_of(rect);
        ++round_;
        for (int row = cells.top; row <= cells.bottom; ++row) {
            for (int column = cells.left; column <= cells.right; ++column) {
                for (int link = first_[row * columns_ + column]; link >= 0; link = links_[link].next) {
                    const Filed& filed = things_[links_[link].thing];
                    if (filed.round == round_) continue;
                    filed.round = round_;
                    if (!visit(filed.thing)) return;
                }
            }
        }
    }

private:
    struct Cells {
        int left, top, right, bottom;
    };
    struct Filed {
        Thing thing;
        mutable unsigned round = 0;  // The last in which it was visited.
    };
    struct Link {
        int thing;
        int next;
    };

    /// What lies outside the area is filed at its edge.
    Cells cells_of(const Rect& rect) const;

    Vec origin_;
    int columns_;
    int rows_;
    std::vector<int> first_;  // For each cell, the start of its list of links, or -1.
    std::vector<Link> links_;
    std::vector<Filed> things_;
    mutable unsigned round_ = 0;
};

}  // namespace treeplane
