// The last lines of the tree view: the signs in use, and the tree's figures.
#include <fmt/format.h>

#include "app/scene/cell_marks.hpp"
#include "app/scene/diagram/parts.hpp"
#include "app/scene/overlaps.hpp"
#include "app/scene/signs.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// As many as fit, giving up the first ones first.
std::string figures(const Tree& tree, const Moment& now, double width) {
    std::vector<std::string> parts{count_text(tree.size(), "point")};
    if (portrayal_of(tree).parts == Parts::cells) {
        parts.push_back(fmt::format("{0} × {0} cells", count_text(tree.rules().cells)));
    } else if (tree.root() != no_node) {
        parts.push_back(fmt::format("height {}", tree.height()));
        if (tree.node_count(tree.root()) > tree.size())
            parts.push_back(count_text(tree.node_count(tree.root()), "node"));
    }
    if (now.examined)
        parts.push_back(fmt::format("examined {} of {}", count_text(*now.examined), count_text(tree.size())));
    if (now.counted) parts.push_back("counted " + count_text(*now.counted));
    if (!now.lists.tally.empty()) parts.push_back(now.lists.tally);
    std::string text = parts.back();
    for (auto part = parts.rbegin() + 1; part != parts.rend(); ++part) {
        const std::string longer = fmt::format("{}  ·  {}", *part, text);
        if (text_width(longer, Font::regular, footer_type_size) > width) break;
        text = longer;
    }
    return fitted(text, Font::regular, footer_type_size, width);
}

struct Sign {
    std::string text;
    std::variant<Marker, Area> shape;  // Around (0, 0).
};

/// Only the signs in use.
std::vector<Sign> legend(const Picture& picture) {
    const Theme& theme = picture.theme;
    const Marks& marks = picture.marks;
    const Moment& now = picture.now;
    const Nouns& nouns = picture.tree.structure().nouns();
    const Rect patch = Rect::around({}, {8, 7});
    const Area hatch = hatch_sign(theme, patch);
    if (const std::optional<NodeKinds>& kinds = now.kinds) {
        const auto swatch = [&](Overlap overlap, double width) {
            return Marker{{}, {7.5, 6.5}, 4, overlap_tint(theme, overlap), theme.ink, width};
        };
        std::vector<Sign> signs{{count_text(kinds->never, nouns.node) + " never entered", hatch},
                                {count_text(kinds->partly) + " partly inside", swatch(Overlap::part, 1.2)},
                                {count_text(kinds->wholly) + " wholly inside", swatch(Overlap::whole, 2.6)}};
        if (kinds->in_vain > 0)
            signs.push_back({count_text(kinds->in_vain) + " outside", swatch(Overlap::none, 1.2)});
        return signs;
    }
    std::vector<Sign> signs;
    const bool in_cells = picture.portrayal.parts == Parts::cells;
    if (in_cells ? current_cell(picture.frame) && !marks.grid.scope : now.here.has_value())
        signs.push_back({"current", ring_sign(theme, {}, 6.5)});
    if (marks.grid.scope) {
        if (!marks.grid.cells.empty()) signs.push_back({"entered", entered_sign(theme, patch)});
        signs.push_back({"skipped", hatch});
    }
    const bool may_change = now.here && marks.query && !marks.best_first && !marks.selection;
    if (!marks.answers.empty()) {
        signs.push_back({may_change ? "best so far" : "answer", diamond_sign(theme, {}, 8)});
    } else if (!marks.candidates.empty()) {
        signs.push_back({"candidate", diamond_sign(theme, {}, 8)});
    }
    if (marks.selection && !marks.selection->subtrees.empty())
        signs.push_back({"selected", selected_sign(theme, patch, 3)});
    if (!now.frontier.empty())
        signs.push_back({std::string(nouns.cell) + " in the queue", frontier_sign(theme, patch)});
    if (!overlaps_shown(picture.frame).empty())
        signs.push_back({"siblings overlap", overlap_sign(theme, patch)});
    if (!now.strips.empty()) signs.push_back({"strip", Area::of(patch, theme.leaving.faded(0.25))});
    if (marks.leaving != no_node) signs.push_back({"leaving", dashes_sign(theme.leaving, {}, 7)});
    if (!marks.pruned.empty() && !marks.grid.scope)
        signs.push_back({marks.query ? "pruned" : "skipped", hatch});
    if (!now.visits.empty()) signs.push_back({"order of visits", Marker::disc({}, 6.5, theme.query)});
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
        const double needed = text_width(sign.text, Font::regular, footer_type_size) + 32;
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
    Vec at{footer_inset + 8, y};
    for (Sign sign : signs) {
        if (auto* marker = std::get_if<Marker>(&sign.shape)) marker->centre = at;
        if (auto* area = std::get_if<Area>(&sign.shape)) {
            for (Vec& corner : area->corners) corner = corner + at;
        }
        std::visit([&](const auto& shape) { scene.add(Layer::frame, {}, shape); }, sign.shape);
        const Text text{at + Vec{13, 0}, sign.text, theme.soft_ink, footer_type_size};
        scene.add(Layer::frame, {}, text);
        at.x = text.bounds().max.x + 19;
    }
}

}  // namespace

double draw_legend(const Picture& picture, double bottom) {
    Scene& scene = picture.scene;
    double y = bottom - 17;
    const std::string line = figures(picture.tree, picture.now, scene.size.x - 2 * footer_inset - 28);
    scene.add(Layer::frame, Key("figures"),
              Text{{footer_inset, y}, line, picture.theme.soft_ink, footer_type_size});
    // The legend has its row even while it is empty, so that the tree does not jump. A low pane goes without.
    if (!is_low(scene.size) || (picture.now.kinds && scene.size.y > 260)) {
        const std::vector<std::vector<Sign>> rows = in_rows(legend(picture), scene.size.x - footer_inset - 4);
        y -= 2;
        for (auto row = rows.rbegin(); row != rows.rend(); ++row)
            draw_legend_row(scene, *row, picture.theme, y -= legend_row);
    }
    return y - 13;
}

}  // namespace treeplane
