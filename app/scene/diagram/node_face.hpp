// What is written in a node of the tree diagram, and how much room that takes.
#pragma once

#include "app/scene/rounding.hpp"
#include "app/scene/scene.hpp"

namespace treeplane {

struct NodeFace {
    struct Span {
        std::string text;
        Font font = Font::regular;
        Axis axis = no_axis;  ///< Whose colour it has, if any.
        int part = 0;         ///< The same for the same piece of a point, wherever the point is written.
    };
    struct Row {
        std::vector<Span> spans;
        PointId point = no_point;
        double width = 0;
    };
    std::vector<Row> rows;
    Vec half;
    double text_size = 15;

    double row_height() const { return text_size * 1.15; }
};

/// It depends on the node alone, so that it keeps its form as the tree grows.
NodeFace face_of(const Tree& tree, const Rounding& digits, NodeId node);

/// A point on its own, in one row. If it is `brief`, a name stands without its coordinates.
NodeFace face_of_point(const Tree& tree, const Rounding& digits, PointId point, Axis deciding, bool brief);

/// The same without brackets, in the list of a grid's cell.
NodeFace face_in_list(const Tree& tree, const Rounding& digits, PointId point, bool brief);

/// Words in place of a point.
NodeFace face_of_label(const std::string& label);

/// Writes a face. `tinted` is false where axis colours would not read, as on a black node.
void write_face(Scene& scene, Layer layer, Key key, const NodeFace& face, Vec centre, double scale,
                const Theme& theme, Colour ink, bool tinted);

}  // namespace treeplane
