// The lines that a student's program is sent, and the replies that it prints.
#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/geometry/exact.hpp"
#include "core/geometry/point.hpp"

namespace treeplane::trial {

using Whole = std::int64_t;

/// A place in the plane. Its order is whole-point order.
struct Place {
    Whole x = 0;
    Whole y = 0;

    Whole operator[](Axis axis) const { return axis == 0 ? x : y; }
    Whole& operator[](Axis axis) { return axis == 0 ? x : y; }
    auto operator<=>(const Place&) const = default;

    Point point() const { return {static_cast<double>(x), static_cast<double>(y)}; }
    static Place of(Coordinates at) { return {static_cast<Whole>(at[0]), static_cast<Whole>(at[1])}; }
};

/// The distance; for the Euclidean metric its square, which is a whole number.
Whole measure(Metric metric, Place from, Place to = {});

enum class Op : std::uint8_t { insert, remove, search, min, nearest, box, circle, show };
inline constexpr std::array<std::string_view, 8> op_names{"insert",  "delete", "search", "min",
                                                          "nearest", "box",    "circle", "show"};

/// A set of operations.
class Ops {
public:
    Ops() = default;
    Ops(std::initializer_list<Op> ops) {
        for (const Op op : ops) add(op);
    }
    static Ops all();

    void add(Op op) { bits_ |= 1U << static_cast<unsigned>(op); }
    bool has(Op op) const { return (bits_ >> static_cast<unsigned>(op) & 1U) != 0; }
    std::vector<std::string_view> names() const;
    bool operator==(const Ops&) const = default;

private:
    unsigned bits_ = 0;
};

struct Line {
    Op op = Op::show;
    Place at = {};    ///< The point, the centre, or a box's low corner.
    Place high = {};  ///< A box's other corner.
    Whole radius = 0;
    Axis axis = 0;  ///< Of `min`.

    /// It gets a reply. Any other line is a change.
    bool asks() const { return op != Op::insert && op != Op::remove; }
    bool has_place() const { return op != Op::min && op != Op::show; }
};

/// All that one run of the program is sent.
using Trial = std::vector<Line>;

Ops ops_in(const Trial& trial);
Trial changes_in(const Trial& trial);
/// Those that are ever inserted, each once, in the order of their first inserts.
std::vector<Place> points_in(const Trial& trial);

/// A binary tree in preorder, with nothing for each empty child.
using Preorder = std::vector<std::optional<Place>>;

std::string line_text(const Line& line);
std::string input_text(const Trial& trial);
/// "X Y X Y …"
std::string points_text(const std::vector<Place>& points);
std::string preorder_text(const Preorder& tree);
/// "(5, 6)"
std::string place_words(Place place);

enum class Ending : std::uint8_t { finished, crashed, hung, flooded };

/// What came of one run of the program.
struct Run {
    std::string out;
    std::string err = {};
    Ending ending = Ending::finished;
    std::string cause = {};  ///< Of a crash: "exit status 1".
};

/// The whole lines of the output. If the program finished, what follows the last line end is one too, even if
/// it is empty. They last as long as the run.
std::vector<std::string_view> lines_of(const Run& run);

struct Reply {
    bool yes = false;
    std::vector<Place> points = {};  ///< In whole-point order.
    Preorder tree = {};
};

/// The text says what was expected.
class UnreadableReply : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Throws UnreadableReply.
Reply read_reply(Op question, std::string_view line);

/// A program's text as printable ASCII, with `\x1b` for any other byte, and cut short with "..." if need be.
std::string printable(std::string_view text, std::size_t most);

}  // namespace treeplane::trial
