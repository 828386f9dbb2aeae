// Text and pictures that flow down printed pages.
#pragma once

#include "app/export/page.hpp"

namespace treeplane {

enum class Paper : std::uint8_t { a4, letter };
inline constexpr std::array<std::string_view, 2> paper_names{"a4", "letter"};

/// The size of what a page holds, between its heading and its margins.
Vec room_on(Paper paper);

/// What stays together on one page. It grows downward, in its own coordinates.
class Block {
public:
    explicit Block(Paper paper) : width(room_on(paper).x) {}

    /// A `mark`, such as a number, hangs in the indent.
    void write(std::string_view text, double size, Font font, double indent = 0, std::string_view mark = "");
    /// Lines to write on.
    void rule(std::size_t lines);
    /// A scene, or room to draw, in a frame. The height stays as it is.
    void frame(const Rect& rect, std::optional<Scene> scene = std::nullopt);

    std::vector<Panel> panels;
    double width;
    double height = 0;
    double gap = 20;     ///< Below it.
    bool leads = false;  ///< It stays on the page of the block after it.
};

/// Adds blocks to the pages, beginning with a new one.
void paginate(const std::vector<Block>& blocks, Paper paper, const std::string& title,
              const std::string& note, std::vector<Page>& pages);

}  // namespace treeplane
