#include <map>

#include "app/scene/diagram/parts.hpp"
#include "app/scene/named.hpp"
#include "core/base/decode.hpp"
#include "core/base/lists.hpp"
#include "core/explain/tell_range.hpp"
#include "core/geometry/number.hpp"
#include "core/structures/range_tree/range_tree.hpp"

namespace treeplane {
namespace {

constexpr double between_lists = 12;
constexpr double narrowest_list = 105;
constexpr double lowest_with_two_rows = 260;
constexpr double gap_for_omitted = 17;

/// One list as a row of cells. Where it is too long, those that the step is about stay.
class ListRow : Picture {
public:
    ListRow(const Picture& picture, const ShownList& list, bool low)
        : Picture(picture), shown(list), entries_(range_tree::list_of(tree, list.node)), low_(low) {}

    /// Keeps as many entries as have room, in order of importance.
    void fit(double room) {
        cells_.clear();
        cell_width_ = 26;
        for (const std::size_t index : by_importance()) {
            const double before = cell_width_;
            if (!cells_.emplace(index, 0).second) continue;
            if (index < entries_.size()) {
                cell_width_ =
                    std::max({cell_width_, text_width(value_of(index), Font::bold, value_size()) + 6,
                              text_width(caption_of(index), Font::regular, caption_size) + 5});
            }
            if (lay_out() <= room || cells_.size() == 1) continue;
            cells_.erase(index);
            cell_width_ = before;
        }
        width = lay_out();
    }

    /// Nothing for an entry that is left out.
    std::optional<Rect> cell(std::size_t index) const {
        const auto found = cells_.find(index);
        if (found == cells_.end()) return std::nullopt;
        const Vec corner = at + Vec{found->second, 0};
        return Rect{corner, corner + Vec{cell_width_, height(low_)}};
    }

    static double height(bool low) { return low ? 22 : 37; }

    void draw() const {
        std::size_t next = 0;
        const auto omission = [&](double left) {
            scene.add(Layer::frame, {},
                      Text{{left + 2, at.y + height(low_) / 2 - 3}, "…", theme.soft_ink, 13});
        };
        for (const auto& [index, left] : cells_) {
            if (index != std::exchange(next, index + 1)) omission(at.x + left - gap_for_omitted);
            draw_cell(index, cell(index).value_or(Rect{}));
        }
        if (next < entries_.size()) omission(at.x + width - gap_for_omitted);
    }

    const ShownList& shown;
    Vec at;  ///< Its top left corner.
    double width = 0;

private:
    static constexpr double caption_size = 12;
    static constexpr std::size_t most_neighbours = 24;

    double value_size() const { return low_ ? 13.5 : 16; }
    std::string value_of(std::size_t index) const {
        return digits.number(1, tree.points()[entries_[index]][1]);
    }
    std::string caption_of(std::size_t index) const {
        const std::string_view name = tree.points().name(entries_[index]);
        if (low_) return "";
        return name.empty() ? "x=" + digits.number(0, tree.points()[entries_[index]][0]) : excerpt(name, 8);
    }

    /// What the step points at, the ends of what it marks and of the list, and then their neighbours.
    std::vector<std::size_t> by_importance() const {
        std::vector<std::size_t> order = shown.pointed_at;
        for (const std::optional<event::Run>& run : {shown.taken, shown.open}) {
            if (run && run->size() > 0) order.insert(order.end(), {run->first, run->end - 1});
        }
        if (!entries_.empty()) order.insert(order.end(), {0, entries_.size() - 1});
        const std::size_t anchors = order.size();
        for (std::size_t away = 1; away <= most_neighbours; ++away) {
            for (std::size_t i = 0; i < anchors; ++i) {
                if (order[i] + away < entries_.size()) order.push_back(order[i] + away);
                if (order[i] >= away) order.push_back(order[i] - away);
            }
        }
        return order;
    }

    double lay_out() {
        double x = 0;
        std::size_t next = 0;
        for (auto& [index, left] : cells_) {
            left = x + (index != std::exchange(next, index + 1) ? gap_for_omitted : 0);
            x = left + cell_width_;
        }
        return x + (next < entries_.size() ? gap_for_omitted : 0);
    }

    void draw_cell(std::size_t index, const Rect& area) const {
        const auto within = [&](const std::optional<event::Run>& run) {
            return run && index >= run->first && index < run->end;
        };
        const bool pointed = contains(shown.pointed_at, index);
        const bool taken = within(shown.taken);
        const bool out = !pointed && !taken && (shown.taken || (shown.open && !within(shown.open)));
        const bool end = index == entries_.size();
        const PointId point = end ? no_point : entries_[index];
        const Key key("entry", shown.node, point);
        const Key twin = end ? Key() : Key("list entry", point);

        Marker box{area.centre(), area.size() / 2 - Vec{1, 0}, pointed ? 10.0 : 4.0, theme.pane, theme.edge(),
                   1.3,           out || end ? 3.0 : 0.0};
        const Colour lit = taken ? theme.answer : theme.current;
        if (taken || pointed) box = box.styled(theme.tint(lit, 0.2), lit, 2.4, box.dash);
        scene.add(Layer::frame, key, box, twin);
        const auto write = [&](int part, const Text& text) {
            scene.add(Layer::frame, key[part], text.centred(), twin[part]);
        };
        if (end) return write(1, {area.centre(), "end", theme.soft_ink, 11.5});
        const Vec upper{area.centre().x, area.min.y + (low_ ? 11 : 12)};
        const Vec lower{area.centre().x, area.max.y - 9};
        write(1, {upper, value_of(index), out ? theme.soft_ink : theme.axes[1], value_size(),
                  out ? Font::regular : Font::bold});
        if (!low_) write(2, {lower, caption_of(index), out ? theme.soft_ink : theme.ink, caption_size});
        scene.targets.push_back({Target::Kind::waiting, area, {}, point});
    }

    std::span<const PointId> entries_;
    bool low_;
    std::map<std::size_t, double> cells_;  // Where each begins.
    double cell_width_ = 0;
};

/// Sets lists side by side. Each has what it needs if all fit, and otherwise an equal share.
void set_side_by_side(const Picture& picture, std::span<ListRow> rows, double top, double title_y) {
    Scene& scene = picture.scene;
    rows = rows.first(
        std::min(rows.size(), std::max<std::size_t>(static_cast<std::size_t>(scene.size.x / narrowest_list),
                                                    rows[0].shown.below ? 2 : 1)));
    const auto count = static_cast<double>(rows.size());
    const double room = scene.size.x - 2 * footer_inset - between_lists * (count - 1);
    std::vector<double> shares;
    shares.reserve(rows.size());
    double needed = 0;
    for (ListRow& row : rows) {
        row.fit(room);
        needed += shares.emplace_back(
            std::max(row.width, text_width(row.shown.title, Font::bold, footer_type_size)));
    }
    // Children stay close under their parent, so that the lines between them are steep.
    const double spare = rows[0].shown.below ? std::min(room - needed, 24.0) : room - needed;
    double left = footer_inset + (room - needed - spare) / 2;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double share = needed <= room ? shares[i] + spare / count : room / count;
        ListRow& row = rows[i];
        if (row.width > share) row.fit(share);
        row.at = {left + (share - row.width) / 2, top};
        row.draw();

        Text title{{}, row.shown.title, picture.theme.soft_ink, footer_type_size, Font::bold};
        const std::string order = ", by " + std::string(picture.tree.axis_name(1));
        if (rows.size() == 1 && text_width(title.text + order, Font::bold, footer_type_size) <= share)
            title.text += order;
        if (title.width() > share) title.text = count_text(picture.tree.count(row.shown.node), "point");
        title.at = {left + (share - title.width()) / 2, title_y};
        if (title.width() <= share && title_y < scene.size.y)
            scene.add(Layer::frame, Key("list title", row.shown.node), title);
        left += share + between_lists;
    }
}

void draw_bridge(Scene& scene, const Theme& theme, const ShownBridge& bridge, std::span<const ListRow> rows,
                 bool merging) {
    const auto below = std::find_if(rows.begin(), rows.end(),
                                    [&](const ListRow& row) { return row.shown.node == bridge.child; });
    const std::optional<Rect> upper = rows[0].cell(bridge.from);
    const std::optional<Rect> lower = below != rows.end() ? below->cell(bridge.to) : std::nullopt;
    if (!upper || !lower) return;
    Vec from{upper->centre().x, upper->max.y + 1};
    Vec to{lower->centre().x, lower->min.y - 1};
    if (merging) std::swap(from, to);
    const Key key("bridge", bridge.child, bridge.from, bridge.followed);
    // Dashes tell the lines of the second child from those of the first, where they cross.
    const Line line{from, to, bridge.followed ? theme.query : theme.edge(), bridge.followed ? 3.2 : 1.4,
                    below - rows.begin() > 1 ? 5.0 : 0.0};
    scene.add(Layer::frame, key, line);
    const Vec back = (from - to).unit() * (bridge.followed ? 10 : 6);
    for (const int side : {-1, 1})
        scene.add(Layer::frame, key[side + 1],
                  Line{to, to + back + back.turned() * (side * 0.45), line.colour, line.width});
}

/// Where two rows would leave the tree no room, the current node's list stands alone.
ShownLists within(Vec pane_size, ShownLists shown, NodeId current) {
    if (shown.rows < 2 || pane_size.y >= lowest_with_two_rows) return shown;
    shown.rows = 1;
    shown.bridges.clear();
    if (shown.lists.empty() || !shown.lists.back().below) return shown;
    std::erase_if(shown.lists, [&](const ShownList& list) { return list.node != current; });
    for (ShownList& list : shown.lists) list.below = false;
    return shown;
}

ShownLists lists_to_show(const Frame& frame, const std::optional<Spot>& selected, Vec pane_size) {
    const Tree& tree = *frame.tree;
    const NodeId picked = selected ? tree.at(selected->slot) : no_node;
    const bool has_lists = tree.size() > 1 && tree.structure().traits().cuts_x_only &&
                           range_tree::list_of(tree, tree.root()).size() == tree.size();
    const bool occupied = !frame.now.tray.title.empty() || !frame.now.opened.empty() || is_low(pane_size);
    if (!has_lists || occupied || (frame.now.lists.rows > 0 && (picked == no_node || frame.now.here)))
        return within(pane_size, frame.now.lists, current_node(frame));
    return lists_at_rest(tree, picked != no_node ? picked : tree.root());
}

}  // namespace

std::optional<double> draw_lists(const Picture& picture, double bottom) {
    Scene& scene = picture.scene;
    const ShownLists shown = lists_to_show(picture.frame, picture.pointing.selected, scene.size);
    if (shown.rows == 0) return std::nullopt;
    const bool low = is_low(scene.size) || (shown.rows > 1 && (scene.size.x < 280 || scene.size.y < 400));
    const double title = low ? 19 : 24;
    const double cell = ListRow::height(low);
    const double gap = low ? 16 : 32;
    const double below = shown.rows < 2 ? 0 : gap + cell + (low ? 0 : 18);
    const double top = bottom - title - cell - below - 2;
    if (shown.lists.empty()) return top;

    std::vector<ListRow> rows;
    rows.reserve(shown.lists.size());
    for (const ShownList& list : shown.lists) rows.emplace_back(picture, list, low);
    const auto upper = static_cast<std::size_t>(std::count_if(
        shown.lists.begin(), shown.lists.end(), [](const ShownList& list) { return !list.below; }));
    draw_rule(picture, Key("tray rule"), top);
    set_side_by_side(picture, std::span(rows).first(upper), top + title, top + title / 2);
    const double second = top + title + cell + gap;
    if (upper < rows.size())
        set_side_by_side(picture, std::span(rows).subspan(upper), second,
                         low ? infinity : second + cell + 11);
    for (const ShownBridge& bridge : shown.bridges)
        draw_bridge(scene, picture.theme, bridge, rows, shown.merging);
    return top;
}

}  // namespace treeplane
