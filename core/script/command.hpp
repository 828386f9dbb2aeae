// Everything that a user can do. A click, a typed line and a line of a file all become one of these.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/import/import.hpp"
#include "core/script/options.hpp"
#include "core/structures/list.hpp"

namespace treeplane {

enum class Shape : std::uint8_t { uniform, clusters, grid, circle, diagonal };
inline constexpr std::array<std::string_view, 5> shape_names{"uniform", "clusters", "grid", "circle",
                                                             "diagonal"};

/// How much of an operation is told: all, all but its dull steps, its key steps, or only its last.
enum class Detail : std::uint8_t { every_step, brief, key_steps, result };

namespace command {

struct ChooseTree {
    const Structure* structure = nullptr;
    std::vector<Setting> settings;
    bool as_build = false;
};
struct Exhibit;
struct Compare {
    const Structure* structure = nullptr;  ///< Null for the same as the first.
    std::vector<Setting> settings;
    bool off = false;
    std::shared_ptr<const Exhibit> exhibit = {};  ///< Of `compare given`.
};
struct Set {
    std::vector<Setting> settings;
};
struct ChooseCourse {
    std::string name;
};
struct World {
    std::vector<NamedPoint> corners;  ///< Two; or none, for an automatic world.
};
/// For each of the first ties that an R-tree leaves open, which of the candidates is taken, from 1.
using Picks = std::vector<std::size_t>;
struct Insert {
    NamedPoint point;
    Picks picks = {};
};
struct Delete {
    NamedPoint point;
    std::vector<NamedPoint> take = {};  ///< The first replacements, in order. The rules choose the rest.
    bool or_root = false;  ///< `delete root`: the root's point is meant, unless one has that name.
    Picks picks = {};
};
struct Search {
    NamedPoint point;
};
struct Splice {
    NamedPoint point;
};
struct Move {
    NamedPoint from;
    NamedPoint to;
};
struct Given {
    struct Node {
        NamedPoint point;
        std::size_t parent = 0;  ///< An index into `nodes`; not used for the root.
        Branch position = 0;     ///< In child order.
        NodeKind kind = NodeKind::point;
        std::optional<Axis> axis = {};        ///< Of `A@y`, or of `x=5`.
        double line = 0;                      ///< Of `x=5`.
        std::vector<NamedPoint> points = {};  ///< Of a leaf.
        Branch children = 0;                  ///< Written in its brackets, the empty ones too.
    };
    /// In place of a `fanout`, where brackets with nothing before them do not all have 2, 4 or 8 children.
    static constexpr Branch any_fanout = 1;

    std::vector<Node> nodes;  ///< In preorder.
    Branch fanout = 0;        ///< 0 if no node has children.
};
/// A second tree that is shown just as it is written, valid or not.
struct Exhibit {
    Given tree;
    std::string heading;
};
struct Extreme {
    Axis axis = 0;
    Side side = Side::low;
    Picks picks = {};
};
struct Circle {
    NamedPoint centre;
    double radius = 0;
};
struct BoxSearch {
    std::vector<NamedPoint> corners;
};
struct Count {
    std::vector<NamedPoint> corners;
};
struct Nearest {
    NamedPoint centre;
    std::int64_t k = 1;
    Picks picks = {};
};
struct Build {
    std::vector<NamedPoint> points;
};
struct Random {
    std::int64_t count = 0;
    std::uint64_t seed = 1;
    Shape shape = Shape::uniform;
    std::size_t dims = 0;  ///< 0 for those of the tree.
    bool as_build = false;
};
struct Load {
    std::string file;
    bool as_build = false;
    Request request;
    /// What the file held, or else why it could not be read. `resolve_loads` fills in one of the two.
    std::shared_ptr<const PointList> points;
    std::string failure;
};
struct Clear {};
struct Show {};
struct Check {};
struct Title {
    std::string text;
};
/// A figure that a remark states, so that it can be checked.
struct Claim {
    /// Those from `root` to `code` are words, and the others are numbers.
    enum class About : std::uint8_t {
        size,
        height,
        nodes,
        empty,
        examined,
        entered,
        found,
        moved,
        root,
        answer,
        region,
        code,
        selected,
        comparisons
    };
    About about = About::size;
    std::string value;
    bool of_second = false;  ///< Of the second tree of a comparison. Such claims come last.
};
struct Say {
    std::string text;
    std::string detail = {};
    std::optional<NamedPoint> about = {};
    Detail steps = Detail::every_step;  ///< For the commands up to the next remark.
    bool click = false;                 ///< A click may take the place of the next command.
    bool square = false;                ///< The circle on show has its bounding square.
    std::vector<Claim> claims = {};     ///< If one is false, the remark is refused.
    bool query = false;                 ///< The range or the place of the query that follows is drawn.
};
/// From here to the next Start, commands run without being shown.
struct BeginSetup {};
struct Start {};

}  // namespace command

using Command = std::variant<command::ChooseTree, command::Compare, command::Set, command::ChooseCourse,
                             command::World, command::Insert, command::Delete, command::Search, command::Move,
                             command::Given, command::Extreme, command::Circle, command::BoxSearch,
                             command::Nearest, command::Build, command::Random, command::Load, command::Clear,
                             command::Show, command::Check, command::Title, command::Say, command::Start,
                             command::BeginSetup, command::Splice, command::Count>;

template <class... Kinds>
bool is_one_of(const Command& command) {
    return (std::holds_alternative<Kinds>(command) || ...);
}

/// The line of script that parses back to this command, numbers bit for bit. A `load` only names its file.
std::string command_text(const Command& command);

/// Its first characters, at a cost that does not grow with the points of a `build` or `given`.
std::string command_excerpt(const Command& command, std::size_t characters);

/// As `command_text`, but a `load` holds its points, a line each, so that the text needs no other file. There
/// is no line end after the last line.
std::string document_text(const Command& command);

/// The picks of a command that can have them; or null.
command::Picks* picks_of(Command& command);

/// The first word of a command's text.
std::string_view keyword(const Command& command);

/// What stands around a command in a file, and is kept for when the file is saved.
struct Comments {
    std::string above;   ///< Whole lines, each with its line end.
    std::string beside;  ///< From the `#` on.
    std::string below;   ///< At the end of the file.
};

/// Text in quotes, as a script writes it.
std::string quoted(std::string_view text);

/// A name as a script writes it: bare if that is safe, else quoted.
std::string name_text(std::string_view name);

}  // namespace treeplane
