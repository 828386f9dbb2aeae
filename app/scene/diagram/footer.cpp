#include "app/scene/diagram/footer.hpp"

#include <fmt/format.h>

#include "app/scene/cell_marks.hpp"
#include "app/scene/diagram/lists.hpp"
#include "app/scene/diagram/node_face.hpp"
#include "app/scene/overlaps.hpp"
#include "app/scene/signs.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr double inset = 16;
constexpr double small_text = 13.5;

/// As many as fit, giving up the first ones first.
std::string figures(const Frame& frame, double width) {
    const Tree& tree = *frame.tree;
    std::vector<std::string> parts{count_text(tree.size(), "point")};
    if (tree.is_tiled()) parts.push_back(fmt::format("{0} × {0} cells", count_text(tree.rules().cells)));
    if (!tree.is_tiled() && tree.root() != no_node) parts.push_back(fmt::format("height {}", tree.height()));
    if (!tree.is_tiled() && tree.node_count(tree.root()) > tree.size())
        parts.push_back(count_text(tree.node_count(tree.root()), "node"));
    if (frame.now.examined)
        parts.push_back(
            fmt::format("examined {} of {}", count_text(*frame.now.examined), count_text(tree.size())));
    if (frame.now.counted) parts.push_back("counted " + count_text(*frame.now.counted));
    if (!frame.now.lists.tally.empty()) parts.push_back(frame.now.lists.tally);
    std::string text = parts.back();
    for (auto part = parts.rbegin() + 1; part != parts.rend(); ++part) {
        const std::string longer = fmt::format("{}  ·  {}", *part, text);
        if (text_width(longer, Font::regular, small_text) > width) break;
        text = longer;
    }
    return fitted(text, Font::regular, small_text, width);
}

struct Sign {
    std::string text;
    std::variant<Marker, Area> shape;  // Around (0, 0).
};

/// Only the signs in use.
std::vector<Sign> legend(const Frame& frame, const Theme& theme) {
    const Marks& marks = frame.marks;
    const Area hatch = hatch_sign(theme, Rect::around({}, {8, 7}));
    if (const std::optional<NodeKinds>& kinds = frame.now.kinds) {
        const auto swatch = [&](Overlap overlap, double width) {
            return Marker{{}, {7.5, 6.5}, 4, overlap_tint(theme, overlap), theme.ink, width};
        };
        std::vector<Sign> signs{
            {count_text(kinds->never, frame.tree->structure().nouns().node) + " never entered", hatch},
            {count_text(kinds->partly) + " partly inside", swatch(Overlap::part, 1.2)},
            {count_text(kinds->wholly) + " wholly inside", swatch(Overlap::whole, 2.6)}};
        if (kinds->in_vain > 0)
            signs.push_back({count_text(kinds->in_vain) + " outside", swatch(Overlap::none, 1.2)});
        return signs;
    }
    std::vector<Sign> signs;
    if (frame.tree->is_tiled() ? current_cell(frame) && !marks.grid.scope : frame.now.here.has_value())
        signs.push_back({"current", ring_sign(theme, {}, 6.5)});
    if (marks.grid.scope) {
        if (!marks.grid.cells.empty())
            signs.push_back({"entered", entered_sign(theme, Rect::around({}, {8, 7}))});
        signs.push_back({"skipped", hatch});
    }
    if (!marks.candidates.empty() || !marks.answers.empty())
        signs.push_back({marks.answers.empty() ? "candidate"
                         : frame.now.here && marks.query && !marks.best_first && !marks.selection
                             ? "best so far"
                             : "answer",
                         diamond_sign(theme, {}, 8)});
    if (marks.selection && !marks.selection->subtrees.empty())
        signs.push_back({"selected", selected_sign(theme, Rect::around({}, {8, 7}), 3)});
    if (!frame.now.frontier.empty())
        signs.push_back({std::string(frame.tree->structure().nouns().cell) + " in the queue",
                         frontier_sign(theme, Rect::around({}, {8, 7}))});
    if (!overlaps_shown(frame).empty())
        signs.push_back({"siblings overlap", overlap_sign(theme, Rect::around({}, {8, 7}))});
    if (!frame.now.strips.empty())
        signs.push_back({"strip", Area::of(Rect::around({}, {8, 7}), theme.leaving.faded(0.25))});
    if (marks.leaving != no_node) signs.push_back({"leaving", dashes_sign(theme.leaving, {}, 7)});
    if (!marks.pruned.empty() && !marks.grid.scope)
        signs.push_back({marks.query ? "pruned" : "skipped", hatch});
    if (!frame.now.visits.empty()) signs.push_back({"order of visits", Marker::disc({}, 6.5, theme.query)});
    if (marks.query && !marks.examined.empty())
        signs.push_back({"examined", Marker::disc({}, 6, {}, theme.ink, 1.3)});
    if (!marks.lost.empty())
        signs.push_back({"stranded", Marker{{}, {6, 6}, 1, theme.leaving.faded(0.15), theme.leaving, 2}});
    return signs;
}

constexpr double legend_row = 20;

/// The signs in rows that fit the pane.
std::vector<std::vector<Sign>> in_rows(const std::vector<Sign>& signs, double width) {
    std::vector<std::vector<Sign>> rows(1);
    double used = 0;
    for (const Sign& sign : signs) {
        const double needed = text_width(sign.text, Font::regular, small_text) + 32;
        if (used > 0 && used + needed - 11 > width) {
            rows.emplace_back();
            used = 0;
        }
        rows.back().push_back(sign);
        used += needed;
    }
    return rows;
}

void draw_legend_row(Scene& scene, const std::vector<Sign>& signs, const Theme& theme, double y) {
    Vec at{inset + 8, y};
    for (Sign sign : signs) {
        if (auto* marker = std::get_if<Marker>(&sign.shape)) marker->centre = at;
        if (auto* area = std::get_if<Area>(&sign.shape)) {
            for (Vec& corner : area->corners) corner = corner + at;
        }
        std::visit([&](const auto& shape) { scene.add(Layer::frame, {}, shape); }, sign.shape);
        const Text text{at + Vec{13, 0}, sign.text, theme.soft_ink, small_text};
        scene.add(Layer::frame, {}, text);
        at.x = text.bounds().max.x + 19;
    }
}

class TrayRows {
public:
    TrayRows(const Frame& frame, const Rounding& digits, const Theme& theme, Scene& scene)
        : frame_(frame), digits_(digits), tray_(frame.now.tray), theme_(theme), scene_(scene) {}

    /// Returns its top. A long tray shows the stretch around its marked point.
    double draw(double bottom) {
        const std::size_t most_rows = low_ ? 1 : !frame_.marks.query ? 2 : scene_.size.x < 300 ? 4 : 3;
        const auto marked = std::find_if(tray_.items.begin(), tray_.items.end(),
                                         [](const Tray::Item& item) { return item.role != Role::plain; });
        const std::size_t wanted = marked == tray_.items.end() ? 0 : marked - tray_.items.begin();
        // A queue is read by its names and distances, so it gives up coordinates before it takes a second
        // row.
        arrange(0, frame_.marks.query ? 1 : most_rows);
        brief_ = tray_.sorted_by == no_axis && chips_.size() < tray_.items.size() + tray_.empty_places;
        arrange(0, most_rows);
        if (wanted + 1 >= chips_.size() && chips_.size() < tray_.items.size() && wanted > 0)
            arrange(wanted - std::min(wanted, chips_.size() / 2), most_rows);

        const double top = bottom - (chips_.empty() ? 0 : chips_.back().at.y) - row_height - (low_ ? 0 : 22);
        std::string title = tray_.title;
        if (chips_.size() < std::max(tray_.items.size(), frame_.now.queued) && !low_)
            title += fmt::format(" ({} to {} of {})", first_ + 1, first_ + chips_.size(),
                                 count_text(std::max(tray_.items.size(), frame_.now.queued)));
        scene_.add(Layer::frame, Key("tray rule"),
                   Line{{inset, top}, {scene_.size.x - inset, top}, theme_.border()});
        scene_.add(Layer::frame, Key("tray title"),
                   Text{{inset, top + (low_ ? 17 : 13)},
                        fitted(title, Font::bold, small_text, scene_.size.x - inset - 4),
                        theme_.soft_ink,
                        small_text,
                        Font::bold});
        if (low_ && !chips_.empty() && first_ + chips_.size() < tray_.items.size()) {
            const Vec after{chips_.back().at.x + chips_.back().width() + 3, top + 17};
            scene_.add(Layer::frame, {}, Text{after, "…", theme_.ink, small_text, Font::bold});
        }
        for (std::size_t i = 0; i < chips_.size(); ++i)
            draw_chip(first_ + i, chips_[i], top + (low_ ? 3 : 24) + row_height / 2);
        return top;
    }

private:
    static constexpr double row_height = 29;

    struct Chip {
        NodeFace face;
        double note_width = 0;
        Vec at = {};  // Its left end, and its row's offset.
        double width() const { return 2 * face.half.x + note_width; }
    };

    void arrange(std::size_t first, std::size_t most_rows) {
        first_ = first;
        chips_.clear();
        const double left = inset + (low_ ? text_width(tray_.title, Font::bold, small_text) + 8 : 0);
        Vec at{left, 0};
        for (std::size_t i = first; i < tray_.items.size() + tray_.empty_places; ++i) {
            Chip chip{{{}, {22, 12}}};
            if (i < tray_.items.size()) {
                const Tray::Item& item = tray_.items[i];
                chip = {item.point == no_point
                            ? face_of_label(item.label)
                            : face_of_point(*frame_.tree, digits_, item.point, tray_.sorted_by, brief_),
                        item.note.empty() ? 0 : text_width(item.note, Font::bold, 14) + 9};
            }
            if (at.x > left && at.x + chip.width() > scene_.size.x - inset) at = {left, at.y + row_height};
            if (at.y >= row_height * static_cast<double>(most_rows)) return;
            chip.at = at;
            at.x += chip.width() + 5;
            chips_.push_back(std::move(chip));
        }
    }

    void draw_chip(std::size_t index, const Chip& chip, double first_row) {
        const Vec centre{chip.at.x + chip.width() / 2, first_row + chip.at.y};
        const Vec half{chip.width() / 2, 12};
        if (index >= tray_.items.size()) {
            scene_.add(Layer::frame, Key("empty place", index),
                       Marker{centre, half, 12, {}, theme_.edge(), 1.2, 3});
            scene_.add(Layer::frame, Key("empty place", index, 1),
                       Text{centre - Vec{6.5, 0}, "∞", theme_.soft_ink, 14});
            return;
        }
        const auto& [point, note, role, label, node] = tray_.items[index];
        const bool is_point = point != no_point;
        // A chip without a point has corners, and is known by its cell or its label.
        const Key key = is_point ? Key("chip", point) : Key(label, node);
        const bool plain = role == Role::plain;
        const Marker pill{centre,
                          half,
                          is_point ? 12.0 : 3.0,
                          plain ? theme_.pane : theme_.tint(theme_.of(role), 0.12),
                          plain ? theme_.edge() : theme_.of(role),
                          plain ? 1.2 : 2,
                          role == Role::leaving ? 4.0 : 0.0};
        scene_.add(Layer::frame, key, pill, is_point ? Key("point box", point) : Key());
        if (is_point)
            scene_.targets.push_back({Target::Kind::waiting, Rect::around(centre, half), {}, point});
        write_face(scene_, Layer::frame, is_point ? Key("chip text") : key[0], chip.face,
                   {chip.at.x + chip.face.half.x, centre.y}, 1, theme_, theme_.ink, true);
        if (!note.empty())
            scene_.add(
                Layer::frame, key[1],
                Text{
                    {chip.at.x + 2 * chip.face.half.x, centre.y}, note, theme_.ink_of(role), 14, Font::bold});
    }

    const Frame& frame_;
    const Rounding& digits_;
    const Tray& tray_;
    const Theme& theme_;
    Scene& scene_;
    bool low_ = is_low(scene_.size);
    bool brief_ = false;
    std::size_t first_ = 0;
    std::vector<Chip> chips_;
};

}  // namespace

double draw_footer(Scene& scene, const Frame& frame, const Rounding& digits, const Theme& theme,
                   NodeId picked) {
    double y = scene.size.y - 17;
    scene.add(Layer::frame, Key("figures"),
              Text{{inset, y}, figures(frame, scene.size.x - 2 * inset - 28), theme.soft_ink, small_text});
    // The legend has its row even while it is empty, so that the tree does not jump. A low pane goes without.
    if (!is_low(scene.size) || (frame.now.kinds && scene.size.y > 260)) {
        const std::vector<std::vector<Sign>> rows = in_rows(legend(frame, theme), scene.size.x - inset - 4);
        y -= 2;
        for (auto row = rows.rbegin(); row != rows.rend(); ++row)
            draw_legend_row(scene, *row, theme, y -= legend_row);
    }
    y -= 13;
    const double top = frame.now.tray.title.empty() ? y : TrayRows(frame, digits, theme, scene).draw(y - 2);
    const ShownLists lists = lists_to_show(frame, picked, scene.size);
    return lists.rows == 0 ? top : std::min(top, draw_lists(scene, frame, lists, digits, theme, y - 2));
}

}  // namespace treeplane
