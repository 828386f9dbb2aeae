#include "app/scene/follow.hpp"

#include "app/scene/cell_marks.hpp"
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
constexpr double least_zoom_for_answers = 1.45;
/// How many times smaller a step may be shown, for the sake of those to come.
constexpr double most_forethought = 4;
/// A larger subtree is searched cell by cell.
constexpr std::size_t largest_stage = 60;
/// A few points read well at a size at which a crowd would not, and their picture is best kept still.
constexpr std::size_t few_points = 20;
constexpr double patience_with_few = 1.9;
/// Between a step's places and the edge of a new view, for their labels and for the steps to come.
constexpr double wide_margin = 52;
constexpr double least_margin = 16;

void take_in(std::optional<Rect>& all, const Rect& more) {
    all = all ? all->with(more) : more;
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
    if (frame.marks.leaving != no_node && frame.tree->count(frame.marks.leaving) <= largest_stage)
        return frame.tree->slot_of(frame.marks.leaving);
    if (frame.marks.in_build) return frame.marks.lifted_from;
    // A query leaves a leaf at once, for the next of its siblings.
    const NodeId here = current_node(frame);
    const bool passing = frame.marks.query && here != no_node && frame.tree->childless(here);
    return passing && frame.now.here->parent != no_node ? frame.tree->slot_of(frame.now.here->parent)
                                                        : frame.now.here;
}

/// Where a node that holds no point cuts, as near as that comes to a place.
Point cut_near(const Tree& tree, NodeId divider, const Point& place) {
    Point on_cut = tree.cell(tree.slot_of(divider)).nearest_to(place);
    for (std::size_t which = 0; which < tree.cuts_per_node(); ++which)
        on_cut[tree.cut(divider, which).axis] = tree.cut(divider, which).value;
    return on_cut;
}

/// A search goes on to a child of the current node or to its parent, and each will have to be in view.
std::vector<Vec> places_to_come(const Frame& frame, const Facing& facing) {
    const Tree& tree = *frame.tree;
    const NodeId here = current_node(frame);
    const std::vector<Point> asked = places_in_play(frame);
    std::vector<Vec> places;
    if (here == no_node || !portrayal_of(tree).looks_ahead ||
        (frame.marks.target && frame.marks.leaving == no_node) || frame.marks.in_build)
        return places;
    std::vector<NodeId> nodes{tree[here].parent};
    for (Branch branch = 0; branch < tree.fanout(here) && !tree.childless(here); ++branch)
        nodes.push_back(tree.child(here, branch));
    for (const NodeId node : nodes) {
        if (tree.count(node) == 0 || frame.marks.pruned.contains(node)) continue;
        if (!tree.points_of(node).empty()) {
            places.push_back(facing.flat(tree.points()[tree.points_of(node)[0]]));
        } else if (!asked.empty() && tree[node].kind == NodeKind::divider) {
            places.push_back(facing.flat(cut_near(tree, node, asked[0])));
        }
    }
    return places;
}

class Shot {
public:
    Shot(const Frame& frame, const Camera& home, Vec pane_size)
        : frame_(frame),
          pane_size_(pane_size),
          whole_(home, pane_size, frame.tree->rules().y),
          places_(places_of_step(frame, home.facing)),
          range_(within_home(range_of(frame, home.facing))) {
        if (const std::optional<CellBlock>& scope = frame.marks.grid.scope; scope && frame.now.here)
            cell_ = home.facing.flat(frame.tree->tiling().box_of(*scope));
        else if (const std::optional<Slot> stage = stage_of(frame))
            cell_ = within_home(home.facing.flat(frame.tree->cell(*stage)));
        for (const TrialBox& trial : frame.now.boxes) {
            if (cell_) take_in(cell_, home.facing.flat(trial.box));
        }
        if (range_ && portrayal_of(*frame.tree).frames_tested_nodes) take_in_boxes(home.facing);
        // What a search in a grid costs is in the cells that it reads, so they are shown whole.
        const std::optional<GridCell> cell = current_cell(frame);
        const std::optional<CellBlock> read = cell             ? CellBlock::of(*cell)
                                              : frame.now.here ? std::nullopt
                                                               : cells_entered(frame);
        if (!read || !frame.marks.query) return;
        const Rect rect = home.facing.flat(frame.tree->tiling().box_of(*read));
        places_.insert(places_.end(), {rect.min, rect.max});
    }

    Camera after(const Camera& last, double gain_needed) const {
        const double wanted = zoom_wanted();
        const std::optional<Rect> now = subject(wanted);
        if (!now) return whole_.camera();
        const Projection view(last, pane_size_, frame_.tree->rules().y);
        const double zoom = view.scale() / whole_.scale();
        const bool serves = view.visible().grown(-least_margin / view.scale()).contains(*now) &&
                            zoom <= (cell_ ? 3.2 : 1.5) * wanted;

        // A new view is to last for some steps, unless that would leave this one a blot.
        Rect framed = *now;
        for (const Vec place : places_to_come(frame_, whole_.facing())) framed = framed.with(place);
        const double forethought = has_many_answers() ? 1.1 : most_forethought;
        if (forethought * zoom_to_fit(framed) < std::min(zoom_to_fit(*now), wanted)) framed = *now;
        const double next = std::min(zoom_to_fit(framed), wanted);
        const double least = has_many_answers() ? least_zoom_for_answers : least_zoom;
        if (has_many_answers()) gain_needed = std::min(gain_needed, least);
        if (zoom > 1.01 && serves && next < gain_needed * zoom) return last;

        const double patience = frame_.tree->size() <= few_points ? patience_with_few : 1;
        const bool worth_it =
            next >= std::max(least, zoom > 1.01 ? 0 : gain_needed) && wanted >= least * patience;
        return worth_it ? closer_on(framed.centre(), next) : whole_view();
    }

private:
    /// A box that is cut off on all sides is only a few lines. So a query is shown with the boxes that it
    /// tests, and at its end with the leaves that it entered.
    void take_in_boxes(const Facing& facing) {
        const Tree& tree = *frame_.tree;
        if (frame_.now.toward) take_in(range_, facing.flat(tree.cell(*frame_.now.toward)));
        if (cell_ && tree.size() <= largest_stage) take_in(range_, *cell_);
        if (frame_.now.here || frame_.marks.entered.size() > largest_stage) return;
        for (const NodeId node : frame_.marks.entered) {
            if (tree.childless(node)) take_in(range_, facing.flat(tree.bounds(node)));
        }
    }

    /// Their labels need room around the range, and that comes before keeping still.
    bool has_many_answers() const {
        return range_ && frame_.marks.answers.size() > 3 &&
               frame_.marks.answers.size() <= most_answers_labelled;
    }

    /// A query's cell is often a long strip, and is left out where all of it would leave the circle a blot.
    std::optional<Rect> subject(double wanted) const {
        std::optional<Rect> rect = range_;
        for (const Vec place : places_) take_in(rect, {place, place});
        std::optional<Rect> with_cell = rect;
        if (cell_) take_in(with_cell, *cell_);
        if (!range_ || !rect || !with_cell) return with_cell;
        return (has_many_answers() ? 1.05 : 1.6) * zoom_to_fit(*with_cell) >=
                       std::min(zoom_to_fit(*rect), wanted)
                   ? with_cell
                   : rect;
    }

    std::optional<Rect> within_home(const std::optional<Rect>& rect) const {
        return rect ? std::optional(rect->cut_to(whole_.camera().shown)) : rect;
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
        if (range_) wish(good_range + 24 * std::min(answers, 8.0), range_->longer_side());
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
        const double margin = has_many_answers() ? wide_margin / 2.4 : wide_margin;
        const Rect room = plot.grown(-std::min({margin, plot.width() / 7, plot.height() / 7}));
        return 1 / (std::max(rect.width() / room.width(), rect.height() / room.height()) * whole_.scale());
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

/// A search that backs up soon dives again, and a camera that went with it each time would pump.
double Follower::gain_needed(const Frame& frame) const {
    if (!frame.now.here) return 1.4;
    if (steps_at_rest_ >= 9 || frame.marks.target_pending) return least_zoom;
    return drew_back_ && steps_at_rest_ < 5 ? 4 : 2.4;
}

Camera Follower::camera_for(const Frame& frame, const Camera& home, Vec pane_size) {
    if (frame.tree->dims() == 0) return home;
    const Camera last = held(home);
    // An operation begins with long strides, so what is close now will not be for long.
    if (shown_ && frame.marks.entered.size() <= 1) steps_at_rest_ = 0;
    const Camera next = Shot(frame, home, pane_size).after(last, gain_needed(frame));
    const bool moves = next.shown != last.shown;
    steps_at_rest_ = moves ? 0 : steps_at_rest_ + 1;
    if (moves) drew_back_ = frame.now.here && next.shown.width() > 0.9 * last.shown.width();
    shown_ = next.shown;
    return next;
}

}  // namespace treeplane
