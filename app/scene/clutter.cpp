#include "app/scene/clutter.hpp"

namespace treeplane {
namespace {

constexpr double cell_side = 40;

int cell_index(double offset, int count) {
    const double index = offset / cell_side;
    return index >= count ? count - 1 : index > 0 ? static_cast<int>(index) : 0;
}

}  // namespace

Clutter::Clutter(const Rect& area)
    : origin_(area.min),
      columns_(cell_index(area.width(), 200) + 1),
      rows_(cell_index(area.height(), 200) + 1),
      first_(static_cast<std::size_t>(columns_) * rows_, -1) {}

Clutter::Cells Clutter::cells_of(const Rect& rect) const {
    return {cell_index(rect.min.x - origin_.x, columns_), cell_index(rect.min.y - origin_.y, rows_),
            cell_index(rect.max.x - origin_.x, columns_), cell_index(rect.max.y - origin_.y, rows_)};
}

void Clutter::add(const Thing& thing) {
    const Cells cells = cells_of(thing.box);
    for (int row = cells.top; row <= cells.bottom; ++row) {
        for (int column = cells.left; column <= cells.right; ++column) {
            int& first = first_[row * columns_ + column];
            links_.push_back({static_cast<int>(things_.size()), first});
            first = static_cast<int>(links_.size()) - 1;
        }
    }
    things_.push_back({thing});
}

}  // namespace treeplane
