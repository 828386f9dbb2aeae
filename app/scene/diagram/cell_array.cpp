// As cells get smaller, they show their lists, then the lengths of those, and at last only a shade. The list
// of the cell in question is always opened out below the array.

#include "app/scene/cell_marks.hpp"
#include "app/scene/diagram/array_layout.hpp"
#include "app/scene/diagram/cell_lists.hpp"
#include "app/scene/diagram/parts.hpp"
#include "app/scene/named.hpp"
#include "app/scene/signs.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr double opened_height = 32;
constexpr double index_height = 19;
constexpr double index_size = 14;
/// Smaller cells have no lines between them, and their shades are one picture.
constexpr double least_cell_with_lines = 7;
constexpr double least_cell_to_point_at = 3;
constexpr double least_width_for_visits = 44;
constexpr std::size_t most_shades_across = 200;

std::optional<Slot> cell_of(const std::optional<Spot>& spot) {
    return spot && spot->slot.parent != no_node ? std::optional(spot->slot) : std::nullopt;
}

/// What must stay in view.
std::optional<CellBlock> cells_in_focus(const Frame& frame, const Pointing& pointing) {
    const std::optional<Slot> selected = cell_of(pointing.selected);
    const bool leads = selected && pointing.selection_leads;
    if (frame.marks.grid.scope && !leads) return frame.marks.grid.scope;
    if (const std::optional<GridCell> cell = current_cell(frame); cell && !leads) return CellBlock::of(*cell);
    return selected ? std::optional(CellBlock::of(frame.tree->tiling().cell(selected->branch)))
                    : std::nullopt;
}

/// In a short pane, a few short lists are better off with that room in their cells.
bool has_room_to_open(const Tree& tree, const Rect& area) {
    if (area.height() <= 190 || area.width() <= 230) return false;
    if (area.height() > 330 || tree.rules().cells > 4) return true;
    bool long_list = false;
    tree.cell_array().for_each_used(
        [&](Branch /*cell*/, NodeId leaf) { long_list = long_list || tree.count(leaf) > 2; });
    return long_list;
}

/// What the numbers of the rows and columns, and the opened list, leave.
Rect room_for_cells(const Tree& tree, const Rect& area, bool opens) {
    const double numbers = text_width(std::to_string(tree.rules().cells - 1), Font::bold, index_size) + 12;
    return {area.min + Vec{numbers, 2}, area.max - Vec{4, index_height + (opens ? opened_height : 0)}};
}

class ArrayDiagram : Picture {
public:
    ArrayDiagram(const Picture& picture, const Rect& area, const TreeCamera& camera)
        : Picture(picture),
          area_(area),
          opens_((camera.folds || pointing.scrolls) && has_room_to_open(tree, area)),
          layout_(tree, room_for_cells(tree, area, opens_), cells_in_focus(frame, pointing), camera),
          shown_(layout_.shown().value_or(CellBlock{})),
          size_(std::min(layout_.cell_size().x, layout_.cell_size().y)),
          labels_(scene, theme.pane),
          lists_(picture, labels_) {}

    void draw() {
        if (!layout_.shown()) return;
        draw_lines();
        for (const Axis axis : {0, 1}) number_strips(axis);
        if (tree.root() == no_node) return;
        draw_cell_marks(*this, [&](const CellBlock& block) { return layout_.rect_of(block); });
        if (size_ < least_cell_with_lines) {
            draw_shading();
        } else {
            draw_contents();
        }
        draw_outlines();
        mark_answers();
        open_a_list();
        draw_tags();
        if (size_ < least_cell_to_point_at) return;
        shown_.for_each([&](GridCell cell) {
            scene.targets.push_back({Target::Kind::node, layout_.rect_of(cell), tree.slot_of(cell)});
        });
    }

private:
    GridCell cell_in(Slot slot) const { return tree.tiling().cell(slot.branch); }

    /// They are dashed until there is a point, and so an array.
    void draw_lines() {
        const Rect whole = layout_.whole();
        const double dash = tree.root() == no_node ? 5 : 0;
        const Colour colour = theme.tint(theme.soft_ink, size_ < least_cell_with_text ? 0.25 : 0.5);
        for (std::size_t i = shown_.first[0] + 1; size_ >= least_cell_with_lines && i <= shown_.last[0];
             ++i) {
            const double x = layout_.rect_of(GridCell{i, 0}).min.x;
            scene.add(Layer::lines, Key("between", 0, i),
                      Line{{x, whole.min.y}, {x, whole.max.y}, colour, 1.1, dash});
        }
        for (std::size_t i = shown_.first[1] + 1; size_ >= least_cell_with_lines && i <= shown_.last[1];
             ++i) {
            const Rect row = layout_.rect_of(GridCell{0, i});
            const double y = tree.rules().y == YAxis::up ? row.max.y : row.min.y;
            scene.add(Layer::lines, Key("between", 1, i),
                      Line{{whole.min.x, y}, {whole.max.x, y}, colour, 1.1, dash});
        }
        scene.add(Layer::lines, Key("array"), Marker::box(whole, 0, {}, theme.edge(), 1.5, dash));
    }

    /// Those of the cell in question come first, and stand out.
    void number_strips(Axis axis) {
        const auto write = [&](std::size_t index, bool lit) {
            GridCell cell = shown_.first;
            cell[axis] = index;
            const Vec centre = layout_.rect_of(cell).centre();
            Text text{
                {}, std::to_string(index), theme.axes[axis], index_size, lit ? Font::bold : Font::regular};
            const double width = text.width();
            text.at = axis == 0 ? Vec{std::min(centre.x - width / 2, scene.size.x - width - 6),
                                      layout_.whole().max.y + 12}
                                : Vec{layout_.whole().min.x - 8 - width, centre.y};
            if (!labels_.is_free(text.bounds())) return;
            const Rect backing = text.bounds();
            if (lit) {
                scene.add(Layer::marks, Key("lit index", axis, index),
                          Marker{backing.centre(), backing.size() / 2 + Vec{4, 0}, 5, theme.axes[axis]});
                text.colour = theme.pane;
            }
            scene.add(Layer::points, Key("index", axis, index), text);
            labels_.keep_clear(backing.grown(lit ? 1 : 0));
        };
        const auto light = [&](std::size_t index) {
            if (index >= shown_.first[axis] && index <= shown_.last[axis]) write(index, true);
        };
        if (const std::optional<GridCell> here = current_cell(frame)) light((*here)[axis]);
        for (const auto& [along, band] : now.bands) {
            if (along != axis) continue;
            light(band.first[axis]);
            light(band.last[axis]);
        }
        const double needed =
            axis == 1 ? 19 : text_width(std::to_string(shown_.last[0]), Font::bold, index_size) + 9;
        const double apart = axis == 0 ? layout_.cell_size().x : layout_.cell_size().y;
        const auto step =
            static_cast<std::size_t>(GridStep::at_least(std::max(needed / apart, 1.0)).length());
        for (std::size_t i = (shown_.first[axis] + step - 1) / step * step; i <= shown_.last[axis]; i += step)
            write(i, false);
    }

    /// From faint, for one point, to strong for the longest list.
    static double shade_of(std::size_t length, std::size_t longest) {
        return 0.22 + 0.63 * std::sqrt(static_cast<double>(length - 1) /
                                       static_cast<double>(std::max<std::size_t>(longest, 4)));
    }

    /// Its cost is that of the cells on show or of the points, whichever are fewer.
    void draw_shading() {
        const std::size_t columns = std::min(shown_.length(0), most_shades_across);
        const std::size_t rows = std::min(shown_.length(1), most_shades_across);
        std::vector<std::size_t> counts(columns * rows);
        const auto add = [&](GridCell cell, std::size_t points) {
            if (!shown_.contains(cell)) return;
            const std::size_t up = (cell[1] - shown_.first[1]) * rows / shown_.length(1);
            counts[(tree.rules().y == YAxis::up ? rows - 1 - up : up) * columns +
                   (cell[0] - shown_.first[0]) * columns / shown_.length(0)] += points;
        };
        if (shown_.size() < tree.size()) {
            shown_.for_each([&](GridCell cell) { add(cell, tree.points_at(tree.slot_of(cell)).size()); });
        } else {
            tree.cell_array().for_each_used(
                [&](Branch cell, NodeId leaf) { add(tree.tiling().cell(cell), tree.count(leaf)); });
        }
        const std::size_t longest = *std::max_element(counts.begin(), counts.end());
        std::vector<std::uint8_t> shades(counts.size());
        std::transform(counts.begin(), counts.end(), shades.begin(), [&](std::size_t count) {
            return static_cast<std::uint8_t>(count == 0 ? 0 : 255 * shade_of(count, longest));
        });
        scene.add(Layer::grid, Key("shades", shown_.first[0], shown_.first[1], shown_.size()),
                  Shading{layout_.rect_of(shown_), theme.ink.faded(marks.query ? 0.6 : 1),
                          static_cast<int>(columns), static_cast<int>(rows),
                          std::make_shared<const std::vector<std::uint8_t>>(std::move(shades))});
    }

    void draw_contents() {
        std::vector<Slot> used;
        std::size_t longest = 0;
        shown_.for_each([&](GridCell cell) {
            const std::size_t length = tree.points_at(tree.slot_of(cell)).size();
            if (length > 0) used.push_back(tree.slot_of(cell));
            longest = std::max(longest, length);
        });
        if (size_ < least_cell_with_text) {
            for (const Slot cell : used) {
                const double shade = shade_of(tree.points_at(cell).size(), longest) * (marks.query ? 0.6 : 1);
                scene.add(Layer::grid, Key("shade", cell.branch),
                          Area::of(layout_.rect_of(cell_in(cell)), theme.ink.faded(shade)));
            }
            return;
        }
        const std::unordered_map<Branch, Vec> badges = number_visits();
        lists_.choose_style(used, layout_.cell_size());
        for (const Slot cell : used) {
            const auto badge = badges.find(cell.branch);
            covered_[cell.branch] = lists_.draw_in_cell(cell, layout_.rect_of(cell_in(cell)),
                                                        badge == badges.end() ? Vec{} : badge->second,
                                                        marks.grid.rules_out(tree.tiling(), cell));
        }
    }

    /// Returns what the numbers take of their cells' corners.
    std::unordered_map<Branch, Vec> number_visits() {
        std::unordered_map<Branch, Vec> badges;
        for (const Tag& visit : now.visits) {
            const Slot cell = visit.slot ? *visit.slot : tree.slot_of(visit.node);
            const Rect rect = layout_.rect_of(cell_in(cell));
            const Vec half{std::max(text_width(visit.text, Font::bold, 12) / 2 + 3, 8.0), 8};
            if (rect.width() < least_width_for_visits || rect.height() < 20 || 2 * half.x > rect.width() / 2)
                continue;
            const Marker badge{rect.min + half + Vec{3, 3}, half, 8, theme.query};
            scene.add(Layer::labels, Key("visit", cell.branch, 0), badge);
            scene.add(Layer::labels, Key("visit", cell.branch),
                      Text{badge.centre, visit.text, theme.pane, 12, Font::bold}.centred());
            labels_.keep_clear(badge.bounds());
            badges[cell.branch] = half * 2 + Vec{2, 2};
        }
        return badges;
    }

    void outline(Key key, Slot cell, Colour colour, double width, double dash = 0) {
        if (cell.parent == no_node || !shown_.contains(cell_in(cell))) return;
        const Rect rect = layout_.rect_of(cell_in(cell)).grown(size_ < least_cell_with_lines ? 3 : 0);
        scene.add(Layer::cells, key[0], Area::of(rect, colour.faded(0.16)));
        scene.add(Layer::marks, key, Marker::box(rect, 2, {}, colour, width, dash));
    }

    void draw_outlines() {
        if (now.here) outline(Key("ring"), *now.here, theme.current, std::clamp(size_ / 8, 2.4, 4.0));
        if (pointing.selected) outline({}, pointing.selected->slot, theme.query, 3);
        if (pointing.hovered) outline({}, pointing.hovered->slot, theme.query, 2);
        if (pointing.landing) outline({}, *pointing.landing, theme.query, 2, 4);
    }

    /// A cell that shows its list has the sign on the point itself.
    void mark_answers() {
        if (marks.answers.size() > most_answers_labelled) return;
        for (const PointId point : marks.answers) {
            const GridCell cell = tree.tiling().cell_at(tree.points()[point]);
            const bool written =
                std::any_of(scene.targets.begin(), scene.targets.end(), [&](const Target& target) {
                    return target.kind == Target::Kind::node && target.point == point;
                });
            if (written || !shown_.contains(cell)) continue;
            const Rect rect = layout_.rect_of(cell);
            const Vec at = size_ < least_cell_with_text ? rect.centre() : Vec{rect.max.x - 6, rect.min.y + 6};
            scene.add(Layer::arrows, Key("badge", point), diamond_sign(theme, at, 6));
        }
    }

    std::optional<Slot> cell_to_open() const {
        for (const std::optional<Spot>& spot : {pointing.hovered, pointing.selected}) {
            if (cell_of(spot)) return cell_of(spot);
        }
        return current_cell(frame) ? now.here : std::nullopt;
    }

    /// With no list to open, the row says how to read cells that have no room for theirs.
    void open_a_list() {
        if (!opens_) return;
        const Rect row{{area_.min.x + 8, area_.max.y - opened_height + 8}, area_.max + Vec{0, 4}};
        if (const std::optional<Slot> cell = cell_to_open()) return lists_.draw_opened(*cell, row);
        const bool shaded = size_ < least_cell_with_text;
        const Text note{{row.min.x, row.centre().y},
                        shaded ? "A stronger shade is a longer list." : "A number is the length of a list.",
                        theme.soft_ink,
                        13.5};
        if (shaded || lists_.gave_lengths()) scene.add(Layer::points, Key("how to read"), note);
    }

    void draw_tags() {
        for (const Tag& tag : now.tags) {
            const Slot cell = tree.slot_of(tag.node);
            if (cell.parent == no_node || !shown_.contains(cell_in(cell))) continue;
            const auto covered = covered_.find(cell.branch);
            labels_.back_all();
            labels_.beside({Key(tag.text, tag.node), tag.text, theme.ink_of(tag.role), 14, Font::bold},
                           covered != covered_.end() ? covered->second : layout_.rect_of(cell_in(cell)), 3);
        }
    }

    Rect area_;
    bool opens_;  // A list, below the array. A picture that is neither folded nor pointed at has none.
    ArrayLayout layout_;
    CellBlock shown_;
    double size_;  // A cell's shorter side.
    Labeller labels_;
    CellLists lists_;
    std::unordered_map<Branch, Rect> covered_;  // By each list.
};

}  // namespace

void draw_cell_array(const Picture& picture, const Rect& area, const TreeCamera& camera) {
    ArrayDiagram(picture, area, camera).draw();
}

}  // namespace treeplane
