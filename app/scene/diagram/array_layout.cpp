#include "app/scene/diagram/array_layout.hpp"

namespace treeplane {
namespace {

constexpr Vec largest_cell{170, 130};
/// In a close-up.
constexpr Vec good_cell_size{56, 44};

}  // namespace

ArrayLayout::ArrayLayout(const Tree& tree, const Rect& room, const std::optional<CellBlock>& focus,
                         const TreeCamera& camera)
    : side_(tree.rules().cells), y_up_(tree.rules().y == YAxis::up), room_(room) {
    fit(camera.folds ? focus : std::nullopt);
    cell_size_ = cell_size_ * camera.zoom;
    corner_ = corner_ * camera.zoom + camera.pan;

    const Rect seen = whole();
    if (seen.width() < 1 || seen.height() < 1) return;
    const auto index = [&](double offset, double size) {
        return static_cast<std::size_t>(std::clamp(offset / size, 0.0, static_cast<double>(side_ - 1)));
    };
    const Vec from = seen.min - corner_ + Vec{0.01, 0.01};
    const Vec to = seen.max - corner_ - Vec{0.01, 0.01};
    const std::size_t top = from_top(index(from.y, cell_size_.y));
    const std::size_t bottom = from_top(index(to.y, cell_size_.y));
    shown_ = {{index(from.x, cell_size_.x), std::min(top, bottom)},
              {index(to.x, cell_size_.x), std::max(top, bottom)}};
}

void ArrayLayout::fit(const std::optional<CellBlock>& focus) {
    const auto side = static_cast<double>(side_);
    Vec count{side, side};
    Vec first;
    if (focus && std::min(room_.width(), room_.height()) < least_cell_with_text * side) {
        const auto close_up = [&](Axis axis, double Vec::* along, std::size_t start) {
            const auto wanted = static_cast<double>(focus->length(axis));
            count.*along =
                std::min(side, std::max(wanted + 2, std::floor(room_.size().*along / good_cell_size.*along)));
            first.*along = std::clamp(std::floor(static_cast<double>(start) + (wanted - count.*along) / 2),
                                      0.0, side - count.*along);
        };
        close_up(0, &Vec::x, focus->first[0]);
        close_up(1, &Vec::y, std::min(from_top(focus->first[1]), from_top(focus->last[1])));
    }
    cell_size_ = {std::min(room_.width() / count.x, largest_cell.x),
                  std::min(room_.height() / count.y, largest_cell.y)};
    // A list needs width, and a low pane has nothing else to give. Otherwise, small cells are better square.
    const double least = std::min(cell_size_.x, cell_size_.y);
    const bool square = least < least_cell_with_text && room_.width() < 2 * room_.height();
    cell_size_ = {square ? least : std::min(cell_size_.x, 3 * least), least};
    const auto place = [&](double Vec::* along) {
        const double length = cell_size_.*along * side;
        const double centred = room_.centre().*along - (first.*along + count.*along / 2) * cell_size_.*along;
        corner_.*along = length <= room_.size().*along
                             ? room_.centre().*along - length / 2
                             : std::clamp(centred, room_.max.*along - length, room_.min.*along);
    };
    place(&Vec::x);
    place(&Vec::y);
}

Rect ArrayLayout::rect_of(const CellBlock& block) const {
    const auto at = [&](std::size_t column, std::size_t down) {
        return room_.nearest_to(corner_ + Vec{cell_size_.x * static_cast<double>(column),
                                              cell_size_.y * static_cast<double>(down)});
    };
    const std::size_t one = from_top(block.first[1]);
    const std::size_t other = from_top(block.last[1]);
    return {at(block.first[0], std::min(one, other)), at(block.last[0] + 1, std::max(one, other) + 1)};
}

}  // namespace treeplane
