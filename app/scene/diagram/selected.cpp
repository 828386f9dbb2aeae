// In a range tree's diagram, a patch behind each selected subtree.
#include <map>

#include "app/scene/diagram/diagram.hpp"

namespace treeplane {
namespace {

/// It follows the subtree level by level, so that it keeps off its neighbours.
void draw_patch(Scene& scene, const Theme& theme, Key key, const std::map<std::size_t, Rect>& levels) {
    std::vector<std::pair<Vec, Vec>> rungs;
    rungs.reserve(2 * levels.size());
    for (const auto& [level, row] : levels) {
        rungs.emplace_back(row.min, Vec{row.max.x, row.min.y});
        rungs.emplace_back(Vec{row.min.x, row.max.y}, row.max);
    }
    const auto rim = [&](Key part, Vec from, Vec to) {
        scene.add(Layer::grid, part, Line{from, to, theme.tint(theme.answer, 0.8), 1.5});
    };
    rim(key[0], rungs.front().first, rungs.front().second);
    for (std::size_t i = 1; i < rungs.size(); ++i) {
        // Pieces overlap a little, or a seam would show.
        const Vec lap{0, i > 1 ? 0.6 : 0};
        scene.add(Layer::grid, key[i],
                  Area{{rungs[i - 1].first - lap, rungs[i - 1].second - lap, rungs[i].second, rungs[i].first},
                       theme.tint(theme.answer, 0.2)});
        rim(key[i][0], rungs[i - 1].first, rungs[i].first);
        rim(key[i][1], rungs[i - 1].second, rungs[i].second);
    }
    rim(key[0][0], rungs.back().first, rungs.back().second);
}

}  // namespace

void Diagram::draw_selected() {
    if (!marks.selection) return;
    const Vec margin = layout_.thinned ? Vec{1, 1.5} : Vec{1, 7 * std::min(scale_, 1.0)};
    for (const NodeId top : marks.selection->subtrees) {
        if (!index_.contains(top)) continue;
        std::map<std::size_t, Rect> levels;
        std::vector<bool> under(layout_.placed.size());
        for (std::size_t i = index_.at(top); i < under.size(); ++i) {
            const Placed& one = layout_.placed[i];
            under[i] = one.node == top || under[one.parent];
            if (!under[i] || one.node == no_node) continue;
            const Rect own{box(one).min - margin, box(one).max + margin};
            Rect& row = levels.try_emplace(one.level, own).first->second;
            row = row.with(own);
        }
        // A lone node would hide its patch.
        if (levels.size() == 1) levels.begin()->second = levels.begin()->second.grown(2);
        draw_patch(scene, theme, Key("patch", top), levels);
    }
}

}  // namespace treeplane
