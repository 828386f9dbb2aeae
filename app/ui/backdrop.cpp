#include "app/ui/backdrop.hpp"

#include "app/ui/ui.hpp"

namespace treeplane {
namespace {

/// What is left of the pieces without the hole.
std::vector<Rect> without(const std::vector<Rect>& pieces, const Rect& hole) {
    std::vector<Rect> left;
    for (const Rect& piece : pieces) {
        for (const Rect& part : piece.without(hole.cut_to(piece))) {
            if (part.width() > 0 && part.height() > 0) left.push_back(part);
        }
    }
    return left;
}

}  // namespace

void Backdrop::draw(Vec size, double radius, const Theme& theme) {
    std::vector<Rect> ground{{{}, size}};
    for (const Rect& card : cards_) {
        ground = without(ground, {card.min + Vec{radius, 0}, card.max - Vec{radius, 0}});
        ground = without(ground, {card.min + Vec{0, radius}, card.max - Vec{0, radius}});
    }
    ImDrawList& list = *ImGui::GetBackgroundDrawList();
    for (const Rect& piece : ground) list.AddRectFilled(im(piece.min), im(piece.max), packed(theme.ground));
    for (const Rect& card : cards_) {
        for (const Vec centre : card.grown(-radius).corners())
            list.AddCircleFilled(im(centre), static_cast<float>(radius), packed(theme.pane), 20);
    }
    cards_.clear();
}

}  // namespace treeplane
