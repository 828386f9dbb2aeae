#include "app/scene/plane/plane.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/z_order.hpp"

namespace treeplane {
namespace {

class ZCurve : Picture {
public:
    explicit ZCurve(Plane& plane) : Picture(plane), plane_(plane) {}

    void draw() {
        walk({}, tree.root_cell());
        if (stops_.size() < 2) return;
        const bool sparse = stops_.size() <= most_with_heads;
        const Colour colour = theme.curve().faded(busy() ? 0.6 : 0.9);
        for (std::size_t i = 1; i < stops_.size(); ++i) join(stops_[i - 1].at, stops_[i], colour, sparse);
        scene.add(Layer::marks, Key("z start"), Marker{stops_[0].at, {4, 4}, 0, colour});
        if (tree.dims() > 2) return;
        for (const Stop& stop : stops_) write_code(stop);
    }

private:
    static constexpr std::size_t most_with_heads = 90;

    struct Stop {
        NodeId node;
        Rect cell;
        Vec at;
    };

    void walk(Slot slot, const Box& cell) {
        const NodeId node = tree.at(slot);
        if (node == no_node) return;
        const Rect drawn = plane_.rect_of(cell);
        if (tree.childless(node) || drawn.longer_side() < 2 * smallest_ || !drawn.overlaps(scene.window)) {
            Point middle = cell.low;
            for (Axis axis = 0; axis < cell.dims(); ++axis)
                middle[axis] = midway(cell.low[axis], cell.high[axis]);
            stops_.push_back({node, drawn, plane_.at(middle)});
            return;
        }
        for (Branch position = 0; position < tree.fanout(); ++position) {
            Box part = cell;
            tree.narrow(part, tree.nth_child(node, position));
            walk(tree.nth_child(node, position), part);
        }
    }

    void join(Vec from, const Stop& stop, Colour colour, bool sparse) {
        Vec to = stop.at;
        if (from == to || !scene.window.grown(20).clip(from, to)) return;
        const Key key = sparse ? Key("z curve", stop.node) : Key();
        scene.add(Layer::marks, key, Line{from, to, colour, sparse ? 2.2 : 1.2});
        if (!sparse) return;
        plane_.labels.avoid(from, to);
        if ((to - from).length() < 26) return;
        // Short of the middle, where the curve crosses a cut.
        const Vec along = (to - from).unit();
        const Vec tip = mix(from, to, 0.32) + along * 5;
        const Vec neck = tip - along * 11;
        scene.add(Layer::marks, key[1],
                  Area{{tip, neck + along.turned() * 5, neck - along.turned() * 5, tip}, colour});
    }

    /// In the first corner of the cell that is clear of its points.
    void write_code(const Stop& stop) {
        if (!tree.childless(stop.node)) return;
        Text text{{},
                  z_code(tree, tree.slot_of(stop.node)),
                  theme.curve(),
                  std::clamp(stop.cell.height() / 4, 11.0, 17.0),
                  Font::bold};
        const Vec size = text.bounds().size();
        const Rect room = stop.cell.grown(-3.5);
        if (size.x > room.width() || size.y * 1.5 > room.height()) return;
        const std::span<const PointId> points = tree.points_of(stop.node);
        const Vec far = room.max - size;
        for (const Vec corner : {room.min, Vec{far.x, room.min.y}, Vec{room.min.x, far.y}, far}) {
            const Rect rect{corner, corner + size};
            const auto covers = [&](PointId point) { return rect.grown(8).contains(plane_.at(point)); };
            if (!scene.window.contains(rect) || !plane_.labels.is_free(rect) ||
                std::any_of(points.begin(), points.end(), covers))
                continue;
            text.at = {corner.x, rect.centre().y};
            scene.add(Layer::labels, Key("z code", stop.node), text);
            plane_.labels.keep_clear(rect);
            return;
        }
    }

    Plane& plane_;
    // Of the cells that the curve goes through, on the screen.
    double smallest_ = tree.dims() > 2 ? 70 : tree.size() > 200 ? 22 : 9;
    std::vector<Stop> stops_;
};

}  // namespace

void draw_z_curve(Plane& plane) {
    ZCurve(plane).draw();
}

}  // namespace treeplane
