// What is written in a node of the tree diagram, and how much room that takes.
#pragma once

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

/// For ever wider trees: coordinates in a row; stacked; or, in a leaf, left out.
enum class Lettering : std::uint8_t { wide, narrow, bare };

NodeFace face_of(const Tree& tree, NodeId node, Lettering lettering);

/// A point on its own, in one row.
NodeFace face_of_point(const Tree& tree, PointId point, Axis deciding = no_axis);

/// Writes a face. `tinted` is false where axis colours would not read, as on a black node.
void write_face(Scene& scene, Layer layer, Key key, const NodeFace& face, Vec centre, double scale,
                const Theme& theme, Colour ink, bool tinted);

}  // namespace treeplane
