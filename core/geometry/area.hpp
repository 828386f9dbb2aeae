// The areas by which an R-tree chooses, in two dimensions; in three, the volumes. They are compared quickly
// and yet exactly, as distances are: floating point decides unless its rounding could have.
#pragma once

#include <cmath>

#include "core/geometry/bounds.hpp"
#include "core/geometry/exact.hpp"

/// An insert weighs some hundred areas, and each comes down to a few instructions only if it is inlined.
#ifdef _MSC_VER
#define TREEPLANE_INLINE __forceinline
#else
#define TREEPLANE_INLINE [[gnu::always_inline]]
#endif

namespace treeplane {

/// It is kept as the boxes that it is about, so that nothing is lost. They must outlast it.
class BoxArea {
public:
    static BoxArea of(const Bounds& box) { return {Kind::own, box, box, box}; }
    /// What a box gains by taking in another.
    static BoxArea growth(const Bounds& box, const Bounds& added) {
        return {Kind::growth, box, added, added};
    }
    /// That of the joint box of two, less their own. Where they overlap it can be negative.
    static BoxArea waste(const Bounds& a, const Bounds& b) { return {Kind::waste, a, b, b}; }
    /// How much the growths of two boxes differ, if each took in a third.
    static BoxArea difference(const Bounds& a, const Bounds& b, const Bounds& added) {
        return {Kind::difference, a, b, added};
    }

    /// Its value in some arithmetic, in which `joint(a, b)` is the area of the tightest box around two.
    template <class Joint>
    TREEPLANE_INLINE auto in_terms_of(Joint joint) const {
        using std::abs;
        if (kind_ == Kind::own) return joint(a_, a_);
        if (kind_ == Kind::growth) return joint(a_, b_) - joint(a_, a_);
        if (kind_ == Kind::waste) return joint(a_, b_) - joint(a_, a_) - joint(b_, b_);
        return abs((joint(a_, c_) - joint(a_, a_)) - (joint(b_, c_) - joint(b_, b_)));
    }

    /// In floating point: good for drawing, not for deciding.
    TREEPLANE_INLINE double rough() const { return in_terms_of(RoughJoint{}); }
    /// True only if it is 0, which is so in most ties, and quick to see.
    bool is_plainly_zero() const {
        if (kind_ == Kind::growth) return a_.contains(b_);
        return kind_ == Kind::difference && a_.contains(c_) && b_.contains(c_);
    }
    std::array<Bounds, 3> boxes() const { return {a_, b_, c_}; }

private:
    enum class Kind : std::uint8_t { own, growth, waste, difference };
    TREEPLANE_INLINE static double joint_side(const Bounds& a, const Bounds& b, Axis axis) {
        const double high = a.high[axis] > b.high[axis] ? a.high[axis] : b.high[axis];
        return high - (a.low[axis] < b.low[axis] ? a.low[axis] : b.low[axis]);
    }
    struct RoughJoint {
        TREEPLANE_INLINE double operator()(const Bounds& a, const Bounds& b) const {
            const double area = joint_side(a, b, 0) * joint_side(a, b, 1);
            return a.dims == 2 ? area : area * joint_side(a, b, 2);
        }
    };

    BoxArea(Kind kind, const Bounds& a, const Bounds& b, const Bounds& c)
        : kind_(kind), a_(a), b_(b), c_(c) {}

    Kind kind_;
    Bounds a_;
    Bounds b_;
    Bounds c_;
};

/// Of two areas whose boxes lie within this one: more than rounding can make their rough values differ by.
double slack_within(const Box& all);

/// As the typed decimals compare.
std::strong_ordering compare(const BoxArea& a, const BoxArea& b);

// The slow arithmetic is in exact.cpp.
std::strong_ordering compare_exactly(const BoxArea& a, const BoxArea& b);
/// In a few digits.
Figure figure_of(const BoxArea& area);
/// With as many digits as it takes for the figures to compare as the areas do.
std::pair<Figure, Figure> figures_of(const BoxArea& a, const BoxArea& b);

}  // namespace treeplane
