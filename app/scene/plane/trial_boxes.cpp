// The boxes that a step only considers, with what they would add shaded.
#include "app/scene/plane/boxes.hpp"

namespace treeplane {
namespace {

/// The pieces of a rectangle that lie outside another.
void add_outside(std::vector<Rect>& pieces, const Rect& whole, const Rect& part) {
    const Rect inner = part.cut_to(whole);
    for (const Rect& piece :
         {Rect{whole.min, {inner.min.x, whole.max.y}}, Rect{{inner.max.x, whole.min.y}, whole.max},
          Rect{{inner.min.x, whole.min.y}, {inner.max.x, inner.min.y}},
          Rect{{inner.min.x, inner.max.y}, {inner.max.x, whole.max.y}}}) {
        if (piece.width() > 0 && piece.height() > 0) pieces.push_back(piece);
    }
}

}  // namespace

Label label_of_trial(const Plane& plane, std::size_t index) {
    const TrialBox& trial = plane.now.boxes[index];
    const bool is_a_name = trial.parts.empty();
    return {.key = Key("trial label", index),
            .text = trial.text,
            .colour = is_a_name ? plane.theme.pane : plane.theme.ink_of(trial.role),
            .size = is_a_name ? 13.5 : 16,
            .font = Font::bold,
            .needed = plane.now.boxes.size() <= most_boxes_named / 2,
            .lines_covered = 2,
            .fill = is_a_name ? plane.theme.ink_of(trial.role) : Colour{}};
}

void draw_trial_boxes(Plane& plane) {
    const std::vector<TrialBox>& trials = plane.now.boxes;

    const bool many = trials.size() > most_boxes_named;
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const TrialBox& trial = trials[i];
        const Colour colour = plane.theme.of(trial.role);
        const bool measures = !trial.parts.empty();
        const Rect rect = plane.rect_of(trial.box).grown(measures || many ? 0 : 8);
        std::vector<Rect> pieces{rect};
        for (const Box& part : trial.parts) {
            for (const Rect& piece : std::exchange(pieces, {}))
                add_outside(pieces, piece, plane.rect_of(part));
        }
        std::sort(pieces.begin(), pieces.end(),
                  [](const Rect& a, const Rect& b) { return a.area() > b.area(); });
        std::vector<Vec> places;
        for (const Rect& piece : pieces) {
            plane.scene.add(Layer::cells, {}, Area::of(piece, colour.faded(measures ? 0.2 : 0.08)));
            for (const double t : {0.5, 0.3, 0.7}) {
                if (measures && piece.width() > 24 && piece.height() > 16)
                    places.push_back(mix(piece.min, piece.max, t));
            }
        }
        const std::vector<Vec> on_outline = places_on(rect, plane.scene.window);
        places.insert(places.end(), on_outline.begin(), on_outline.end());
        const double width = many ? 1 : trial.settled ? 2.8 : 2.2;
        plane.scene.add(
            Layer::marks, Key("trial box", i, measures),
            Marker::box(rect, measures || many ? 0 : 6, {}, colour, width, trial.settled ? 0 : 4));
        if (!many) plane.labels.avoid_outline(rect);
        if (!trial.text.empty())
            plane.box_labels.push_back({label_of_trial(plane, i), std::move(places), rect});
    }
}

}  // namespace treeplane
