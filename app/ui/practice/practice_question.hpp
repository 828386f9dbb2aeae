// Putting a question, and taking its answer: the caption, the keys, and clicks in the two views.
#pragma once

#include "app/ui/panes/pane.hpp"

namespace treeplane {

/// Draws the question, the score, the verdict or how to draw, in place of the step's sentence. False if
/// practice has nothing to say at this step.
bool draw_practice_caption(const Ui& ui, const Rect& rect, double type_size, Canvas& canvas, Spoken& spoken);

/// Presses the button that Enter stands for, if the caption has one.
bool enter_in_practice_caption(const Ui& ui);

/// True if the event was one of practice's keys. Tab goes through the nodes and slots of `tree`.
bool take_practice_key(const Ui& ui, const InputEvent& event, const Scene& tree);

/// Takes a typed place or name as the answer to an open question. False if there is none, or it is neither.
bool take_typed_answer(Session& session, const std::string& text);

/// The mouse over a view, while `Practice::takes_clicks`. For the plane, give its projection.
void point_for_practice(const Ui& ui, const Scene& scene, const PaneMouse& mouse, const Projection* plane);

}  // namespace treeplane
