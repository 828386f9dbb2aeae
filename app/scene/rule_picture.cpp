#include "app/scene/rule_picture.hpp"

#include <fmt/format.h>

#include "app/scene/portrayal.hpp"
#include "app/scene/signs.hpp"
#include "core/base/lists.hpp"
#include "core/explain/wording.hpp"
#include "core/queries/z_order.hpp"
#include "core/structures/range_tree/range_tree.hpp"
#include "core/workspace/workspace.hpp"

namespace treeplane {
namespace {

enum class Drawn : std::uint8_t {
    tree,          ///< As the example leaves it.
    first_change,  ///< The tree, midway through the last command.
    plane,
    visits,  ///< The plane, with the points numbered as they are examined.
    axes,    ///< The plane, with its origin.
    distance,
    lists,  ///< Those that a box in a range tree has opened.
};

struct RuleExample {
    std::string_view rule;  ///< Its name; or `name=value`, for a value with an example of its own.
    Drawn drawn;
    std::string_view caption;
    std::string_view script;  ///< In a world from (0,0) to (8,8), with `;` between lines.
};

constexpr std::string_view lone_left = "insert (8) (4) (2) (6); delete (8)";
constexpr std::string_view one_per_quadrant = "tree quad; insert (2,2) (6,2) (2,6) (6,6); box (0,0) (8,8)";

constexpr auto rule_examples = std::to_array<RuleExample>({
    {"ties", Drawn::tree, "x is 4 in all", "insert (4,4) (4,2) (4,6)"},
    {"delete=max-always", Drawn::tree, "one is lost", "insert (8,4) (4,4) (4,6); delete (8,4); check"},
    {"delete", Drawn::tree, "root deleted", lone_left},
    {"prefer", Drawn::plane, "min y", "insert (5,2) (2,2) (7,6); min y"},
    {"swing", Drawn::first_change, "first change", lone_left},
    {"first", Drawn::plane, "root in bold", "insert (5,3) (2,6) (7,1)"},
    {"axis", Drawn::plane, "a build", "build (1,2) (3,1) (2,7) (4,6) (7,4)"},
    {"median", Drawn::tree, "a build", "build (2) (4) (6) (8)"},
    {"balance", Drawn::tree, "insert 1 to 4", "set alpha=0.6; insert (1) (2) (3) (4)"},
    {"alpha", Drawn::tree, "insert 1 to 7", "set balance=scapegoat; insert (1) (2) (3) (4) (5) (6) (7)"},
    {"cut", Drawn::plane, "a build", "tree kd-leaf bucket=2; build (1,2) (2.5,6) (5.5,3) (7,5)"},
    {"split", Drawn::plane, "a build", "tree kd-leaf; build (1,2) (3,1) (2,7) (4,6) (7,4)"},
    {"bucket", Drawn::plane, "5 points", "tree quad; insert (1,7) (3,5) (2.6,7) (1,5) (6,2)"},
    {"cells", Drawn::plane, "its cell",
     "tree grid; insert (1.4,6.6) (3,1.2) (5.1,4.9) (7,3); search (5.1,4.9)"},
    {"capacity", Drawn::plane, "9 points",
     "tree rtree fill=1; insert (1,1) (2.4,2.4) (1,6) (2.6,7.2) (5.4,.8) (7,2) (5,5) (7.2,7) (3.8,3.6)"},
    {"fill", Drawn::plane, "a split of 9",
     "tree rtree capacity=8; insert (.8,.8) (7.2,7.2) (1.8,1) (.8,2) (2,2.2) (2.8,1.6) (3.2,3) (3.8,3.8) "
     "(4.4,4.4)"},
    {"midline", Drawn::plane, "its cell",
     "tree quad bucket=2; insert (4,4) (1,1) (7,7) (1,7) (7,1); search (4,4)"},
    {"children", Drawn::visits, "child order", one_per_quadrant},
    {"quad-delete", Drawn::plane, "those moved",
     "tree point-quad; insert (4,4) (6,6) (4.8,4.6) (2,7) (1,2) (7,1) (2.6,.8); delete (4,4)"},
    {"prune", Drawn::visits, "examined", "insert (4,5) (2,4) (1,1.4) (6,7); circle (5.6,5.6) 2"},
    {"order", Drawn::visits, "examined", "insert (4,4) (1.6,6) (6.4,2); circle (5.6,4.6) 2.2"},
    {"inside", Drawn::visits, "tested", "tree quad; insert (2,2) (5,5) (7,7) (7,5); box (3,3) (8,8)"},
    {"edges", Drawn::visits, "examined", "set prune=cell; insert (4,2) (1.6,5) (6,5); box (4,3.6) (7.4,7)"},
    {"cascade", Drawn::lists, "compared",
     "tree range-leaf; build (1,4) (2,8) (3,1) (4,6) (5,3) (6,7) (7,2) (8,5); box (1,4) (8,8)"},
    {"visit", Drawn::visits, "examined",
     "tree point-quad; insert (4,4) (1,7) (7,7) (1,1) (6,2.6); nearest (4.6,4.3) k=2"},
    {"examine", Drawn::visits, "examined", "insert (4,6.4) (1.4,2) (6.6,3); nearest (5.4,4.4)"},
    {"equal", Drawn::plane, "the nearest", "insert (6,4) (2,4); nearest (4,4)"},
    {"anchor", Drawn::plane, "found", "insert (4,4) (5.4,5.4) (1,1); circle (4,4) 2.6"},
    {"metric", Drawn::plane, "within 3", "insert (6,6) (1.4,1.4) (3,5); circle (4,4) 3"},
    {"distances", Drawn::distance, "as written", "insert (5,6); nearest (2,2)"},
    {"origin y", Drawn::axes, "the world", "tree quad; world auto; insert (1,1) (3,3) (3,1)"},
    {"z-order", Drawn::plane, "the leaves", "tree quad; insert (1,5) (5,1) (7,3); check"},
});

const RuleExample* example_for(const Setting& rule) {
    for (const RuleExample& example : rule_examples) {
        const std::string names = fmt::format(" {} ", example.rule);
        if (names.find(" " + rule.name + " ") != std::string::npos ||
            example.rule == rule.name + "=" + rule.value)
            return &example;
    }
    return nullptr;
}

void run_rule_example(const RuleExample& example, const Setting& rule, Workspace& workspace) {
    std::string script = fmt::format("set {}={};world (0,0) (8,8);{}", rule.name, rule.value, example.script);
    std::replace(script.begin(), script.end(), ';', '\n');
    workspace.run(parse_script(script));
    if (example.drawn != Drawn::first_change) return;
    const std::vector<Step>& steps = workspace.entry().sides[0].trace.steps;
    const auto first = std::find_if(steps.begin(), steps.end(), [](const Step& step) {
        return is_one_of<event::Copied, event::Swung>(step.event);
    });
    workspace.seek({workspace.playhead().entry, static_cast<std::size_t>(first - steps.begin())});
}

class Miniature {
public:
    Miniature(Workspace& workspace, const Theme& theme)
        : frame_(workspace.frame()),
          tree_(*frame_.tree),
          outcome_(workspace.entry().outcome()),
          theme_(theme) {}

    void draw_tree(bool mirrored) {
        const double row = room.height() / (tree_.height() + 1);
        const auto place = [&](NodeId node) {
            const Slot slot = tree_.slot_of(node);
            const double share =
                (static_cast<double>(in_order(node)) + 0.5) / static_cast<double>(tree_.count(tree_.root()));
            return Vec{8 + (rule_picture_size.x - 16) * (mirrored ? 1 - share : share),
                       room.min.y + row * (static_cast<double>(tree_.depth(slot)) + 0.5)};
        };
        for (const NodeId node : preorder(tree_, tree_.root())) {
            const PointId point = tree_[node].point;
            const bool lost = contains(frame_.marks.lost, point) || node == frame_.marks.leaving;
            if (node != tree_.root())
                scene.add(Layer::lines, {}, Line{place(tree_[node].parent), place(node), theme_.edge(), 1.3});
            const Vec half = row < 15 ? Vec{3, 3} : Vec{tree_.dims() == 1 ? 7.5 : 13, 7.5};
            scene.add(Layer::points, {},
                      Marker{place(node), half, half.y, theme_.pane, lost ? theme_.leaving : theme_.ink,
                             lost ? 2 : 1.1});
            Point at(tree_.points()[point]);
            if (mirrored) at[0] = 10 - at[0];
            const std::string text = place_text(at, ",");
            if (row >= 15) write(place(node), text.substr(1, text.size() - 2), theme_.ink);
        }
    }

    void draw_plane(Drawn drawn) {
        const Box world = tree_.setup().world.value_or(tree_.root_cell());
        origin_ = {world.low[0], world.low[1]};
        scale_ = room.width() / world.extent(0);
        scene.add(Layer::grid, {}, Marker::box(room, 0, {}, theme_.border(), 1));
        for (const NodeId node : preorder(tree_, tree_.root())) draw_node(node, drawn);
        draw_range();
        if (shows_z_order(tree_)) draw_curve();
        if (drawn == Drawn::distance) {
            const Measure& measure = frame_.now.measures.back();
            scene.add(Layer::marks, {}, Line{at(measure.from), at(measure.to), theme_.answer, 2});
            write(mix(at(measure.from), at(measure.to), 0.5) + Vec{-11, -4}, measure.text, theme_.answer, 13);
        }
        if (drawn != Drawn::axes) return;
        const Vec zero = at(Point{0, 0});
        const Vec tip = mix(zero, at(Point{0, world.high[1]}), 0.9);
        scene.add_arrow({}, zero, tip, 0, theme_.query, 0.6);
        scene.add(Layer::arrows, {}, Marker::disc(zero, 3, theme_.query));
        write(tip + Vec{-7, 0}, "y", theme_.query);
    }

    /// The split node's list over those of the selected subtrees, with the entries that are compared.
    void draw_lists(const Trace& trace) {
        if (!frame_.marks.selection) return;
        const TwoPaths& paths = *frame_.marks.selection;
        std::unordered_map<NodeId, Vec> starts{{paths.split, {7.5, 14}}};
        double x = 7.5;
        for (const TwoPaths::Searched& one : paths.searched) {
            starts[one.node] = {x, 62};
            const double first =
                x + 11 * static_cast<double>(std::min(one.run.first, tree_.count(one.node) - 1));
            if (range_tree::cascades(tree_))
                scene.add(Layer::lines, {}, Line{{40.5, 21}, {first, 55}, theme_.query, 1.5});
            x += 11 * static_cast<double>(tree_.count(one.node)) + 3.6;
        }
        const auto cell = [&](NodeId node, std::size_t index, bool compared) {
            const Vec centre = starts.at(node) + Vec{11 * static_cast<double>(index), 0};
            scene.add(compared ? Layer::arrows : Layer::points, {},
                      Marker{centre, {5.5, 7}, 0, compared ? theme_.current : theme_.pane, theme_.ink, 1});
        };
        for (const NodeId node : preorder(tree_, tree_.root())) {
            for (std::size_t i = 0; starts.contains(node) && i < tree_.count(node); ++i) cell(node, i, false);
        }
        for (const Step& step : trace.steps) {
            if (const auto* probe = fact_of<event::Probed>(step.event))
                cell(probe->node, probe->middle, true);
        }
    }

    void write(Vec centre, const std::string& words, Colour colour, double size = 11) {
        scene.add(Layer::labels, {}, Text{centre, words, colour, size}.centred());
    }

    Scene scene = Scene::of_size(rule_picture_size);

private:
    static constexpr Rect room{{11, 4}, {81, 74}};

    std::size_t in_order(NodeId node) const {
        std::size_t before = tree_.count(tree_.left(node));
        for (Slot slot = tree_.slot_of(node); slot.parent != no_node; slot = tree_.slot_of(slot.parent))
            before += slot.branch == 0 ? 0 : 1 + tree_.count(tree_.left(slot.parent));
        return before;
    }

    Vec at(Coordinates place) const {
        const Vec offset = Vec{std::clamp(place[0], -99.0, 99.0) - origin_.x,
                               std::clamp(place[1], -99.0, 99.0) - origin_.y} *
                           scale_;
        return room.nearest_to({room.min.x + offset.x, tree_.rules().y == YAxis::up ? room.max.y - offset.y
                                                                                    : room.min.y + offset.y});
    }
    Rect area(const Box& box) const { return Rect::between(at(box.low), at(box.high)); }

    void draw_node(NodeId node, Drawn drawn) {
        const Marks& marks = frame_.marks;
        const Box cell = tree_.cell(tree_.slot_of(node));
        if (drawn == Drawn::visits && marks.pruned.contains(node))
            scene.add(Layer::cells, {}, hatch_sign(theme_, area(cell)));
        if (marks.reported.contains(node) ||
            (marks.topic == Routine::search && marks.entered.contains(node) && tree_.childless(node)))
            scene.add(Layer::cells, {}, Area::of(area(cell), theme_.answer.faded(0.3)));
        switch (portrayal_of(tree_).parts) {
            case Parts::cuts: draw_cuts(node, cell); break;
            case Parts::cells: draw_cell_lines(node); break;
            case Parts::boxes: draw_box(node); break;
        }
        for (const PointId point : tree_.points_of(node)) draw_point(point, drawn);
    }

    void draw_line(Box across, Cut cut, double strength, double width) {
        across.low[cut.axis] = across.high[cut.axis] = cut.value;
        scene.add(Layer::lines, {},
                  Line{at(across.low), at(across.high), theme_.axes[cut.axis].faded(strength), width});
    }

    void draw_cuts(NodeId node, const Box& cell) {
        if (tree_[node].kind == NodeKind::leaf) return;
        for (std::size_t which = 0; which < tree_.cuts_per_node(); ++which)
            draw_line(cell, tree_.cut(node, which), frame_.marks.query ? 0.5 : 1,
                      node == tree_.root() ? 2.2 : 1);
    }

    void draw_box(NodeId node) {
        if (node == tree_.root() && !tree_.childless(node)) return;
        const LevelLook look = level_look(theme_, tree_[node].height);
        const Rect box = area(tree_.bounds(node)).grown(3 + 2 * tree_[node].height);
        scene.add(Layer::lines, {}, Marker::box(box, 1, {}, look.colour, 1.2, look.dash / 3));
    }

    void draw_cell_lines(NodeId node) {
        if (node != tree_.root()) return;
        const Tiling& tiling = tree_.tiling();
        const double strength = std::min(6.0 / static_cast<double>(tiling.side()), 1.0);
        for (const Axis axis : {0, 1}) {
            for (std::size_t i = 1; i < tiling.side(); ++i)
                draw_line(tiling.world(), {axis, tiling.line(axis, i)}, std::sqrt(strength), 1);
        }
    }

    void draw_point(PointId point, Drawn drawn) {
        const Vec centre = at(tree_.points()[point]);
        if (drawn == Drawn::visits && outcome_.cost && frame_.marks.examined.contains(point)) {
            const std::vector<PointId>& order = outcome_.cost->visited;
            scene.add(Layer::points, {}, Marker::disc(centre, 6.5, theme_.pane, theme_.ink, 1.1));
            write(centre, std::to_string(std::find(order.begin(), order.end(), point) - order.begin() + 1),
                  theme_.ink);
        } else if (contains(frame_.marks.answers, point)) {
            scene.add(Layer::points, {}, diamond_sign(theme_, centre, 5.5));
        } else {
            const bool moved = outcome_.moved && contains(*outcome_.moved, point);
            scene.add(Layer::points, {},
                      Marker::disc(centre, moved ? 4 : 2.4, moved ? theme_.leaving : theme_.ink));
        }
    }

    void draw_curve() {
        std::optional<Vec> from;
        for (const NodeId node : preorder(tree_, tree_.root())) {
            if (!tree_.childless(node)) continue;
            const Vec to = area(tree_.cell(tree_.slot_of(node))).centre();
            if (from) scene.add(Layer::marks, {}, Line{*from, to, theme_.curve(), 1.6});
            from = to;
        }
    }

    void draw_range() {
        const Query* const query = frame_.marks.query.get();
        const Colour fill = theme_.query.faded(0.1);
        if (const auto* box = std::get_if<BoxQuery>(query); box != nullptr && box->box != tree_.root_cell())
            scene.add(Layer::marks, {}, Marker::box(area(box->box), 0, fill, theme_.query, 1.4));
        if (const auto* nearest = std::get_if<NearestQuery>(query))
            scene.add(Layer::arrows, {}, Marker::disc(at(nearest->centre), 2.8, theme_.query));
        if (const auto* circle = std::get_if<CircleQuery>(query)) {
            const Marker ball = ball_shape(tree_.rules().metric, at(circle->centre), circle->radius * scale_);
            scene.add(Layer::marks, {}, ball.styled(fill, theme_.query, 1.4));
        }
    }

    const Frame& frame_;
    const Tree& tree_;
    const Outcome& outcome_;
    const Theme& theme_;
    Vec origin_;
    double scale_ = 1;
};

}  // namespace

Scene rule_picture(const Setting& rule, bool mirrored, const Theme& theme) {
    const RuleExample* const example = example_for(rule);
    if (example == nullptr) return {rule_picture_size, {}, {}, {}};
    Workspace workspace;
    run_rule_example(*example, rule, workspace);
    Miniature picture(workspace, theme);
    if (example->drawn == Drawn::tree || example->drawn == Drawn::first_change) {
        picture.draw_tree(mirrored && (rule.name == "delete" || rule.name == "swing"));
    } else if (example->drawn == Drawn::lists) {
        picture.draw_lists(workspace.entry().sides[0].trace);
    } else {
        picture.draw_plane(example->drawn);
    }
    picture.write({rule_picture_size.x / 2, 84}, std::string(example->caption), theme.soft_ink);
    picture.scene.finish();
    return std::move(picture.scene);
}

}  // namespace treeplane
