#include "core/practice/reading.hpp"

#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "core/practice/homework.hpp"
#include "core/script/arguments.hpp"
#include "core/script/notation.hpp"

namespace treeplane::practice {
namespace {

constexpr std::size_t deepest_read = 400;

bool take_any(Scanner& in, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(), [&](std::string_view word) { return in.take_word(word); });
}

class Reader {
public:
    Reader(std::string_view text, const Tree& model) : in_(text, 1), model_(model) {}

    Outline read_tree() {
        if (model_.is_tiled()) {
            read_cells();
        } else if (model_.has_entries()) {
            if (!take_empty()) read_entries("");
        } else {
            read_subtree("", model_.dims() - 1);
        }
        if (!in_.at_end())
            in_.fail_expecting(fmt::format("the end of the tree, which is written on one line, as in {}",
                                           model_.structure().nouns().example));
        return std::move(outline_);
    }

    std::vector<Part> read_row() {
        std::vector<Part> row;
        while (!in_.at_end()) {
            if (at_cell()) row.push_back({.kind = NodeKind::leaf, .cell = read_cell()});
            if (in_.at_end() || at_cell() || take_separator() || take_empty()) continue;
            if (const std::optional<std::uint32_t> number = take_node_name()) {
                row.push_back({.kind = NodeKind::group, .number = *number});
                continue;
            }
            row.push_back(in_.at_setting() ? read_line() : Part{NodeKind::point, {read_place()}});
        }
        return row;
    }

private:
    bool at_known_name() const { return in_.at_name() && place_named(Scanner(in_).name()); }

    bool take_empty() {
        return !at_known_name() &&
               take_any(in_, {"-", "_", "∅", "null", "nil", "none", "nothing", "empty", "nullptr"});
    }

    /// "R3", or "root" as 0, in a tree of entries.
    std::optional<std::uint32_t> take_node_name() {
        if (!model_.has_entries() || !in_.at_name() || at_known_name()) return std::nullopt;
        in_.take_word("the");
        if (in_.take_word("root")) return 0;
        const std::string word = lower_case(in_.peek_word());
        if (word.size() < 2 || word.size() > 7 || word[0] != 'r' ||
            word.find_first_not_of("0123456789", 1) != std::string::npos)
            return std::nullopt;
        in_.take_word(word);
        return static_cast<std::uint32_t>(std::stoul(word.substr(1)));
    }

    /// Any number of children, and a node may have its name before it.
    void read_entries(const Path& path) {
        if (path.size() > max_entry_levels) in_.fail(in_.position(), "this tree is too deep to be homework");
        take_node_name();
        if (!in_.at('[') && !in_.at('{')) fail_for_structure();
        outline_[path] = in_.take('[') ? Part{NodeKind::divider} : read_divider_or_leaf();
        if (outline_[path].kind == NodeKind::leaf) return;
        std::size_t position = 0;
        do {
            if (position == most_homework_points) in_.fail(in_.position(), "this node has too many children");
            read_entries(path + static_cast<char>('0' + position++));
            in_.take(',');
        } while (!in_.at(']') && !in_.at_end());
        in_.expect(']', "]");
    }

    /// The numbers of a numbered list part its items too.
    bool take_separator() {
        const std::string word = in_.peek_word();
        if (word.ends_with('.') && word.find_first_not_of("0123456789") == word.size() - 1)
            return in_.take_word(word);
        return in_.take(',') || in_.take(';') || in_.take('{') || in_.take('}') || in_.take('[') ||
               in_.take(']') || (!at_known_name() && take_any(in_, {"and", "then"}));
    }

    /// `[1, 2]`, or `cell [1, 2]`.
    bool at_cell() const {
        Scanner ahead = in_;
        ahead.take_word("cell");
        return model_.is_tiled() && model_.root() != no_node && ahead.take('[') && ahead.at_number();
    }

    GridCell read_cell() {
        const std::size_t side = model_.tiling().side();
        in_.take_word("cell");
        in_.take('[');
        GridCell cell{};
        for (std::size_t& index : cell) {
            const std::size_t position = in_.position();
            const double value = in_.number("a column and a row, as in [1, 2]");
            if (value < 0 || value >= static_cast<double>(side) || value != std::floor(value))
                in_.fail(position, fmt::format("there is no such cell; expected a whole number from 0 to {}",
                                               side - 1));
            index = static_cast<std::size_t>(value);
            in_.take(',');
        }
        in_.expect(']', "]");
        return cell;
    }

    void read_cells() {
        if (take_empty()) return;
        if (!in_.take('[')) fail_for_structure();
        const std::size_t cells = model_.rules().cells * model_.rules().cells;
        for (Branch cell = 0; cell < cells; ++cell, in_.take(',')) {
            if (in_.at(']') || in_.at_end())
                in_.fail_expecting(fmt::format("{}, with - for an empty one", count_text(cells, "cell")));
            if (take_empty()) continue;
            if (in_.at('[')) fail_for_structure();
            if (Part leaf = read_divider_or_leaf(); !leaf.places.empty())
                outline_[path_of_cell(model_, cell)] = std::move(leaf);
        }
        in_.expect(']', "] after " + count_text(cells, "cell"));
    }

    void read_subtree(const Path& path, Axis parent_axis) {
        if (take_empty()) return;

        if (path.size() > deepest_read) in_.fail(in_.position(), "this tree is too deep to be homework");
        Part part = model_.has_leaves() ? read_divider_or_leaf() : read_point_node();
        const Axis axis = settle_axis(
            part, path, model_.structure().traits().cuts_x_only ? 0 : (parent_axis + 1) % model_.dims());
        if (part.kind != NodeKind::leaf || !part.places.empty()) outline_[path] = part;
        // A bracket after a leaf opens its sibling.
        if (part.kind == NodeKind::leaf || !in_.take('[')) return;
        for (Branch position = 0; position < model_.fanout(); ++position) {
            if (in_.at(']') || in_.at_end())
                in_.fail_expecting(fmt::format("{} children, with - for an empty one", model_.fanout()));
            read_subtree(path + static_cast<char>('0' + position), axis);
            in_.take(',');
        }
        in_.expect(']', fmt::format("] after {} children", model_.fanout()));
    }

    /// An axis need not be written: a node that is where the model has it cuts what the model's does. The
    /// part keeps its axis only if that is not the `usual` one.
    Axis settle_axis(Part& part, const Path& path, Axis usual) const {
        if (part.kind != NodeKind::point || model_.cuts_per_node() > 1) return 0;
        const std::optional<Slot> slot = slot_at(model_, path);
        const NodeId own = slot ? model_.at(*slot) : no_node;
        const bool same = own != no_node && same_place(model_.places_of(own), part.places.front());
        const Axis axis = part.axis.value_or(same           ? model_[own].axis
                                             : path.empty() ? next_axis(model_, {})
                                                            : usual);
        part.axis = axis == usual ? std::nullopt : std::optional(axis);
        return axis;
    }

    [[noreturn]] void fail_for_structure() const {
        const Structure& structure = model_.structure();
        in_.fail_expecting(fmt::format("{}, written as in {}", with_article(structure.traits().title),
                                       structure.nouns().example));
    }

    Part read_point_node() {
        if (in_.at('[') || in_.at('{') || in_.at_setting()) fail_for_structure();
        // `A@y` is one word.
        const std::size_t position = in_.position();
        const std::string word = in_.at_name() && !at_known_name() ? Scanner(in_).name() : "";
        const std::optional<Point> known =
            axis_ending(word) ? place_named(word.substr(0, word.rfind('@'))) : std::nullopt;
        Part part{NodeKind::point, {known ? *known : read_place()}};
        if (known || (in_.peek_word().starts_with('@') && axis_ending(in_.peek_word())))
            part.axis = axis_ending(in_.name());
        if (part.axis && (*part.axis >= model_.dims() || model_.cuts_per_node() > 1))
            in_.fail(position,
                     "this node cannot cut that axis alone; expected no @, or another axis after it");
        return part;
    }

    Part read_divider_or_leaf() {
        if (in_.at('[') || in_.at_setting()) {
            if (in_.at_setting() != model_.structure().nouns().names_cuts) fail_for_structure();
            return in_.at_setting() ? read_line() : Part{NodeKind::divider};
        }
        if (!in_.take('{')) return {NodeKind::leaf, {read_place()}};
        Part leaf{NodeKind::leaf};
        for (; !in_.take('}'); in_.take(',')) leaf.places.push_back(read_place());
        return leaf;
    }

    Part read_line() {
        const Axis axis = read_choice(in_, std::span(axis_names).first(model_.dims()), "an axis");
        in_.expect('=', "=");
        const std::size_t position = in_.position();
        const double value = checked(
            Point{in_.at_quote() ? in_.coordinate() : in_.number("where the line runs")}, position)[0];
        return {NodeKind::divider, {}, Cut{axis, model_.points().words().seated(axis, value)}};
    }

    Point checked(const Point& place, std::size_t position) const {
        for (const double value : Coordinates(place)) {
            if (std::isnan(value) || (std::abs(value) > max_magnitude && !is_word(value)))
                in_.fail(position, "a number must be finite, and at most 1e100 in size");
        }
        return place;
    }

    Point read_coordinates() {
        const std::size_t position = in_.position();
        const Point place = checked(in_.place(), position);
        if (place.dims() != model_.dims()) {
            in_.fail(position, fmt::format("this point has {}; expected {}",
                                           count_text(place.dims(), "coordinate"), model_.dims()));
        }
        return model_.points().words().seated(place);
    }

    /// `A`, `(4,5)` or `A(4,5)`. But in `[A (1,2)]` the place is a point of its own, if A is known elsewhere.
    Point read_place() {
        if (in_.at('(')) return read_coordinates();
        if (in_.at_number() && model_.dims() == 1) return checked(Point{in_.number("")}, in_.position());
        if (!in_.at_name()) in_.fail_expecting("a point such as A or (4,5), or - for an empty child");
        const std::size_t position = in_.position();
        const std::string name = in_.name();
        const std::optional<Point> known = place_named(name);
        if (in_.at('(') && (!known || model_.points().words().seated(Scanner(in_).place()) == *known))
            return read_coordinates();
        if (!known)
            in_.fail(position, fmt::format("no point is named {}; expected its place too", name_text(name)));
        return *known;
    }

    /// A deleted point keeps its name, so that leaving it in is a mistake and not a slip of the pen.
    std::optional<Point> place_named(std::string_view name) const {
        const PointStore& points = model_.points();
        if (const PointId stored = points.named(name); stored != no_point) return Point(points[stored]);
        for (const bool any_case : {false, true}) {
            for (PointId point = 0; point < points.next_id(); ++point) {
                if (any_case ? lower_case(points.name(point)) == lower_case(name)
                             : points.name(point) == name)
                    return Point(points[point]);
            }
        }
        return std::nullopt;
    }

    Scanner in_;
    const Tree& model_;
    Outline outline_;
};

/// Arrows and a closing full stop become as many spaces, so that columns stay where they are.
std::string without_arrows(std::string_view text) {
    std::string plain(text.substr(0, text.find_last_not_of(" .") + 1));
    for (const std::string_view arrow : {"-->", "->", "=>", "→", ">"}) {
        for (std::size_t at = plain.find(arrow); at != std::string::npos; at = plain.find(arrow))
            plain.replace(at, arrow.size(), character_count(arrow), ' ');
    }
    return plain;
}

/// `F(B, -)` as `F[B, -]`. Round brackets around numbers or quoted text stay, as those of a place.
std::string with_square_brackets(std::string_view text) {
    std::string plain(text);
    std::vector<bool> squared;
    bool in_quotes = false;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        in_quotes = in_quotes != (plain[i] == '"');
        if (in_quotes) continue;
        if (plain[i] == '(') {
            const Scanner inside(text.substr(i + 1), 1);
            squared.push_back(inside.peek_word() == "-" || inside.at('(') ||
                              (inside.at_name() && !inside.at_quote()));
            if (squared.back()) plain[i] = '[';
        } else if (plain[i] == ')' && !squared.empty()) {
            if (squared.back()) plain[i] = ']';
            squared.pop_back();
        }
    }
    return plain;
}

}  // namespace

Outline read_outline(std::string_view text, const Tree& model) {
    const std::string plain = with_square_brackets(text);
    return Reader(plain, model).read_tree();
}

std::vector<Part> read_row(std::string_view text, const Tree& model) {
    const std::string plain = without_arrows(text);
    return Reader(plain, model).read_row();
}

bool read_found(std::string_view text) {
    const std::string plain = without_arrows(text);
    Scanner in(plain, 1);
    if (take_any(in, {"yes", "y", "found", "true", "present"})) return true;
    if (take_any(in, {"no", "n", "not", "false", "absent", "none", "null", "missing"})) return false;
    in.fail_expecting("yes if the point is found, or no");
}

Refusal unreadable(std::string_view part, const SyntaxError& error, std::ptrdiff_t shift) {
    const std::ptrdiff_t column =
        std::max<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(error.column) + shift, 1);
    return Refusal(fmt::format("{}, column {}: {}.", part, column, error.what()));
}

}  // namespace treeplane::practice
