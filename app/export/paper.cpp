#include "app/export/paper.hpp"

#include <fmt/format.h>

#include "app/scene/prose.hpp"

namespace treeplane {
namespace {

constexpr double paper_scale = 0.75;
constexpr double paper_margin = 56;
constexpr double below_heading = 104;
constexpr double bottom_margin = 40;

Vec size_of(Paper paper) {
    return paper == Paper::a4 ? Vec{1058, 1497} : Vec{1088, 1408};
}

/// A scene that cuts nothing off.
Scene open_scene(double width) {
    return Scene::of_size({width, size_of(Paper::a4).y});
}

}  // namespace

Vec room_on(Paper paper) {
    return size_of(paper) - Vec{2 * paper_margin, below_heading + bottom_margin};
}

void Block::write(std::string_view text, double size, Font font, double indent, std::string_view mark) {
    Scene scene = open_scene(width);
    if (!mark.empty()) {
        const Vec at{indent - 7 - text_width(mark, font, size), height + size * 0.7};
        scene.add(Layer::frame, {}, Text{at, std::string(mark), print_theme().soft_ink, size, font});
    }
    for (std::string& line : wrapped(with_points_unbroken(text), font, size, width - indent)) {
        // A search of the file should find what was typed with plain spaces.
        for (std::size_t at = line.find("\u00a0"); at != std::string::npos; at = line.find("\u00a0"))
            line.replace(at, 2, " ");
        scene.add(Layer::frame, {},
                  Text{{indent, height + size * 0.7}, std::move(line), print_theme().ink, size, font});
        height += size * 1.4;
    }
    panels.push_back({{}, std::move(scene)});
}

void Block::rule(std::size_t lines) {
    Scene scene = open_scene(width);
    for (std::size_t i = 0; i < lines; ++i) {
        height += 38;
        scene.add(Layer::frame, {}, Line{{0, height}, {width, height}, print_theme().border()});
    }
    panels.push_back({{}, std::move(scene)});
}

void Block::frame(const Rect& rect, std::optional<Scene> scene) {
    if (scene) panels.push_back({rect.min, std::move(*scene)});
    Scene border = open_scene(width);
    border.add(Layer::frame, {}, Marker::box(rect, 8, {}, print_theme().border(), 1));
    panels.push_back({{}, std::move(border)});
}

void paginate(const std::vector<Block>& blocks, Paper paper, const std::string& title,
              const std::string& note, std::vector<Page>& pages) {
    double y = infinity;
    const auto place = [&](const Block& block, double at) {
        for (const Panel& panel : block.panels)
            pages.back().panels.push_back({panel.origin + Vec{paper_margin, at}, panel.scene});
    };
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        double needed = blocks[i].height;
        for (std::size_t last = i; blocks[last].leads && last + 1 < blocks.size(); ++last)
            needed += blocks[last].gap + blocks[last + 1].height;
        if (y + needed > below_heading + room_on(paper).y) {
            pages.push_back({size_of(paper), paper_scale, print_theme().pane, {}, title, note});
            Block heading(paper);
            heading.write(title, 22, Font::bold);
            heading.write(fmt::format("Page {}. {}", pages.size(), note), 14, Font::regular);
            place(heading, 36);
            y = below_heading;
        }
        place(blocks[i], y);
        y += blocks[i].height + blocks[i].gap;
    }
}

}  // namespace treeplane
