#include "app/scene/labeller.hpp"

namespace treeplane {
namespace {

constexpr int any_number = 1000;

Vec half_of(const Label& label) {
    return {text_width(label.text, label.font, label.size) / 2 + 1.5, label.size * 0.6};
}

}  // namespace

void Labeller::avoid(std::span<const Vec> curve) {
    for (std::size_t i = 1; i < curve.size(); ++i) avoid(curve[i - 1], curve[i]);
    if (curve.size() > 3) keep_clear(Rect::between(curve[curve.size() - 2], curve.back()).grown(4));
}

int Labeller::crossings(const Rect& rect) const {
    int count = 0;
    for (auto [from, to] : lines_) count += rect.grown(1).clip(from, to) ? 1 : 0;
    return count;
}

void Labeller::add_subject(const Rect& rect) {
    keep_clear(rect);
    subjects_.push_back(rect);
}

bool Labeller::misleads(const Rect& label, const Rect& subject) const {
    const double own = (subject.centre() - label.centre()).length();
    return std::any_of(subjects_.begin(), subjects_.end(), [&](const Rect& other) {
        return (other.centre() - label.centre()).length() < own * 0.85;
    });
}

bool Labeller::place(const Label& label, std::span<const Vec> centres, int crossings_allowed,
                     const Rect* subject) {
    const Vec half = half_of(label);
    std::optional<Rect> best;
    int fewest = crossings_allowed + 1;
    for (const Vec centre : centres) {
        const Rect rect = Rect::around(centre, half);
        if (fewest == 0 || !scene_.window.grown(-2).contains(rect)) continue;
        if (!is_free(rect)) continue;
        // To stand by the wrong thing is worse than to cover a line or two.
        const int count = crossings(rect) + (subject != nullptr && misleads(rect, *subject) ? 3 : 0);
        if (count < fewest) std::tie(best, fewest) = std::pair(rect, count);
    }
    if (!best) return false;
    if (backs_all_ || crossings(*best) > 0)
        scene_.add(Layer::labels, label.key[0], Marker{best->centre(), half, 4, backing_.faded(0.88)});
    scene_.add(Layer::labels, label.key,
               Text{{best->min.x + 1.5, best->centre().y}, label.text, label.colour, label.size, label.font});
    keep_clear(best->grown(1));
    return true;
}

bool Labeller::around(const Label& label, const Rect& box, std::span<const Vec> directions) {
    const Vec half = half_of(label);
    std::vector<Vec> tried;
    for (const double gap : {2.0, 12.0, 26.0}) {
        const Vec reach = box.size() / 2 + half + Vec{gap + 1, gap};
        std::vector<Vec> centres;
        for (const Vec direction : directions)
            centres.push_back(box.centre() + Vec{direction.x * reach.x, direction.y * reach.y});
        if (place(label, centres, label.needed ? 2 : 0, &box)) return true;
        if (!label.needed) return false;
        tried.insert(tried.end(), centres.begin(), centres.end());
    }
    return place(label, tried, any_number, &box);
}

bool Labeller::near_point(const Label& label, Vec centre, double radius) {
    constexpr std::array<Vec, 12> directions{{{1, -1},
                                              {1, 1},
                                              {-1, -1},
                                              {-1, 1},
                                              {1.1, 0},
                                              {-1.1, 0},
                                              {0, -1.2},
                                              {0, 1.2},
                                              {0.5, -1.2},
                                              {-0.5, -1.2},
                                              {0.5, 1.2},
                                              {-0.5, 1.2}}};
    return around(label, Rect::around(centre, {radius * 0.8, radius * 0.8}), directions);
}

bool Labeller::beside(const Label& label, const Rect& box) {
    constexpr std::array<Vec, 12> directions{{{1.08, 0},
                                              {-1.08, 0},
                                              {0.7, -1},
                                              {-0.7, -1},
                                              {0, 1.1},
                                              {0.7, 1},
                                              {-0.7, 1},
                                              {1, -1},
                                              {-1, -1},
                                              {0, -1.1},
                                              {0.35, 1.1},
                                              {-0.35, 1.1}}};
    return around(label, box, directions);
}

bool Labeller::along(const Label& label, Vec from, Vec to, bool rightward) {
    const Vec half = half_of(label);
    Vec normal = (to - from).unit().turned();
    if (normal.x == 0 ? normal.y > 0 : (normal.x > 0) != rightward) normal = normal * -1;
    const double offset = std::abs(normal.x) * half.x + std::abs(normal.y) * half.y + 4;
    std::vector<Vec> centres;
    for (const double side : {offset, -offset}) {
        for (const double t : {0.5, 0.35, 0.65}) centres.push_back(mix(from, to, t) + normal * side);
    }
    if (place(label, centres, 0)) return true;
    if (!label.needed) return false;
    return place(label, centres, any_number) || near_point(label, mix(from, to, 0.5), 10);
}

bool Labeller::upon(const Label& label, Vec from, Vec to) {
    const std::array centres{mix(from, to, 0.6), mix(from, to, 0.75), mix(from, to, 0.45)};
    return place(label, centres, label.needed ? any_number : 1);
}

}  // namespace treeplane
