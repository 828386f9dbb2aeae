// The questions that a tree is asked, and the words in which it weighs a cell or a point.
#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "core/geometry/box.hpp"
#include "core/tree/storage/point_store.hpp"

namespace treeplane {

struct CircleQuery {
    Point centre;
    double radius = 0;
};
struct BoxQuery {
    Box box;              ///< An open bound is infinite.
    bool counts = false;  ///< Set in the steps of `Structure::count`, which lists no points.
};
struct NearestQuery {
    Point centre;
    std::size_t k = 1;
    std::vector<std::size_t> picks = {};  ///< Among children that tie for the next turn: see `Chooser`.
};
struct ExtremeQuery {
    Axis axis = 0;
    Side side = Side::low;
    std::vector<std::size_t> picks = {};
};
using Query = std::variant<CircleQuery, BoxQuery, NearestQuery, ExtremeQuery>;

/// How far a query reaches toward a line or a cell.
enum class Contact : std::uint8_t { misses, touches, crosses };

/// How much of a cell lies in a range: the three kinds of node of the textbook analysis.
enum class Overlap : std::uint8_t { none, part, whole };

/// What became of an examined point.
struct Verdict {
    enum Kind : std::uint8_t { rejected, taken, anchor } kind = rejected;
    PointId pushed_out = no_point;  ///< The point that had to make room for it.
};

}  // namespace treeplane
