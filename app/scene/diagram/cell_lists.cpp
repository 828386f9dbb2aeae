#include "app/scene/diagram/cell_lists.hpp"

#include "app/scene/signs.hpp"
#include "core/explain/grid_wording.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr double between_chips = 3;
constexpr Vec inside_cell{6, 6};
constexpr std::size_t most_chips_in_cell = 24;

}  // namespace

CellLists::CellLists(const Picture& picture, Labeller& labels)
    : Picture(picture), labels_(labels), answers_(tree.points().next_id()) {
    for (const PointId point : marks.answers) answers_[point] = true;
}

std::optional<CellLists::Flow> CellLists::flow(std::span<const PointId> list, std::size_t shown, Vec room,
                                               Style style) const {
    Flow flowed;
    Vec next;
    for (std::size_t i = 0; i < std::min(shown + 1, list.size()); ++i) {
        Chip chip = i < shown ? Chip{list[i], face_in_list(tree, digits, list[i], style.brief)}
                              : Chip{no_point, face_of_label("+" + count_text(list.size() - shown))};
        if (i == shown) chip.face.half = chip.face.half - Vec{5, 1};
        const Vec size = chip.face.half * (2 * style.scale);
        // Coordinates read best one below another.
        const bool own_row = !style.brief && i < shown;
        if (next.x > 0 && (own_row || next.x + size.x > room.x)) next = {0, flowed.size.y + between_chips};
        chip.at = next + size / 2;
        flowed.size = {std::max(flowed.size.x, next.x + size.x), std::max(flowed.size.y, next.y + size.y)};
        if (flowed.size.x > room.x || flowed.size.y > room.y) return std::nullopt;
        next.x += size.x + between_chips;
        flowed.chips.push_back(std::move(chip));
    }
    return flowed;
}

void CellLists::choose_style(std::span<const Slot> cells, Vec size) {
    const auto all_show = [&](std::size_t most) {
        return std::all_of(cells.begin(), cells.end(), [&](Slot cell) {
            const std::span<const PointId> list = tree.points_at(cell);
            return flow(list.first(std::min(list.size(), most)), most, size - inside_cell, style_)
                .has_value();
        });
    };
    lists_fit_ = true;
    for (const Style style :
         {Style{false, 1.15}, Style{false, 1}, Style{true, 1.15}, Style{true, 1}, Style{true, 0.88}}) {
        style_ = style;
        if (all_show(most_chips_in_cell)) return;
    }
    lists_fit_ = all_show(1);
}

Rect CellLists::draw_length(Slot cell, const Rect& rect, bool dimmed) {
    const std::size_t length = tree.points_at(cell).size();
    Text text{rect.centre(), count_text(length), dimmed ? theme.soft_ink : theme.ink,
              std::clamp(rect.height() * 0.5, 12.0, 19.0), Font::bold};
    if (length >= 1000 && text.width() > rect.width() - 3) text.text = count_text(length / 1000) + "k";
    text.size *= std::min(1.0, (rect.width() - 3) / text.width());
    if (text.size < 8.5 || text.size * 1.2 > rect.height()) return {rect.centre(), rect.centre()};
    text = text.centred();
    gave_lengths_ = true;
    scene.add(Layer::points, Key("length", cell.branch), text);
    labels_.keep_clear(text.bounds());
    return text.bounds();
}

Rect CellLists::draw_in_cell(Slot cell, const Rect& rect, Vec badge, bool dimmed) {
    const std::span<const PointId> list = tree.points_at(cell);
    const Rect beside{rect.min + Vec{badge.x, 0}, rect.max};
    const Rect below{rect.min + Vec{0, badge.y}, rect.max};
    Rect room = beside;
    std::optional<Flow> flowed;
    for (std::size_t shown = std::min(list.size(), most_chips_in_cell); lists_fit_ && !flowed && shown > 0;
         --shown) {
        for (const auto& [part, brief] :
             {std::pair(beside, style_.brief), std::pair(below, style_.brief), std::pair(beside, true)}) {
            if (flowed) break;
            room = part;
            flowed = flow(list, shown, room.size() - inside_cell, {brief, style_.scale});
        }
    }
    if (!flowed) return draw_length(cell, rect.width() > 90 ? rect : beside, dimmed);
    const Vec centred = rect.centre() - flowed->size / 2;
    const Vec least = room.min + inside_cell / 2;
    const Vec corner{std::max(centred.x, least.x), std::max(centred.y, least.y)};
    for (Chip& chip : flowed->chips) {
        chip.at = chip.at + corner;
        draw_chip(chip.point != no_point ? Key("in cell", chip.point) : Key("left out", cell.branch), chip,
                  cell, style_.scale, dimmed);
    }
    return {corner, corner + flowed->size};
}

void CellLists::draw_opened(Slot cell, const Rect& row) {
    constexpr double link = 17;
    const std::span<const PointId> list = tree.points_at(cell);
    Vec at{row.min.x, row.centre().y};
    const auto write = [&](Key key, const std::string& words, Colour colour, Font font) {
        const Text text{at, words, colour, 14.5, font};
        scene.add(Layer::points, key, text);
        labels_.keep_clear(text.bounds());
        at.x = text.bounds().max.x + 3;
    };
    const auto draw_link = [&](std::size_t number) {
        scene.add_arrow(Key("link", number), at, at + Vec{link - 3, 0}, 0, theme.edge(), 0.5, Layer::lines);
        at.x += link;
    };
    write(Key("opened"), cell_name(tree, cell), theme.ink, Font::bold);
    if (list.empty()) return write(Key("opened", 0), " is empty", theme.soft_ink, Font::regular);

    const auto width_of = [&](PointId point) {
        return 2 * face_in_list(tree, digits, point, false).half.x + link;
    };
    const double room_for_rest =
        text_width(count_text(list.size()) + " more", Font::regular, 14.5) + link + 4;
    const auto fitting =
        static_cast<std::size_t>(std::max((row.max.x - at.x - 2 * room_for_rest) / width_of(list[0]), 1.0));
    const PointId wanted = now.point != no_point ? now.point
                           : pointing.selected   ? pointing.selected->point
                                                 : no_point;
    const auto place = static_cast<std::size_t>(std::find(list.begin(), list.end(), wanted) - list.begin());
    const bool all_fit = static_cast<double>(list.size()) * width_of(list[0]) <= row.max.x - at.x;
    std::size_t next = all_fit || place == list.size() ? 0 : place / fitting * fitting;
    if (next > 0) {
        draw_link(list.size());
        write(Key("opened", 1), count_text(next) + " more", theme.soft_ink, Font::regular);
    }
    for (; next < list.size(); ++next) {
        if (at.x + width_of(list[next]) + (next + 1 < list.size() ? room_for_rest : 0) > row.max.x) break;
        draw_link(next);
        Chip chip{list[next], face_in_list(tree, digits, list[next], false)};
        chip.at = at + Vec{chip.face.half.x, 0};
        draw_chip(Key("opened chip", chip.point), chip, cell, 1, false);
        at.x += 2 * chip.face.half.x + 2;
    }
    if (next == list.size() || at.x + room_for_rest > row.max.x + 4) return;
    draw_link(next);
    write(Key("opened", 2), count_text(list.size() - next) + " more", theme.soft_ink, Font::regular);
}

void CellLists::draw_chip(Key key, const Chip& chip, Slot cell, double scale, bool dimmed) {
    const Vec half = chip.face.half * scale;
    const PointId point = chip.point;
    write_face(scene, Layer::points, key[0], chip.face, chip.at, scale, theme,
               dimmed || point == no_point ? theme.soft_ink : theme.ink, false);
    labels_.keep_clear(Rect::around(chip.at, half));
    if (point == no_point) return;
    const bool examined = marks.examined.contains(point);
    Marker pill{chip.at, half, half.y, theme.pane, examined ? theme.ink : theme.edge(), examined ? 2 : 1.2};
    if (answers_[point]) {
        pill = pill.styled(theme.tint(theme.answer, 0.13), theme.answer, 2.6);
        scene.add(Layer::arrows, key[1], diamond_sign(theme, chip.at - half + Vec{2, 2}, 5.5 * scale));
    }
    scene.add(Layer::points, key, pill, Key("point box", point));
    const auto ring = [&](Key part, Colour colour, double width) {
        const double margin = 1 + width / 2;
        scene.add(Layer::marks, part,
                  Marker{chip.at, half + Vec{margin, margin}, half.y + margin, {}, colour, width});
    };
    if (point == now.point) ring(key[2], theme.current, 3.4);
    for (const Spot& spot : pointing.spots()) {
        if (spot.point == point) ring({}, theme.query, 2.4);
    }
    scene.targets.push_back({Target::Kind::node, Rect::around(chip.at, half), cell, point});
}

}  // namespace treeplane
