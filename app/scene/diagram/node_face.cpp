#include "app/scene/diagram/node_face.hpp"

#include "app/scene/portrayal.hpp"
#include "app/scene/signs.hpp"
#include "core/base/decode.hpp"
#include "core/explain/wording.hpp"
#include "core/tree/structure.hpp"

namespace treeplane {
namespace {

using Span = NodeFace::Span;
using Row = NodeFace::Row;

constexpr int name_part = 100;

/// The axes from `first` on, `count` of them, are those that the node cuts.
struct Deciding {
    Axis first = no_axis;
    std::size_t count = 0;
};

/// "A  5, 6"; or a longer name in a row above its coordinates, and many of those in several rows.
std::vector<Row> point_rows(const Tree& tree, const Rounding& digits, PointId point, Deciding deciding,
                            bool in_one_row) {
    // A region tree's leaves are many, and every pixel of their width counts.
    const char* comma = tree.has_world() && !in_one_row ? "," : ", ";
    std::vector<Row> rows{{{}, point}};
    if (const std::string_view name = tree.points().name(point); !name.empty()) {
        const bool beside = in_one_row || (character_count(name) <= 2 && tree.dims() <= 3);
        rows[0].spans.push_back({excerpt(name, 14) + (beside ? "  " : ""), Font::bold, no_axis, name_part});
        if (!beside) rows.push_back({{}, point});
    }
    for (Axis axis = 0; axis < tree.dims(); ++axis) {
        if (axis > 0)
            rows.back().spans.push_back({comma, Font::regular, no_axis, static_cast<int>(2 * axis - 1)});
        const Axis second_row = tree.dims() > 3 ? (tree.dims() + 1) / 2 : tree.has_text() ? 1 : no_axis;
        if (!in_one_row && axis == second_row) rows.push_back({{}, point});
        const bool decides = axis - deciding.first < deciding.count;
        rows.back().spans.push_back({digits.number(axis, tree.points()[point][axis]),
                                     decides ? Font::bold : Font::regular, decides ? axis : no_axis,
                                     static_cast<int>(2 * axis)});
    }
    return rows;
}

Row name_row(const Tree& tree, PointId point) {
    return {{{excerpt(tree.points().name(point), 14), Font::bold, no_axis, name_part}}, point};
}

/// The name of its box, in the colour that the box has.
Row entry_row(const Tree& tree, NodeId node) {
    if (node == tree.root()) return {{{"root", Font::bold, no_axis, 2 * name_part}}};
    return {{{entry_name(tree, node), Font::bold, level_colour(tree[node].height), 2 * name_part}}};
}

/// Of more than `most` points, it shows two. Points that are `listed` have a row each.
std::vector<Row> leaf_rows(const Tree& tree, const Rounding& digits, NodeId leaf, std::size_t most,
                           bool listed) {
    const std::span<const PointId> points = tree.points_of(leaf);
    const std::size_t shown = points.size() <= most ? points.size() : 2;
    std::vector<Row> rows;
    for (const PointId point : points.first(shown)) {
        // A leaf compares nothing, so a name with long coordinates can do without them.
        std::vector<Row> own = point_rows(tree, digits, point, {}, listed);
        const std::string_view name = tree.points().name(point);
        if (!name.empty() && character_count(digits.place(name, tree.points()[point])) > 12)
            own = {name_row(tree, point)};
        rows.insert(rows.end(), own.begin(), own.end());
    }
    if (shown < points.size()) rows.push_back({{{"+" + std::to_string(points.size() - shown)}}});
    return rows;
}

/// A bare comma gets half a space, or "3,5" would read as a decimal.
double width_of(const Span& span, double size) {
    return text_width(span.text, span.font, size) + (span.text == "," ? size * 0.13 : 0);
}

NodeFace measured(std::vector<Row> rows, double text_size, Vec padding) {
    NodeFace face{std::move(rows), {}, text_size};
    for (Row& row : face.rows) {
        for (const Span& span : row.spans) row.width += width_of(span, text_size);
        face.half.x = std::max(face.half.x, row.width / 2);
    }
    face.half = face.half + Vec{0, face.row_height() * static_cast<double>(face.rows.size()) / 2} + padding;
    return face;
}

NodeFace face_of_entry(const Tree& tree, const Rounding& digits, NodeId node) {
    if (tree[node].kind == NodeKind::group) return measured({entry_row(tree, node)}, 16, {10, 5});
    // Entries are what a split is about, and there is one too many then.
    std::vector<Row> rows = leaf_rows(tree, digits, node, 9, true);
    rows.insert(rows.begin(), entry_row(tree, node));
    return measured(std::move(rows), 15, {4, 3});
}

}  // namespace

NodeFace face_of(const Tree& tree, const Rounding& digits, NodeId node) {
    if (portrayal_of(tree).parts == Parts::boxes) return face_of_entry(tree, digits, node);
    const Node& n = tree[node];
    if (n.kind == NodeKind::leaf) {
        if (n.count == 0) return {{}, {3.5, 4.5}};
        const bool several = tree.points_of(node).size() > 1;
        return measured(leaf_rows(tree, digits, node, 4, several), 15, {tree.has_world() ? 2.3 : 4, 3});
    }
    if (n.kind == NodeKind::divider) {
        if (!tree.structure().nouns().names_cuts) return {{}, {7, 7}};
        const Span cut{
            std::string(tree.axis_name(n.axis)) + " = " + digits.number(n.axis, tree.cut(node).value),
            Font::bold, n.axis};
        return measured({{{cut}}}, 15, {8, 5});
    }
    std::vector<Row> rows = point_rows(tree, digits, n.point, {n.axis, tree.cuts_per_node()}, false);
    NodeFace face =
        rows.size() == 1 ? measured(std::move(rows), 16, {10, 5.5}) : measured(std::move(rows), 15, {7, 2.5});
    face.half.x = std::max(face.half.x, 24.0);
    return face;
}

NodeFace face_of_point(const Tree& tree, const Rounding& digits, PointId point, Axis deciding, bool brief) {
    if (brief && !tree.points().name(point).empty()) return measured({name_row(tree, point)}, 14, {7, 4});
    Row row = point_rows(tree, digits, point, {deciding, 1}, true)[0];
    row.spans.insert(row.spans.begin() + (row.spans[0].part == name_part ? 1 : 0),
                     {"(", Font::regular, no_axis, name_part + 1});
    row.spans.push_back({")", Font::regular, no_axis, name_part + 2});
    return measured({row}, 14, {7, 4});
}

NodeFace face_in_list(const Tree& tree, const Rounding& digits, PointId point, bool brief) {
    if (brief && !tree.points().name(point).empty()) return measured({name_row(tree, point)}, 15, {7, 2.5});
    return measured(point_rows(tree, digits, point, {}, true), 15, {7, 2.5});
}

NodeFace face_of_label(const std::string& label) {
    return measured({{{{excerpt(label, 22)}}}}, 14, {7, 4});
}

void write_face(Scene& scene, Layer layer, Key key, const NodeFace& face, Vec centre, double scale,
                const Theme& theme, Colour ink, bool tinted) {
    const double size = face.text_size * scale;
    if (size < 4.5) return;
    Vec at{0, centre.y - face.row_height() * scale * (static_cast<double>(face.rows.size()) - 1) / 2};
    for (const Row& row : face.rows) {
        at.x = centre.x - row.width * scale / 2;
        for (const Span& span : row.spans) {
            const Colour colour = tinted && span.axis != no_axis ? theme.axes[span.axis] : ink;
            const Key twin = row.point == no_point ? Key() : Key("point text", row.point, span.part);
            scene.add(layer, key[row.point][span.part], Text{at, span.text, colour, size, span.font}, twin);
            at.x += width_of(span, size);
        }
        at.y += face.row_height() * scale;
    }
}

}  // namespace treeplane
