// The points, the signs on those that are in play, and their labels.
#include "app/scene/named.hpp"
#include "app/scene/plane/boxes.hpp"
#include "app/scene/signs.hpp"
#include "core/base/decode.hpp"
#include "core/base/lists.hpp"

namespace treeplane {
namespace {

/// So few are all labelled, even during a step.
constexpr std::size_t few = 14;
/// So many are all labelled between steps, and during one as far as there is room.
constexpr std::size_t several = 24;
constexpr std::size_t most_labelled = 60;
constexpr std::size_t most_with_outlines = 1500;
constexpr std::size_t most_sized_singly = 400;
constexpr double largest_dot = 5.5;

class Points : Picture {
public:
    explicit Points(Plane& plane)
        : Picture(plane),
          plane_(plane),
          dots_(plane.dots),
          in_view_(plane.dense ? most_dots : dots_.size()),
          radius_(usual_radius()),
          sign_scale_(std::clamp(radius_ / largest_dot + 0.15, 0.66, 1.0)) {}

    void draw(const std::function<void()>& other_labels) {
        mark_step();
        mark_results();
        mark_strangers();
        for (const Sign& sign : signs_) played_.insert(sign.point);
        for (const InPlay& one : in_play_) played_.insert(one.point);
        file_subjects();
        for (const Dot& dot : dots_) draw_dot(dot);
        draw_signs();
        draw_pointing();
        draw_arrow();

        label_in_play();
        other_labels();
        label_answers();
        label_boxes(plane_);
        label_the_rest();
        label_pointing();
    }

private:
    struct InPlay {
        PointId point;
        Colour colour;
    };
    struct Sign {
        Key key;
        PointId point;
        Marker marker;
        Layer layer;
    };

    /// By the room that each point has, on average.
    double usual_radius() const {
        if (plane_.dense) return 2.5;
        const Vec room = plane_.projection.plot().size();
        const auto count = static_cast<double>(dots_.size() + 1);
        const double spacing = tree.dims() == 1 ? 4 * room.x / count : std::sqrt(room.x * room.y / count);
        return std::clamp(spacing * 0.085, dots_.size() > most_with_outlines ? 1.0 : 1.7, largest_dot);
    }

    bool stands_out(PointId point) const { return played_.contains(point) || marks.examined.contains(point); }

    void file_subjects() {
        for (const Dot& dot : dots_) {
            const bool faint = in_view_ > several && !stands_out(dot.point);
            if (dots_.size() <= most_with_outlines || !faint)
                plane_.labels.add_subject({dot.at, dot.at}, radius_ + 1, faint);
        }
        // A shading has no dots, and a point that has left is in no node.
        for (const PointId point : played_) {
            if (const Vec at = plane_.at(point); plane_.dense || point == marks.gone)
                plane_.labels.add_subject({at, at}, radius_ + 1);
        }
    }

    /// By the size of a subtree, or of a run in its list. A count names no such point as an answer.
    bool was_counted(const Dot& dot) const {
        const auto* query = std::get_if<BoxQuery>(marks.query.get());
        if (query == nullptr || !query->counts || marks.reported.empty()) return false;
        if (!query->box.contains(tree.points()[dot.point])) return false;
        NodeId node = tree.at(dot.slot);
        while (node != no_node && !marks.reported.contains(node)) node = tree[node].parent;
        return node != no_node;
    }

    Colour colour_of(const Dot& dot) const {
        if (was_counted(dot)) return theme.answer;
        if (played_.contains(dot.point)) return theme.ink;
        const bool recedes = busy() && in_view_ > few && !stands_out(dot.point);
        if (dot.dimmed) return theme.tint(theme.soft_ink, recedes ? 0.45 : 0.65);
        return recedes ? theme.tint(theme.soft_ink, 0.72) : theme.ink;
    }

    void draw_dot(const Dot& dot) {
        const bool sparse = dots_.size() <= most_with_outlines;
        const double room = dots_.size() <= most_sized_singly ? plane_.labels.room_at(dot.at, 24) : 24;
        const double radius = std::min(radius_, std::max(room / 2 - 0.5, 1.7));
        const Key key = sparse ? Key("dot", dot.point) : Key();
        if (dot.loose) {
            const bool in_hand = std::any_of(now.tray.items.begin(), now.tray.items.end(),
                                             [&](const Tray::Item& item) { return item.point == dot.point; });
            scene.add(Layer::points, key,
                      Marker::disc(dot.at, radius - 0.7, theme.pane, in_hand ? theme.ink : theme.edge(),
                                   radius / 2.6));
        } else {
            scene.add(Layer::points, key,
                      Marker::disc(dot.at, radius + 0.7, colour_of(dot).faded(sparse ? 1 : 0.6),
                                   sparse ? theme.pane : Colour{}, radius / 3.6));
            scene.targets.push_back({Target::Kind::point, {dot.at, dot.at}, dot.slot, dot.point});
        }
        if (!marks.examined.contains(dot.point)) return;
        const double ring = std::min(radius + 3.5 * sign_scale_, std::max(room / 2, radius + 1.5));
        scene.add(Layer::marks, Key("examined", dot.point),
                  Marker::disc(dot.at, ring, {}, theme.ink, 1.3 * sign_scale_));
        reach_[dot.point] = ring + 1;
    }

    void sign(Key key, PointId point, Marker marker, Layer layer = Layer::marks) {
        marker.centre = plane_.at(point);
        if (plane_.in_view(marker.centre)) signs_.push_back({key, point, marker, layer});
    }

    void play(PointId point, Colour colour) {
        if (point != no_point) in_play_.push_back({point, colour});
    }

    /// How much the signs on a point shrink, so as not to run into those on its nearest neighbour.
    double shrinking_of(const Sign& sign) const {
        if (signs_.size() > 100) return sign_scale_;
        double size = sign.marker.half.x;
        double factor = sign_scale_;
        for (const Sign& other : signs_) {
            if (other.marker.centre == sign.marker.centre) size = std::max(size, other.marker.half.x);
        }
        for (const Sign& other : signs_) {
            const double gap = (other.marker.centre - sign.marker.centre).length();
            if (gap > 0) factor = std::min(factor, gap / (size + other.marker.half.x + 3));
        }
        return std::max(factor, std::min(sign_scale_, 0.5));
    }

    void draw_signs() {
        for (const Sign& sign : signs_) {
            const double factor = shrinking_of(sign);
            Marker marker = sign.marker;
            marker.half = marker.half * factor;
            marker.radius *= factor;
            marker.width = std::max(marker.width * factor, 1.2);
            scene.add(sign.layer, sign.key, marker);
            plane_.labels.keep_clear(Rect::around(marker.centre, marker.half * 0.72));
            reach_[sign.point] = std::max(reach_[sign.point], marker.half.x + (marker.diamond ? 0 : 1.5));
        }
    }

    void mark_step() {
        const PointId here = own_point(tree, current_node(frame));
        const PointId leaving = own_point(tree, marks.leaving);
        const PointId current = now.point != no_point && now.point_role == Role::current ? now.point : here;
        // The ring goes around whatever other sign the point has.
        const bool has_sign = current == leaving || contains(marks.answers, current) ||
                              std::any_of(marks.candidates.begin(), marks.candidates.end(),
                                          [&](NodeId node) { return own_point(tree, node) == current; });
        if (current != no_point) sign(Key("ring"), current, ring_sign(theme, {}, has_sign ? 18 : 13));
        if (leaving != no_point)
            sign(Key("leaving", leaving), leaving, dashes_sign(theme.leaving, {}, 11.5), Layer::points);
        if (now.point != no_point && now.point_role == Role::answer)
            sign(Key("diamond", now.point), now.point, diamond_sign(theme, {}, 15));
        if (now.point != no_point && now.point_role == Role::leaving)
            sign(Key("witness", now.point), now.point, dashes_sign(theme.leaving, {}, 13));
        if (marks.sought != no_point && contains(now.loose, marks.sought)) {
            sign(Key("sought", marks.sought), marks.sought, Marker::disc({}, 11, {}, theme.query, 2.4));
            play(marks.sought, theme.query);
        }
        for (const PointId point : {current, leaving, now.point}) play(point, theme.ink);
        for (const PointId point : named_points(frame)) play(point, theme.ink);
        const NodeId node = current_node(frame);
        if (node != no_node && tree.points_of(node).size() <= portrayal.most_labelled_in_node) {
            for (const PointId point : tree.points_of(node)) play(point, theme.ink);
        }
        // Where the step leads.
        if (now.toward && !marks.pruned.contains(tree.at(*now.toward)))
            play(own_point(tree, tree.at(*now.toward)), in_view_ > few ? theme.soft_ink : theme.ink);
        for (const Tag& tag : at_most(few, now.tags)) play(own_point(tree, tag.node), theme.ink);
    }

    void mark_results() {
        const double size = marks.answers.size() > 200 ? 6.5 : marks.answers.size() > few ? 11.5 : 14.5;
        if (!draw_crowd(plane_, Key("answers"), marks.answers, theme.answer)) {
            for (const PointId point : marks.answers)
                sign(Key("diamond", point), point, diamond_sign(theme, {}, size));
        }
        for (const NodeId node : marks.candidates) {
            const PointId point = own_point(tree, node);
            if (point != no_point) sign(Key("diamond", point), point, diamond_sign(theme, {}, 15));
            play(point, theme.ink);
        }
        if (draw_crowd(plane_, Key("lost"), marks.lost, theme.leaving)) return;
        for (const PointId point : marks.lost) {
            sign(Key("lost", point), point,
                 Marker{{}, {11, 11}, 2, theme.leaving.faded(0.15), theme.leaving, 2.4});
            if (marks.lost.size() <= most_answers_labelled)
                in_play_.insert(in_play_.begin(), {point, theme.leaving});
        }
    }

    bool shows_target() const {
        return marks.target && marks.target_pending && plane_.in_view(plane_.at(marks.target->at));
    }

    /// Places that are in the story but not in the tree.
    void mark_strangers() {
        if (marks.gone != no_point) sign(Key("gone"), marks.gone, dashes_sign(theme.soft_ink, {}, 7));
        if (!shows_target()) return;
        const Vec at = plane_.at(marks.target->at);
        scene.add(Layer::marks, Key("target"),
                  Marker::disc(at, 9 * sign_scale_, theme.query.faded(0.2), theme.query, 2.4));
        plane_.labels.add_subject({at, at}, 7 * sign_scale_);
    }

    void draw_pointing() {
        for (const Spot& spot : pointing.spots()) {
            if (spot.point == no_point) continue;
            scene.add(Layer::marks, {},
                      Marker::disc(plane_.at(spot.point), 11, theme.query.faded(0.25), theme.query, 2));
        }
        if (pointing.preview)
            scene.add(
                Layer::points, {},
                Marker::disc(plane_.at(*pointing.preview), 5.5, theme.query.faded(0.3), theme.query, 1.8));
    }

    void draw_arrow() {
        if (!now.arrow || !now.arrow->on_plane) return;
        Vec from = plane_.at(own_point(tree, now.arrow->from));
        Vec to = plane_.at(own_point(tree, now.arrow->to));
        if ((to - from).length() < 50 || !plane_.projection.plot().grown(30).clip(from, to)) return;
        // It bows toward the middle, away from the axes and their numbers.
        const Vec left = (to - from).unit().turned();
        const Vec middle = mix(from, to, 0.5);
        const double bow = 0.16 * (to - from).length();
        const double bend = plane_.projection.plot().contains(middle - left * bow) ? -bow : bow;
        const Vec control = middle + left * bend;
        plane_.labels.keep_off(
            scene.add_arrow(Key("arrow", now.arrow->from), from + (control - from).unit() * 16,
                            to + (control - to).unit() * 19, bend * 0.8, theme.of(now.arrow->role)));
    }

    void label_in_play() {
        if (shows_target()) {
            const auto& [at, name] = *marks.target;
            double clearance = 9 * sign_scale_ + 2;
            for (const Dot& dot : dots_) {
                if (!same_place(tree.points()[dot.point], at)) continue;
                labelled_.insert(dot.point);
                clearance = std::max(clearance, reach_[dot.point]);
            }
            plane_.labels.near_point(
                {Key("target label"), digits.place(name, at), theme.query, 15, Font::bold}, plane_.at(at),
                clearance);
        }
        for (const auto& [point, colour] : in_play_) {
            const bool is_answer =
                marks.answers.size() <= most_answers_labelled && contains(marks.answers, point);
            if (point != marks.gone) label(point, is_answer ? theme.answer : colour, usual_size(), true);
        }
        if (marks.gone != no_point) label(marks.gone, theme.soft_ink, 14, true, " deleted");
    }

    void label_answers() {
        if (marks.answers.size() > most_answers_labelled) return;
        const double size = marks.answers.size() > 8 ? 13 : usual_size();
        for (const PointId point : marks.answers) label(point, theme.answer, size, true);
    }

    void label_the_rest() {
        const bool in_space = plane_.facing().orbit.has_value();
        const std::size_t all_up_to = in_space ? few / 2 : now.here || portrayal.names_nodes ? few : several;
        const std::size_t up_to_at_rest = in_space || portrayal.names_nodes ? several : most_labelled;
        const std::size_t up_to_in_step = in_space ? all_up_to : several;
        if (in_view_ > (busy() ? up_to_in_step : up_to_at_rest)) return;
        const bool needed = in_view_ <= all_up_to;
        for (const Dot& dot : dots_) {
            if (dot.dimmed && in_view_ > few && !portrayal.labels_ruled_out) continue;
            const bool quiet = dot.dimmed || (busy() && !needed);
            label(dot.point, quiet ? theme.soft_ink : theme.ink, in_view_ <= 10 ? usual_size() : 13, needed);
        }
    }

    /// Last, so that the other labels hold still while the pointer moves.
    void label_pointing() {
        for (const Spot& spot : pointing.spots()) {
            if (spot.point == no_point) continue;
            reach_[spot.point] = std::max(reach_[spot.point], 12.0);
            label(spot.point, theme.query, usual_size(), true);
        }
        if (const std::optional<Point>& preview = pointing.preview)
            plane_.labels.near_point({{}, digits.place("", *preview), theme.query, 14}, plane_.at(*preview),
                                     8);
    }

    bool cramped() const {
        return tree.dims() > 1 && std::min(scene.window.width(), scene.window.height()) < 260;
    }
    double usual_size() const { return cramped() || marks.answers.size() > 8 ? 13 : 15; }

    std::string text_for(PointId point) const {
        const std::string_view name = tree.points().name(point);
        std::string full = digits.place(name, tree.points()[point]);
        const bool name_alone = cramped() || plane_.facing().orbit || tree.size() > several ||
                                in_view_ > few || character_count(full) > 20;
        return !name.empty() && name_alone ? excerpt(name, 18) : full;
    }

    void label(PointId point, Colour colour, double size, bool needed, const char* more = "") {
        const Vec at = plane_.at(point);
        if (!(needed ? plane_.in_view(at) : scene.window.contains(at)) || labelled_.contains(point)) return;
        const int lines_covered = busy() || portrayal.names_nodes ? 0 : 1;
        Label label{Key("label", point), text_for(point) + more, colour, size, Font::regular, needed,
                    lines_covered};
        if (const std::string_view name = tree.points().name(point); needed && !name.empty())
            label.brief = excerpt(name, 18) + more;
        if (plane_.labels.near_point(label, at, std::max(radius_ + 1.5, reach_[point])))
            labelled_.insert(point);
    }

    Plane& plane_;
    const std::vector<Dot>& dots_;
    std::size_t in_view_;
    double radius_;
    double sign_scale_;
    std::vector<Sign> signs_;
    std::vector<InPlay> in_play_;                // In the order in which they are labelled.
    std::unordered_set<PointId> played_;         // Those, and all that have a sign.
    std::unordered_map<PointId, double> reach_;  // Of a point's largest sign.
    std::unordered_set<PointId> labelled_;
};

}  // namespace

void draw_points(Plane& plane, const std::function<void()>& other_labels) {
    Points(plane).draw(other_labels);
}

}  // namespace treeplane
