#include "app/scene/labeller.hpp"

namespace treeplane {
namespace {

using Thing = Clutter::Thing;

/// Any other subject must be farther from a label than its owner is, by this much, to leave no doubt.
constexpr double clear_margin = 4;

// Costs, as so many lines covered.
constexpr double cost_of_a_faint_subject = 2;
constexpr double cost_of_a_leader = 1.6;
constexpr double cost_of_a_pixel_of_leader = 0.07;
/// Upright or level, it could be taken for a cut, or be lost on one.
constexpr double cost_of_a_square_leader = 1.1;
constexpr double cost_of_a_rival = 2;
constexpr double cost_of_an_obstacle = 12;
constexpr double cost_of_straying = 2.5;
constexpr double cost_of_brevity = 1.2;

constexpr std::array<Vec, 12> diagonals_first{{{1, -1},
                                               {1, 1},
                                               {-1, -1},
                                               {-1, 1},
                                               {1, 0},
                                               {-1, 0},
                                               {0, -1},
                                               {0, 1},
                                               {0.5, -1},
                                               {-0.5, -1},
                                               {0.5, 1},
                                               {-0.5, 1}}};
constexpr std::array<Vec, 12> sides_first{{{1, 0},
                                           {-1, 0},
                                           {0.6, -1},
                                           {-0.6, -1},
                                           {0, 1},
                                           {0.6, 1},
                                           {-0.6, 1},
                                           {1, -1},
                                           {-1, -1},
                                           {0, -1},
                                           {1, 1},
                                           {-1, 1}}};

/// The rectangle of that size that lies in a direction from a core, with a gap between them.
Rect off_from(const Rect& core, Vec direction, double gap, Vec half) {
    const bool at_a_corner = std::abs(direction.x) == 1 && std::abs(direction.y) == 1;
    const double each = at_a_corner ? gap * 0.75 : gap;
    const Vec reach = core.size() / 2 + half + Vec{each, each};
    return Rect::around(core.centre() + Vec{direction.x * reach.x, direction.y * reach.y}, half);
}

/// From the edge of the owner's sign to the label.
std::pair<Vec, Vec> leader_between(const Rect& core, double clearance, const Rect& label) {
    const Vec end = label.nearest_to(core.centre());
    const Vec start = core.nearest_to(end);
    return {start + (end - start).unit() * std::max(clearance - 2, 0.0), end};
}

}  // namespace

Vec Label::half() const {
    const double across = text_width(text, font, size) / 2;
    if (fill.a > 0) return {std::max(across + (across > size * 0.5 ? 5 : 3), size * 0.66), size * 0.66};
    return {across + 1.5, size * 0.6};
}

Labeller::Labeller(Scene& scene, Colour backing) : scene_(scene), backing_(backing), clutter_(scene.window) {
    for (const Item& item : scene.items) {
        if (const auto* text = std::get_if<Text>(&item.shape)) keep_clear(text->bounds());
    }
}

void Labeller::avoid_outline(const Rect& rect) {
    const std::array<Vec, 4> corners = rect.corners();
    for (std::size_t i = 0; i < corners.size(); ++i) avoid(corners[i], corners[(i + 1) % corners.size()]);
}

void Labeller::add_subject(const Rect& core, double radius, bool faint) {
    clutter_.add({faint ? Clutter::Kind::faint_subject : Clutter::Kind::subject, core.grown(radius), core});
}

void Labeller::keep_off(std::span<const Vec> arrow) {
    for (std::size_t i = 1; i < arrow.size(); ++i) keep_off(arrow[i - 1], arrow[i]);
    if (arrow.size() > 1) keep_clear(Rect::between(arrow[arrow.size() - 2], arrow.back()).grown(6.5));
}

bool Labeller::is_free(const Rect& rect) const {
    bool free = true;
    clutter_.for_each_near(rect, [&](const Thing& thing) {
        free = thing.is_line() || !thing.box.overlaps(rect);
        return free;
    });
    return free;
}

double Labeller::room_at(Vec place, double limit) const {
    const Rect spot{place, place};
    clutter_.for_each_near(spot.grown(limit), [&](const Thing& thing) {
        if (thing.is_subject() && thing.core != spot) limit = std::min(limit, thing.core.gap_to(spot));
        return true;
    });
    return limit;
}

double Labeller::obstacles_on(Vec from, Vec to) const {
    constexpr double graze = 4;
    double count = 0;
    clutter_.for_each_near(Rect::between(from, to).grown(graze), [&](const Thing& thing) {
        if (thing.is_line() || !thing.box.grown(graze).is_crossed_by(from, to)) return true;
        const bool through = thing.box.is_crossed_by(from, to);
        count += thing.kind == Clutter::Kind::faint_subject ? (through ? 0.12 : 0.04) : through ? 1 : 0.08;
        return true;
    });
    return count;
}

double Labeller::cost_of(const Rect& rect) const {
    if (!scene_.window.grown(-2).contains(rect)) return infinity;
    double cost = 0;
    clutter_.for_each_near(rect, [&](const Thing& thing) {
        if (!thing.touches(rect)) return true;
        cost += thing.kind == Clutter::Kind::line            ? 1
                : thing.kind == Clutter::Kind::faint_subject ? cost_of_a_faint_subject
                                                             : infinity;
        return cost < infinity;
    });
    return cost;
}

int Labeller::rivals(const Rect& rect, const Owner& owner, double reach) const {
    int count = 0;
    clutter_.for_each_near(rect.grown(reach), [&](const Thing& thing) {
        count += thing.is_subject() && thing.core != owner.core && thing.core.gap_to(rect) < reach ? 1 : 0;
        return true;
    });
    return count;
}

Labeller::Placing Labeller::with_leader(const Rect& rect, const Owner& owner, double to_beat) const {
    const double length = owner.core.gap_to(rect) - owner.clearance;
    double cost = cost_of_a_leader + length * cost_of_a_pixel_of_leader;
    if (cost < to_beat) cost += cost_of(rect);
    // Even with a leader, a label that stands by another sign is read as that one's.
    if (cost < to_beat) cost += cost_of_a_rival * (rivals(rect, owner, 9) + 0.4 * rivals(rect, owner, 19));
    if (cost >= to_beat) return {rect, infinity};
    const auto [from, to] = leader_between(owner.core, owner.clearance + 5, rect);
    if (from.x == to.x || from.y == to.y) cost += cost_of_a_square_leader;
    return {rect, cost + cost_of_an_obstacle * obstacles_on(from, to), owner};
}

Labeller::Placing Labeller::anywhere(Vec half, const Owner& owner) const {
    constexpr double pitch = 9;
    const Vec first = scene_.window.min + half + Vec{3, 3};
    const Vec steps = (scene_.window.size() - half * 2) / pitch;
    Placing best{{}, infinity};
    for (int row = 0; row < steps.y; ++row) {
        for (int column = 0; column < steps.x; ++column) {
            const Rect rect = Rect::around(first + Vec{column * pitch, row * pitch}, half);
            if (owner.core.gap_to(rect) < owner.clearance + 6) continue;
            if (const Placing one = with_leader(rect, owner, best.cost); one.cost < best.cost) best = one;
        }
    }
    return best;
}

bool Labeller::strays(const Rect& rect, const Owner& owner) const {
    const double reach = owner.core.gap_to(rect) + 14;
    bool found = false;
    clutter_.for_each_near(rect.grown(reach), [&](const Thing& thing) {
        found = thing.is_subject() && thing.core.gap_to(rect) < reach &&
                thing.core.distance_to(rect.centre()) < owner.core.distance_to(rect.centre());
        return !found;
    });
    return found;
}

Labeller::Placing Labeller::best_around(const Label& label, const Owner& owner,
                                        std::span<const Vec> directions) const {
    const Vec half = label.half();
    const double most = label.needed ? infinity : label.lines_covered + 0.5;
    Placing best{{}, most};
    for (const Vec direction : directions) {
        const Rect rect = off_from(owner.core, direction, owner.clearance + 1.5, half);
        double cost = best.cost > 0 ? cost_of(rect) : infinity;
        if (cost < best.cost && !label.brief.empty() && strays(rect, owner)) cost += cost_of_straying;
        if (cost < best.cost && rivals(rect, owner, owner.core.gap_to(rect) + clear_margin) == 0)
            best = {rect, cost};
    }
    for (const double length : {11.0, 22.0, 36.0, 54.0, 78.0, 110.0}) {
        if (!label.needed || length > label.longest_leader ||
            best.cost <= cost_of_a_leader + length * cost_of_a_pixel_of_leader)
            break;
        for (const Vec direction : directions) {
            const Rect rect = off_from(owner.core, direction, owner.clearance + length, half);
            if (const Placing one = with_leader(rect, owner, best.cost); one.cost < best.cost) best = one;
        }
    }
    if (label.needed && label.longest_leader == infinity && best.cost >= cost_of_an_obstacle) {
        if (const Placing one = anywhere(half, owner); one.cost < best.cost) best = one;
    }
    return best.cost < most ? best : Placing{{}, infinity};
}

bool Labeller::around(const Label& label, const Owner& owner, std::span<const Vec> directions) {
    const Placing whole = best_around(label, owner, directions);
    if (whole.cost > cost_of_brevity && !label.brief.empty() && label.brief != label.text) {
        Label shorter = label;
        shorter.text = label.brief;
        if (const Placing brief = best_around(shorter, owner, directions);
            brief.cost + cost_of_brevity < whole.cost) {
            put(shorter, brief);
            return true;
        }
    }
    if (whole.cost < infinity) put(label, whole);
    return whole.cost < infinity;
}

bool Labeller::at_best_of(const Label& label, std::span<const Vec> centres, double most_cost) {
    const Vec half = label.half();
    Placing best{{}, infinity};
    for (const Vec centre : centres) {
        const Rect rect = Rect::around(centre, half);
        const double cost = best.cost > 0 ? cost_of(rect) : infinity;
        if (cost < best.cost) best = {rect, cost};
    }
    if (best.cost > most_cost) return false;
    put(label, best);
    return true;
}

void Labeller::put(const Label& label, const Placing& placing) {
    const Rect& rect = placing.rect;
    const bool filled = label.fill.a > 0;
    if (filled || backs_all_ || placing.cost > 0)
        scene_.add(
            Layer::labels, label.key[0],
            Marker::box(rect, filled ? rect.height() / 2 : 4, filled ? label.fill : backing_.faded(0.88)));
    if (placing.leads_to) {
        const auto [from, to] = leader_between(placing.leads_to->core, placing.leads_to->clearance, rect);
        scene_.add(Layer::labels, label.key[1],
                   Line{from, to, (filled ? label.fill : label.colour).faded(0.85), 1.2});
        keep_off(from, to);
    }
    scene_.add(Layer::labels, label.key,
               Text{rect.centre(), label.text, label.colour, label.size, label.font}.centred());
    keep_clear(rect.grown(1));
}

bool Labeller::near_point(const Label& label, Vec centre, double radius) {
    return around(label, {{centre, centre}, radius}, diagonals_first);
}

bool Labeller::beside(const Label& label, const Rect& box, double margin, bool rightward) {
    std::array directions = sides_first;
    for (Vec& direction : directions) direction.x *= rightward ? 1 : -1;
    return around(label, {box, margin}, directions);
}

bool Labeller::at_corner(const Label& label, const Rect& box) {
    return around(label, {box, 0}, diagonals_first);
}

bool Labeller::along(const Label& label, Vec from, Vec to, bool rightward, double berth) {
    const Vec half = label.half();
    Vec normal = (to - from).unit().turned();
    if (normal.x == 0 ? normal.y > 0 : (normal.x > 0) != rightward) normal = normal * -1;
    const double offset = std::abs(normal.x) * half.x + std::abs(normal.y) * half.y + 4;
    std::vector<Vec> centres;
    for (const double side : {offset, -offset}) {
        if (side < 0 && !label.either_side) break;
        for (const double t : {0.5, 0.35, 0.65, 0.8}) {
            const Vec centre = mix(from, to, t) + normal * side;
            if (rivals(Rect::around(centre, half), {}, berth) == 0) centres.push_back(centre);
        }
    }
    if (at_best_of(label, centres, label.needed ? 4 : label.lines_covered)) return true;
    const Vec middle = mix(from, to, 0.5);
    return label.needed &&
           (label.either_side ? near_point(label, middle, 2) : beside(label, {middle, middle}, 2, rightward));
}

bool Labeller::upon(const Label& label, Vec from, Vec to) {
    const std::array centres{mix(from, to, 0.6), mix(from, to, 0.75), mix(from, to, 0.45)};
    return at_best_of(label, centres, label.needed ? 2 : 1) ||
           (label.needed && near_point(label, centres[0], 2));
}

}  // namespace treeplane
