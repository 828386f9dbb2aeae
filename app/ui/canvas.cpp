#include "app/ui/canvas.hpp"

#include "app/scene/tween.hpp"

namespace treeplane {
namespace {

constexpr double motion_seconds = 0.36;
/// A crowd this large would stutter, and no one could follow its members anyway.
constexpr std::size_t most_items_in_motion = 5000;

}  // namespace

void Canvas::set(const Ui& ui, Scene scene, bool animate, double slowness) {
    const bool possible = ui.session.settings.motion && scene.size == scene_.size &&
                          std::max(scene.items.size(), scene_.items.size()) < most_items_in_motion;
    if (animate && possible) {
        from_ = std::move(scene_);
        began_ = ui.session.now();
        slowness_ = slowness;
    }
    moving_ = possible && (moving_ || animate);
    scene_ = std::move(scene);
}

void Canvas::show(const Ui& ui, Vec origin, double shrink) {
    if (moving_) {
        const double progress =
            (ui.session.now() - began_) * std::sqrt(ui.session.settings.speed) / (motion_seconds * slowness_);
        moving_ = progress < 1;
        if (moving_) between_ = tween(from_, scene_, progress);
    }
    const double density = ui.pixels_per_unit;
    const ImDrawList& list = *ImGui::GetWindowDrawList();
    const Rect limit{vec(list.GetClipRectMin()) * density, vec(list.GetClipRectMax()) * density};
    placed_ = {moving_ ? &between_ : &scene_,
               {vec(ui.at(origin)) * density, ui.scale * density * shrink, ui.framebuffer, limit},
               &ui.renderer};
    const auto draw = [](const ImDrawList* /*list*/, const ImDrawCmd* command) {
        const auto& placed = *static_cast<const PlacedScene*>(command->UserCallbackData);
        placed.renderer->draw(*placed.scene, placed.placement);
    };
    ImGui::GetWindowDrawList()->AddCallback(draw, &placed_);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the library's own marker.
    ImGui::GetWindowDrawList()->AddCallback(ImDrawCallback_ResetRenderState, nullptr);
}

}  // namespace treeplane
