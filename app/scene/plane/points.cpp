// The points, the signs on those that are in play, and their labels.
#include "app/scene/named.hpp"
#include "app/scene/plane/boxes.hpp"
#include "app/scene/signs.hpp"
#include "core/base/decode.hpp"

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

class Points {
public:
    Points(Plane& plane, const std::vector<Dot>& dots)
        : plane_(plane),
          tree_(plane.tree),
          theme_(plane.theme),
          marks_(plane.frame.marks),
          now_(plane.frame.now),
          dots_(dots),
          in_view_(plane.dense ? most_dots : dots.size()),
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
        const double spacing = tree_.dims() == 1 ? 4 * room.x / count : std::sqrt(room.x * room.y / count);
        return std::clamp(spacing * 0.085, dots_.size() > most_with_outlines ? 1.0 : 1.7, largest_dot);
    }

    bool stands_out(PointId point) const {
        return played_.contains(point) || marks_.examined.contains(point);
    }

    void file_subjects() {
        for (const Dot& dot : dots_) {
            const bool faint = in_view_ > several && !stands_out(dot.point);
            if (dots_.size() <= most_with_outlines || !faint)
                plane_.labels.add_subject({dot.at, dot.at}, radius_ + 1, faint);
        }
        // A shading has no dots, and a point that has left is in no node.
        for (const PointId point : played_) {
            if (const Vec at = plane_.at(point); plane_.dense || point == marks_.gone)
                plane_.labels.add_subject({at, at}, radius_ + 1);
        }
    }

    void draw_dot(const Dot& dot) {
        const bool sparse = dots_.size() <= most_with_outlines;
        const double room = dots_.size() <= most_sized_singly ? plane_.labels.room_at(dot.at, 24) : 24;
        const double radius = std::min(radius_, std::max(room / 2 - 0.5, 1.7));
        const bool recedes = plane_.busy() && in_view_ > few && !stands_out(dot.point);
        const Colour colour = played_.contains(dot.point) ? theme_.ink
                              : dot.dimmed ? theme_.tint(theme_.soft_ink, recedes ? 0.45 : 0.65)
                              : recedes    ? theme_.tint(theme_.soft_ink, 0.72)
                                           : theme_.ink;
        const Key key = sparse ? Key("dot", dot.point) : Key();
        if (dot.loose) {
            const bool in_hand = std::any_of(now_.tray.items.begin(), now_.tray.items.end(),
                                             [&](const Tray::Item& item) { return item.point == dot.point; });
            plane_.scene.add(Layer::points, key,
                             Marker::disc(dot.at, radius - 0.7, theme_.pane,
                                          in_hand ? theme_.ink : theme_.edge(), radius / 2.6));
        } else {
            plane_.scene.add(Layer::points, key,
                             Marker::disc(dot.at, radius + 0.7, colour.faded(sparse ? 1 : 0.6),
                                          sparse ? theme_.pane : Colour{}, radius / 3.6));
            plane_.scene.targets.push_back({Target::Kind::point, {dot.at, dot.at}, dot.slot, dot.point});
        }
        if (!marks_.examined.contains(dot.point)) return;
        const double ring = std::min(radius + 3.5 * sign_scale_, std::max(room / 2, radius + 1.5));
        plane_.scene.add(Layer::marks, Key("examined", dot.point),
                         Marker::disc(dot.at, ring, {}, theme_.ink, 1.3 * sign_scale_));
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
            plane_.scene.add(sign.layer, sign.key, marker);
            plane_.labels.keep_clear(Rect::around(marker.centre, marker.half * 0.72));
            reach_[sign.point] = std::max(reach_[sign.point], marker.half.x + (marker.diamond ? 0 : 1.5));
        }
    }

    void mark_step() {
        const PointId here = own_point(tree_, current_node(plane_.frame));
        const PointId leaving = own_point(tree_, marks_.leaving);
        const PointId current =
            now_.point != no_point && now_.point_role == Role::current ? now_.point : here;
        // The ring goes around whatever other sign the point has.
        const bool has_sign = current == leaving ||
                              std::count(marks_.answers.begin(), marks_.answers.end(), current) > 0 ||
                              std::any_of(marks_.candidates.begin(), marks_.candidates.end(),
                                          [&](NodeId node) { return own_point(tree_, node) == current; });
        if (current != no_point) sign(Key("ring"), current, ring_sign(theme_, {}, has_sign ? 18 : 13));
        if (leaving != no_point)
            sign(Key("leaving", leaving), leaving, dashes_sign(theme_.leaving, {}, 11.5), Layer::points);
        if (now_.point != no_point && now_.point_role == Role::answer)
            sign(Key("diamond", now_.point), now_.point, diamond_sign(theme_, {}, 15));
        if (now_.point != no_point && now_.point_role == Role::leaving)
            sign(Key("witness", now_.point), now_.point, dashes_sign(theme_.leaving, {}, 13));
        if (marks_.sought != no_point &&
            std::count(now_.loose.begin(), now_.loose.end(), marks_.sought) > 0) {
            sign(Key("sought", marks_.sought), marks_.sought, Marker::disc({}, 11, {}, theme_.query, 2.4));
            play(marks_.sought, theme_.query);
        }
        for (const PointId point : {current, leaving, now_.point}) play(point, theme_.ink);
        for (const PointId point : named_points(plane_.frame)) play(point, theme_.ink);
        const NodeId node = current_node(plane_.frame);
        if (node != no_node && tree_.points_of(node).size() <= (tree_.has_entries() ? 6U : 4U)) {
            for (const PointId point : tree_.points_of(node)) play(point, theme_.ink);
        }
        // Where the step leads.
        if (now_.toward && !marks_.pruned.contains(tree_.at(*now_.toward)))
            play(own_point(tree_, tree_.at(*now_.toward)), in_view_ > few ? theme_.soft_ink : theme_.ink);
        for (const Tag& tag : std::span(now_.tags).first(std::min(now_.tags.size(), few)))
            play(own_point(tree_, tag.node), theme_.ink);
    }

    void mark_results() {
        const double size = marks_.answers.size() > 200 ? 6.5 : marks_.answers.size() > few ? 11.5 : 14.5;
        if (!draw_crowd(plane_, Key("answers"), marks_.answers, theme_.answer)) {
            for (const PointId point : marks_.answers)
                sign(Key("diamond", point), point, diamond_sign(theme_, {}, size));
        }
        for (const NodeId node : marks_.candidates) {
            const PointId point = own_point(tree_, node);
            if (point != no_point) sign(Key("diamond", point), point, diamond_sign(theme_, {}, 15));
            play(point, theme_.ink);
        }
        if (draw_crowd(plane_, Key("lost"), marks_.lost, theme_.leaving)) return;
        for (const PointId point : marks_.lost) {
            sign(Key("lost", point), point,
                 Marker{{}, {11, 11}, 2, theme_.leaving.faded(0.15), theme_.leaving, 2.4});
            if (marks_.lost.size() <= most_answers_labelled)
                in_play_.insert(in_play_.begin(), {point, theme_.leaving});
        }
    }

    bool shows_target() const {
        return marks_.target && marks_.target_pending && plane_.in_view(plane_.at(marks_.target->at));
    }

    /// Places that are in the story but not in the tree.
    void mark_strangers() {
        if (marks_.gone != no_point) sign(Key("gone"), marks_.gone, dashes_sign(theme_.soft_ink, {}, 7));
        if (!shows_target()) return;
        const Vec at = plane_.at(marks_.target->at);
        plane_.scene.add(Layer::marks, Key("target"),
                         Marker::disc(at, 9 * sign_scale_, theme_.query.faded(0.2), theme_.query, 2.4));
        plane_.labels.add_subject({at, at}, 7 * sign_scale_);
    }

    void draw_pointing() {
        const Pointing& pointing = plane_.pointing;
        for (const std::optional<Spot>& spot : {pointing.selected, pointing.hovered}) {
            if (!spot || spot->point == no_point) continue;
            plane_.scene.add(
                Layer::marks, {},
                Marker::disc(plane_.at(spot->point), 11, theme_.query.faded(0.25), theme_.query, 2));
        }
        if (pointing.preview)
            plane_.scene.add(
                Layer::points, {},
                Marker::disc(plane_.at(*pointing.preview), 5.5, theme_.query.faded(0.3), theme_.query, 1.8));
    }

    void draw_arrow() {
        if (!now_.arrow || !now_.arrow->on_plane) return;
        Vec from = plane_.at(own_point(tree_, now_.arrow->from));
        Vec to = plane_.at(own_point(tree_, now_.arrow->to));
        if ((to - from).length() < 50 || !plane_.projection.plot().grown(30).clip(from, to)) return;
        // It bows toward the middle, away from the axes and their numbers.
        const Vec left = (to - from).unit().turned();
        const Vec middle = mix(from, to, 0.5);
        const double bow = 0.16 * (to - from).length();
        const double bend = plane_.projection.plot().contains(middle - left * bow) ? -bow : bow;
        const Vec control = middle + left * bend;
        plane_.labels.keep_off(
            plane_.scene.add_arrow(Key("arrow", now_.arrow->from), from + (control - from).unit() * 16,
                                   to + (control - to).unit() * 19, bend * 0.8, theme_.of(now_.arrow->role)));
    }

    void label_in_play() {
        if (shows_target()) {
            const auto& [at, name] = *marks_.target;
            double clearance = 9 * sign_scale_ + 2;
            for (const Dot& dot : dots_) {
                if (!same_place(tree_.points()[dot.point], at)) continue;
                labelled_.insert(dot.point);
                clearance = std::max(clearance, reach_[dot.point]);
            }
            plane_.labels.near_point(
                {Key("target label"), plane_.digits.place(name, at), theme_.query, 15, Font::bold},
                plane_.at(at), clearance);
        }
        for (const auto& [point, colour] : in_play_) {
            const bool is_answer = marks_.answers.size() <= most_answers_labelled &&
                                   std::count(marks_.answers.begin(), marks_.answers.end(), point) > 0;
            if (point != marks_.gone) label(point, is_answer ? theme_.answer : colour, usual_size(), true);
        }
        if (marks_.gone != no_point) label(marks_.gone, theme_.soft_ink, 14, true, " deleted");
    }

    void label_answers() {
        if (marks_.answers.size() > most_answers_labelled) return;
        const double size = marks_.answers.size() > 8 ? 13 : usual_size();
        for (const PointId point : marks_.answers) label(point, theme_.answer, size, true);
    }

    void label_the_rest() {
        const bool in_space = plane_.facing().orbit.has_value();
        const std::size_t all_up_to = in_space ? few / 2 : now_.here || tree_.has_entries() ? few : several;
        const bool needed = in_view_ <= all_up_to;
        const std::size_t some_up_to = !plane_.busy()
                                           ? (in_space || tree_.has_entries() ? several : most_labelled)
                                       : in_space ? all_up_to
                                                  : several;
        for (const Dot& dot : in_view_ <= some_up_to ? std::span(dots_) : std::span<const Dot>()) {
            // A grid rules out most of what is around the query, and all that need not be read.
            if (dot.dimmed && in_view_ > few && tree_.is_tiled()) continue;
            const bool quiet = dot.dimmed || (plane_.busy() && !needed);
            label(dot.point, quiet ? theme_.soft_ink : theme_.ink, in_view_ <= 10 ? usual_size() : 13,
                  needed);
        }
        // Last, so that the other labels hold still while the pointer moves.
        for (const std::optional<Spot>& spot : {plane_.pointing.selected, plane_.pointing.hovered}) {
            if (!spot || spot->point == no_point) continue;
            reach_[spot->point] = std::max(reach_[spot->point], 12.0);
            label(spot->point, theme_.query, usual_size(), true);
        }
    }

    bool cramped() const {
        return tree_.dims() > 1 && std::min(plane_.scene.window.width(), plane_.scene.window.height()) < 260;
    }
    double usual_size() const { return cramped() || marks_.answers.size() > 8 ? 13 : 15; }

    std::string text_for(PointId point) const {
        const std::string_view name = tree_.points().name(point);
        std::string full = plane_.digits.place(name, tree_.points()[point]);
        const bool name_alone = cramped() || plane_.facing().orbit || tree_.size() > several ||
                                in_view_ > few || character_count(full) > 20;
        return !name.empty() && name_alone ? excerpt(name, 18) : full;
    }

    void label(PointId point, Colour colour, double size, bool needed, const char* more = "") {
        const Vec at = plane_.at(point);
        if (!(needed ? plane_.in_view(at) : plane_.scene.window.contains(at)) || labelled_.contains(point))
            return;
        const Label label{Key("label", point),
                          text_for(point) + more,
                          colour,
                          size,
                          Font::regular,
                          needed,
                          plane_.busy() || tree_.has_entries() ? 0 : 1};
        if (plane_.labels.near_point(label, at, std::max(radius_ + 1.5, reach_[point])))
            labelled_.insert(point);
    }

    Plane& plane_;
    const Tree& tree_;
    const Theme& theme_;
    const Marks& marks_;
    const Moment& now_;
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

void draw_points(Plane& plane, const std::vector<Dot>& dots, const std::function<void()>& other_labels) {
    Points(plane, dots).draw(other_labels);
    // Last of all, so that the other labels hold still while the pointer moves.
    if (const std::optional<Point>& preview = plane.pointing.preview) {
        plane.labels.near_point({{}, plane.digits.place("", *preview), plane.theme.query, 14},
                                plane.at(*preview), 8);
    }
}

}  // namespace treeplane
