// What the steps of all queries share. Each kind says in a file of its own how it begins, how it examines a
// point, and why it enters or prunes a child.
#pragma once

#include "core/explain/teller.hpp"

namespace treeplane {

/// Two distances in words and figures, with as many digits as their comparison needs.
struct Comparison {
    Comparison(const Length& a, const Length& b, const Tree& tree) : order(compare_exactly(a, b)) {
        const bool squared = squares_distances(tree);
        const auto [left, right] = figures_of(a, b, squared);
        digits = left.digits;
        distance = (squared ? "squared distance " : "distance ") + figure_text(left);
        limit = figure_text(right);
        inequality = fmt::format("{} {} {}", left.digits, sign_of(order), right.digits);
    }

    std::strong_ordering order;
    std::string digits;      // "2.24"
    std::string distance;    // "distance about 2.24"
    std::string limit;       // "3"
    std::string inequality;  // "2.24 < 3"
};

struct QueryTeller : Teller {
    // In tell_query.cpp.

    std::string_view range_word() const;
    std::string_view cell_word() const { return tree.structure().nouns().cell; }
    /// For a sentence that has a query's box in it too: "That cell", or the name of an entry's box.
    std::string named_or(std::string words, NodeId node) const;
    void draw(const Length& drawn, std::string digits) const;
    /// Draws a distance, and compares it with a limit.
    Comparison set_against(const Length& gap, const Length& limit) const;
    std::string decision(const event::ChildTested& e) const;
    /// The shortest way from a centre to the line, or to the child's cell.
    Length gap_to(const Point& centre, const event::ChildTested& e) const;
    std::string bound_text(const event::ChildTested& e) const;
    /// For a range that only touches a line.
    void tell_touch(const event::ChildTested& e, const std::string& equation) const;
    void operator()(const event::QueryBegan& e) const;
    void operator()(const event::Examined& e) const;
    void operator()(const event::ChildTested& e) const;
    void operator()(const event::Reported& e) const;
    void operator()(const event::Backtracked& e) const;

    // In tell_circle.cpp.
    Length radius(const CircleQuery& q) const;
    std::string_view radius_word() const;
    void begin(const CircleQuery& q) const;
    void examine(const CircleQuery& q, const event::Examined& e) const;
    void test(const CircleQuery& q, const event::ChildTested& e) const;

    // In tell_box.cpp.
    /// "price ≤ 900, 2 ≤ rooms ≤ 3". A bound that no stored point is beyond rules nothing out, and is left
    /// unsaid.
    std::string conditions(const Box& box) const;
    static bool shares_an_edge(const Box& box, const Box& cell);
    void begin(const BoxQuery& q) const;
    void examine(const BoxQuery& q, const event::Examined& e) const;
    void tell_meeting(const Box& box, const event::ChildTested& e) const;
    /// The gap from the box's edge to a line, midway along what the box, the cell and the points share.
    void draw_gap(const Box& box, const Box& cell, double edge, Cut bound, const std::string& text) const;
    void test(const BoxQuery& q, const event::ChildTested& e) const;

    // In tell_nearest.cpp.
    /// What a cell must be nearer than, once the queue is full.
    static std::string_view limit_word(const NearestQuery& q);
    /// "the queue is full": what the first pruning waits for.
    static std::string_view bounded_when(const NearestQuery& q);
    /// "a point there could tie": what that makes of a cell with so many points.
    std::string outlook(bool entered, bool ties, std::size_t points) const;
    void begin(const NearestQuery& q) const;
    void examine(const NearestQuery& q, const event::Examined& e) const;
    void test(const NearestQuery& q, const event::ChildTested& e) const;

    // In tell_outermost.cpp.
    void begin(const ExtremeQuery& q) const;
    void examine(const ExtremeQuery& q, const event::Examined& e) const;
    void test(const ExtremeQuery& q, const event::ChildTested& e) const;
};

}  // namespace treeplane
