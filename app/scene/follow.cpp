#include "app/scene/follow.hpp"

#include "app/scene/named.hpp"
#include "core/explain/wording.hpp"

namespace treeplane {
namespace {

// How large things should be on the screen, to be followed from the back row.
constexpr double good_spacing = 56;
constexpr double good_range = 170;
constexpr double good_distance = 56;
constexpr double good_separation = 24;
constexpr double good_cell = 80;
constexpr double good_cell_to_halve = 130;

/// A smaller magnification is not worth leaving the whole for.
constexpr double least_zoom = 1.7;
/// A few points read well at a size at which a crowd would not, and their picture is best kept still.
constexpr std::size_t few_points = 20;
constexpr double patience_with_few = 1.9;
/// Between a step's places and the edge of a new view, for their labels and for the steps to come.
constexpr double wide_margin = 52;
constexpr double least_margin = 16;

void take_in(std::optional<Rect>& all, const Rect& more) {
    all = all ? all->with(more.min).with(more.max) : more;
}

/// The ball or box of a query, once it is bounded.
std::optional<Rect> range_of(const Frame& frame, const Facing& facing) {
    if (const auto* box = std::get_if<BoxQuery>(frame.marks.query.get())) return facing.flat(box->box);
    const std::vector<Point> centre = places_in_play(frame);
    const double reach = frame.now.reach.value_or(infinity);
    if (centre.empty() || !std::isfinite(reach)) return std::nullopt;
    const double drawn =
        facing.orbit && frame.tree->rules().metric == Metric::chebyshev ? reach * 1.7 : reach;
    return Rect::around(facing.flat(centre[0]), {drawn, frame.tree->dims() == 1 ? 0 : drawn});
}

/// While a replacement is sought or a subtree is built, the story is about all of that subtree.
std::optional<Slot> stage_of(const Frame& frame) {
    if (!frame.now.here) return std::nullopt;
    if (frame.marks.leaving != no_node) return frame.tree->slot_of(frame.marks.leaving);
    return frame.marks.in_build ? frame.marks.lifted_from : frame.now.here;
}

class Shot {
public:
    Shot(const Frame& frame, const Camera& home, Vec pane_size)
        : frame_(frame),
          pane_size_(pane_size),
          whole_(home, pane_size, frame.tree->rules().y),
          places_(places_of_step(frame, home.facing)),
          range_(within_home(range_of(frame, home.facing))) {
        if (const std::optional<Slot> stage = stage_of(frame))
            cell_ = within_home(home.facing.flat(frame.tree->cell(*stage)));
    }

    Camera after(const Camera& last) const {
        std::optional<Rect> subject = range_;
        for (const Vec place : places_) take_in(subject, {place, place});
        const double wanted = zoom_wanted();
        // A query's cell is often a long strip, and all of it would leave the circle a blot.
        if (std::optional<Rect> with_cell = subject; cell_) {
            take_in(with_cell, *cell_);
            if (!range_ || !subject ||
                1.6 * zoom_to_fit(*with_cell) >= std::min(zoom_to_fit(*subject), wanted))
                subject = with_cell;
        }
        if (!subject) return whole_.camera();
        const double ideal = std::min(zoom_to_fit(*subject), wanted);
        if (still_serves(last, *subject, ideal, wanted)) return whole_.showing(last.shown);
        const double patience = frame_.tree->size() <= few_points ? patience_with_few : 1;
        if (ideal < least_zoom || wanted < least_zoom * patience) return whole_view();
        return closer_on(subject->centre(), ideal);
    }

private:
    std::optional<Rect> within_home(const std::optional<Rect>& rect) const {
        const Rect& home = whole_.camera().shown;
        return rect ? std::optional(Rect{home.nearest_to(rect->min), home.nearest_to(rect->max)}) : rect;
    }

    /// The magnification at which the finest thing in the step is easy to see.
    double zoom_wanted() const {
        double zoom = 0;
        const auto wish = [&](double pixels, double length) {
            if (length > 0) zoom = std::max(zoom, pixels / (length * whole_.scale()));
        };
        if (!cell_ && !range_) return zoom;
        // A remark on a search lights no line of code, and speaks of all that was pruned.
        if (range_ && frame_.now.code.current == Listing::no_line && frame_.tree->size() <= 2 * few_points)
            return zoom;
        const Vec all = whole_.camera().shown.size();
        const auto points = static_cast<double>(std::max<std::size_t>(frame_.tree->size(), 1));
        wish(good_spacing, frame_.tree->dims() == 1 ? 2 * all.x / points : std::sqrt(all.x * all.y / points));
        const auto answers = static_cast<double>(frame_.marks.answers.size());
        if (cell_) wish(frame_.tree->has_world() ? good_cell_to_halve : good_cell, cell_->longer_side());
        if (range_) wish(good_range + 16 * std::min(answers, 8.0), range_->longer_side());
        for (const Measure& measure : frame_.now.measures)
            wish(good_distance,
                 (whole_.facing().flat(measure.from) - whole_.facing().flat(measure.to)).length());
        for (std::size_t i = 0; i < places_.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) wish(good_separation, (places_[i] - places_[j]).length());
        }
        // On the way down a tree, the view shrinks with the cell, and no faster.
        return cell_ && !range_ ? std::min(zoom, zoom_to_fit(*cell_)) : zoom;
    }

    double zoom_to_fit(const Rect& rect) const {
        const Rect& plot = whole_.plot();
        const Rect room = plot.grown(-std::min({wide_margin, plot.width() / 7, plot.height() / 7}));
        return 1 / (std::max(rect.width() / room.width(), rect.height() / room.height()) * whole_.scale());
    }

    bool still_serves(const Camera& last, const Rect& subject, double ideal, double wanted) const {
        const Projection view(whole_.showing(last.shown), pane_size_, frame_.tree->rules().y);
        const double zoom = view.scale() / whole_.scale();
        return zoom > 1.01 && 1.7 * zoom >= ideal && zoom <= (cell_ ? 2.6 : 1.5) * wanted &&
               view.visible().grown(-least_margin / view.scale()).contains(subject);
    }

    /// Home; or more, if the step is about a place outside it.
    Camera whole_view() const {
        Rect shown = whole_.camera().shown;
        for (const Vec place : places_) {
            if (!whole_.visible().contains(place)) shown = shown.with(place);
        }
        return shown == whole_.camera().shown ? whole_.camera() : whole_.showing(shown);
    }

    /// It shows no more of the emptiness around the points than it must.
    Camera closer_on(Vec centre, double zoom) const {
        const Vec half = whole_.framed().size() / (2 * zoom * whole_.scale());
        const Rect all = whole_view().shown.grown(wide_margin / 2 / (zoom * whole_.scale()));
        for (double Vec::* axis : {&Vec::x, &Vec::y}) {
            const double slack = std::max(all.size().*axis / 2 - half.*axis, 0.0);
            centre.*axis = std::clamp(centre.*axis, all.centre().*axis - slack, all.centre().*axis + slack);
        }
        return whole_.showing(Rect::around(centre, half));
    }

    const Frame& frame_;
    Vec pane_size_;
    Projection whole_;
    std::vector<Vec> places_;
    std::optional<Rect> range_;
    std::optional<Rect> cell_;
};

/// Where a node that holds no point cuts, as near as that comes to a place.
Point cut_near(const Tree& tree, NodeId divider, const Point& place) {
    Point on_cut = tree.cell(tree.slot_of(divider)).nearest_to(place);
    for (std::size_t which = 0; which < tree.cuts_per_node(); ++which)
        on_cut[tree.cut(divider, which).axis] = tree.cut(divider, which).value;
    return on_cut;
}

}  // namespace

std::vector<Vec> places_of_step(const Frame& frame, const Facing& facing) {
    const Tree& tree = *frame.tree;
    std::vector<Vec> places;
    if (tree.dims() == 0) return places;
    std::vector<Point> asked = places_in_play(frame);
    std::erase_if(asked, [&](const Point& place) { return place.dims() != tree.dims(); });
    const NodeId here = current_node(frame);
    if (!asked.empty() && here != no_node && tree[here].kind == NodeKind::divider)
        places.push_back(facing.flat(cut_near(tree, here, asked[0])));
    // A box may reach far beyond the points, to say "any".
    if (asked.size() == 1) places.push_back(facing.flat(asked[0]));
    for (const Measure& measure : frame.now.measures)
        places.insert(places.end(), {facing.flat(measure.from), facing.flat(measure.to)});

    std::vector<PointId> points = named_points(frame);
    points.insert(points.end(), {frame.now.point, own_point(tree, here)});
    if (!frame.now.here && frame.marks.answers.size() <= most_answers_labelled)
        points.insert(points.end(), frame.marks.answers.begin(), frame.marks.answers.end());
    for (const PointId point : points) {
        if (point != no_point) places.push_back(facing.flat(tree.points()[point]));
    }
    std::erase_if(places, [](Vec place) { return !std::isfinite(place.x + place.y); });
    return places;
}

Camera camera_for_step(const Frame& frame, const Camera& home, const Camera& last, Vec pane_size) {
    return frame.tree->dims() == 0 ? home : Shot(frame, home, pane_size).after(last);
}

}  // namespace treeplane
