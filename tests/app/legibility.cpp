#include "tests/app/legibility.hpp"

#include <fmt/format.h>

#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"

namespace treeplane::test {
namespace {

/// The first pair that overlaps. It sweeps downward, and so compares only what is at one height.
std::optional<std::pair<std::size_t, std::size_t>> overlap_among(const std::vector<Rect>& boxes) {
    std::vector<std::size_t> order(boxes.size());
    for (std::size_t i = 0; i < order.size(); ++i) order[i] = i;
    std::sort(order.begin(), order.end(),
              [&](std::size_t a, std::size_t b) { return boxes[a].min.y < boxes[b].min.y; });
    for (std::size_t i = 0; i < order.size(); ++i) {
        const Rect& box = boxes[order[i]];
        for (std::size_t j = i + 1; j < order.size() && boxes[order[j]].min.y < box.max.y; ++j) {
            if (box.overlaps(boxes[order[j]])) return std::pair(order[i], order[j]);
        }
    }
    return std::nullopt;
}

/// The labels of a scene, and their leaders, by key.
class Labels {
public:
    explicit Labels(const Scene& scene) {
        for (const Item& item : scene.items) {
            if (item.layer != Layer::labels) continue;
            if (const auto* text = std::get_if<Text>(&item.shape)) texts[item.key.hash()] = text;
            if (const auto* line = std::get_if<Line>(&item.shape)) leaders_[item.key.hash()] = line;
        }
    }

    bool has(Key key) const { return texts.contains(key.hash()); }

    /// A label must be nearer to its own thing than to the others, or have a line that runs from that to it.
    std::string fault(Key key, const Rect& own, const std::vector<Rect>& others) const {
        if (!has(key)) return "";
        const Text& text = *texts.at(key.hash());
        const Rect box = text.bounds();
        if (const auto leader = leaders_.find(key[1].hash()); leader != leaders_.end()) {
            const bool joins =
                own.distance_to(leader->second->from) < 20 && box.distance_to(leader->second->to) < 2;
            return joins ? "" : "the leader of " + text.text + " is astray";
        }
        const double gap = own.gap_to(box);
        if (gap > 26) return text.text + " is far from its own, with no leader";
        const Rect around = box.grown(gap);
        for (const Rect& other : others) {
            if (around.overlaps(other) && other.gap_to(box) < gap - 0.01)
                return text.text + " is nearer to another";
        }
        return "";
    }

    std::unordered_map<std::uint64_t, const Text*> texts;

private:
    std::unordered_map<std::uint64_t, const Line*> leaders_;
};

bool says(const std::string& text, const std::string& label) {
    const auto is_letter = [&](std::size_t at) {
        return at < text.size() && std::isalnum(static_cast<unsigned char>(text[at])) != 0;
    };
    for (std::size_t at = text.find(label); at != std::string::npos; at = text.find(label, at + 1)) {
        const bool article = label == "A" && (at == 0 || text.substr(0, at).ends_with(". "));
        if (!article && !is_letter(at - 1) && !is_letter(at + label.size()) &&
            !text.substr(0, at).ends_with("centre "))
            return true;
    }
    return false;
}

/// By trying every point, where the views look up every word.
std::vector<PointId> points_spoken_of(const Frame& frame) {
    const PointStore& points = frame.tree->points();
    const std::string text = frame.now.what + " " + frame.now.why;
    std::vector<PointId> found;
    for (PointId point = 0; point < points.next_id(); ++point) {
        if (!points.stored(point) && point != frame.marks.gone) continue;
        const double x = points[point][0];
        // Most points are ruled out without the cost of writing them.
        if (points.name(point).empty() && x == std::floor(x) && std::abs(x) < 1e9 &&
            text.find("(" + std::to_string(static_cast<int>(x))) == std::string::npos)
            continue;
        if (says(text, label(points, point))) found.push_back(point);
    }
    return found.size() > 20 ? std::vector<PointId>() : found;
}

std::string fault_in_covering(const Scene& scene, const Labels& labels, const std::vector<Vec>& in_play) {
    for (const auto& [key, text] : labels.texts) {
        const Rect box = text->bounds().grown(1.5);
        for (const Vec at : in_play) {
            if (box.contains(at)) return text->text + " covers a point in play";
        }
    }
    for (const Item& item : scene.items) {
        const auto* line = item.layer == Layer::arrows ? std::get_if<Line>(&item.shape) : nullptr;
        if (line == nullptr) continue;
        for (const auto& [key, text] : labels.texts) {
            if (text->bounds().grown(-1).is_crossed_by(line->from, line->to))
                return "an arrow crosses " + text->text;
        }
    }
    return "";
}

std::string first_of(std::initializer_list<std::string> faults) {
    const auto* found =
        std::find_if(faults.begin(), faults.end(), [](const std::string& one) { return !one.empty(); });
    return found != faults.end() ? *found : "";
}

std::string fault_in_naming(const Scene& scene, const Frame& frame, const Projection& view,
                            const Labels& labels) {
    const PointStore& points = frame.tree->points();
    const auto in_view = [&](Coordinates place) {
        const Vec at = view.to_screen(view.facing().flat(place));
        const Target* over = scene.window.contains(at) ? scene.target_at(at) : nullptr;
        return scene.window.contains(at) && (over == nullptr || over->kind != Target::Kind::map);
    };
    std::vector<PointId> wanted = points_spoken_of(frame);
    for (const PointId answer : frame.marks.answers) {
        if (frame.marks.answers.size() <= 20 && (!frame.now.here || in_view(points[answer])))
            wanted.push_back(answer);
    }
    for (const PointId point : wanted) {
        const bool is_target = frame.marks.target && same_place(frame.marks.target->at, points[point]);
        if (!in_view(points[point])) return label(points, point) + " is out of view";
        if (!labels.has(Key("label", point)) && (!is_target || !labels.has(Key("target label"))))
            return label(points, point) + " has no label";
    }
    for (const Item& item : scene.items) {
        const auto* text = item.layer == Layer::frame ? std::get_if<Text>(&item.shape) : nullptr;
        for (const PointId point : text != nullptr ? std::span(wanted) : std::span<PointId>()) {
            if (text->bounds().grown(4).contains(view.to_screen(view.facing().flat(points[point]))))
                return text->text + " hides a point";
        }
    }
    const std::vector<Point> asked = places_in_play(frame);
    if (asked.size() == 1 && !in_view(asked[0])) return "the query or target is out of view";
    for (const Measure& measure : frame.now.measures) {
        if (!in_view(measure.from) || !in_view(measure.to))
            return "the distance " + measure.text + " is out of view";
    }
    return "";
}

/// A point's chip lies within its cell, unless it is in the opened list below the array.
std::string fault_in_array(const Scene& scene, const Frame& frame) {
    std::unordered_map<Branch, Rect> cells;
    double bottom = 0;
    for (const Target& target : scene.targets) {
        if (target.point != no_point) continue;
        cells[target.slot.branch] = target.area;
        bottom = std::max(bottom, target.area.max.y);
    }
    std::vector<Rect> chips;
    for (const Target& target : scene.targets) {
        if (target.point == no_point || target.kind != Target::Kind::node) continue;
        chips.push_back(target.area);
        if (target.area.min.y < bottom && !cells.at(target.slot.branch).contains(target.area))
            return "a point leaves its cell";
    }
    if (overlap_among(chips)) return "two points overlap";
    const std::optional<Slot>& here = frame.now.here;
    if (here && here->parent != no_node &&
        (!cells.contains(here->branch) || !scene.window.contains(cells.at(here->branch))))
        return "the current cell is not shown";
    return fault_in_text(scene);
}

}  // namespace

std::string fault_in_text(const Scene& scene) {
    std::vector<const Text*> texts;
    std::vector<Rect> boxes;
    for (const Item& item : scene.items) {
        const auto* text = std::get_if<Text>(&item.shape);
        if (text == nullptr) continue;
        texts.push_back(text);
        boxes.push_back(text->bounds().grown(-1));
        if (!Rect{{}, scene.size}.contains(boxes.back())) return text->text + " leaves the pane";
        const std::size_t dots = text->text.find("…");
        if (dots != std::string::npos && dots > 0 &&
            std::isdigit(static_cast<unsigned char>(text->text[dots - 1])) != 0)
            return text->text + " is cut off";
    }
    const auto pair = overlap_among(boxes);
    return pair ? texts[pair->first]->text + " overlaps " + texts[pair->second]->text : "";
}

std::string fault_in_plane(const Scene& scene, const Frame& frame, const Camera& camera) {
    const Tree& tree = *frame.tree;
    const Projection view(camera, scene.size, tree.rules().y);
    const auto at = [&](Coordinates place) { return view.to_screen(camera.facing.flat(place)); };
    const auto spot = [&](Coordinates place) { return Rect{at(place), at(place)}; };
    const Labels labels(scene);
    std::vector<Rect> dots;
    for (const Target& target : scene.targets) {
        if (target.kind == Target::Kind::point) dots.push_back(target.area);
    }
    for (const PointId point : frame.now.loose) dots.push_back(spot(tree.points()[point]));
    std::erase_if(dots, [&](const Rect& dot) { return !scene.window.contains(dot.min); });

    std::vector<Vec> in_play;
    in_play.reserve(frame.marks.examined.size());
    for (const PointId point : frame.marks.examined) in_play.push_back(at(tree.points()[point]));
    for (const PointId point : frame.marks.answers) in_play.push_back(at(tree.points()[point]));
    for (PointId point = 0; point < tree.points().next_id(); ++point) {
        if (!labels.has(Key("label", point))) continue;
        in_play.push_back(at(tree.points()[point]));
        std::string fault = labels.fault(Key("label", point), spot(tree.points()[point]), dots);
        if (!fault.empty()) return fault;
    }
    const std::vector<Point> asked = places_in_play(frame);
    const Rect centre = asked.empty() ? Rect{} : spot(asked[0]);
    const NodeId here = frame.now.here ? tree.at(*frame.now.here) : no_node;
    const bool has_centre =
        here != no_node && tree[here].kind == NodeKind::divider && tree.cuts_per_node() > 1;
    return first_of(
        {fault_in_text(scene), labels.fault(Key("target label"), centre, dots),
         labels.fault(Key("query label"), centre, dots),
         has_centre ? labels.fault(Key("centre label", here), spot(centre_of(tree, here)), dots) : "",
         fault_in_covering(scene, labels, in_play), fault_in_naming(scene, frame, view, labels)});
}

std::string fault_in_tree(const Scene& scene, const Frame& frame) {
    const Tree& tree = *frame.tree;
    if (tree.is_tiled()) return fault_in_array(scene, frame);
    std::unordered_map<NodeId, Rect> shown;
    for (const Target& target : scene.targets) {
        const bool is_node = target.kind == Target::Kind::node || target.kind == Target::Kind::folded;
        if (!is_node || tree.at(target.slot) == no_node) continue;
        Rect& box = shown.try_emplace(tree.at(target.slot), target.area).first->second;
        box = box.with(target.area.min).with(target.area.max);
    }
    std::vector<Rect> boxes;
    boxes.reserve(shown.size());
    for (const auto& [node, box] : shown) boxes.push_back(box);
    if (overlap_among(boxes)) return "two nodes overlap";

    const NodeId here = frame.now.here ? tree.at(*frame.now.here) : no_node;
    for (NodeId node = here != no_node ? here : tree.root(); node != no_node; node = tree[node].parent) {
        if (!shown.contains(node) || !scene.window.contains(shown.at(node)))
            return "the path from the root is not whole";
    }
    for (const NodeId node : frame.marks.entered) {
        if (!frame.now.here && tree.holds(node) && !shown.contains(node))
            return "a visited node is not shown at the end";
    }
    const Labels labels(scene);
    std::vector<Tag> tags = frame.now.tags;
    for (const NodeId top : frame.marks.pruned) {
        tags.push_back({top, fmt::format("{} pruned", tree.count(top)), Role::plain});
        tags.push_back({top, "pruned: " + count_text(tree.count(top), "point"), Role::plain});
    }
    for (const char* words : {"old copy", "to delete"})
        tags.push_back({frame.marks.leaving, words, Role::leaving});
    for (const Tag& tag : tags) {
        std::string fault =
            shown.contains(tag.node) ? labels.fault(Key(tag.text, tag.node), shown.at(tag.node), boxes) : "";
        if (!fault.empty()) return fault;
    }
    for (const Tag& visit : frame.now.visits) {
        std::string fault = labels.fault(Key("visit", visit.node), shown.at(visit.node), boxes);
        if (!fault.empty()) return fault;
    }
    return first_of({fault_in_text(scene), fault_in_covering(scene, labels, {})});
}

}  // namespace treeplane::test
