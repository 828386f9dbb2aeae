#include "app/export/export.hpp"

#include <fmt/format.h>

#include <deque>

#include "app/export/proofreader.hpp"
#include "app/export/writers.hpp"
#include "core/base/file.hpp"
#include "core/base/path.hpp"
#include "core/base/progress.hpp"
#include "core/geometry/number.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {
namespace {

std::string bytes_of(const Slides& slides, Format format) {
    switch (format) {
        case Format::svg: return svg_of(slides.at(0));
        case Format::png: return png_of(slides.at(0));
        case Format::tex: return tikz_of(slides.at(0));
        case Format::pdf: return pdf_of(slides);
        case Format::gif: break;
    }
    return gif_of(slides);
}

bool holds_many(Format format) {
    return format == Format::pdf || format == Format::gif;
}

void check_size(PixelSize size, Format format) {
    const auto [shorter, longer] = std::minmax(size.width, size.height);
    const int most = format == Format::gif ? most_gif_side : most_figure_side;
    if (shorter < least_figure_side || longer > most) {
        throw BadExport(
            fmt::format("The size {}x{} is out of range: each side of a {} is from {} to {} pixels.",
                        size.width, size.height, ending_of(format), least_figure_side, most));
    }
    if (longer > 3 * shorter) {
        throw BadExport(
            fmt::format("The size {}x{} is too narrow: one side can be at most three times the other.",
                        size.width, size.height));
    }
}

Slides slides_of(Deck& deck, std::size_t first, std::size_t count) {
    return {count, [&deck, first](std::size_t slide) { return deck.at(first + slide); }};
}

/// Padded with zeros, so that the files sort in order.
std::filesystem::path numbered(const std::filesystem::path& path, std::size_t number, std::size_t last) {
    const std::size_t digits = std::max<std::size_t>(2, std::to_string(last).size());
    return path.parent_path() / path_from(fmt::format("{}-{:0{}}{}", path_text(path.stem()), number, digits,
                                                      path_text(path.extension())));
}

}  // namespace

std::string_view ending_of(Format format) {
    constexpr std::array endings{".svg", ".png", ".tex", ".pdf", ".gif"};
    return endings.at(static_cast<std::size_t>(format));
}

Format format_of(const std::filesystem::path& path) {
    const std::string ending = lower_case(path_text(path.extension()));
    for (const Format format : all_formats) {
        if (ending == ending_of(format)) return format;
    }
    throw BadExport(fmt::format("The name \"{}\" must end in .svg, .png, .tex, .pdf or .gif.",
                                excerpt(path_text(path.filename()), 80)));
}

void check_outlines(bool outlines, Format format) {
    if (outlines && format != Format::svg)
        throw BadExport(fmt::format(
            "Outlines are a choice only for .svg. A {} file looks the same in every program as it is.",
            ending_of(format)));
}

void require_no_input(const std::filesystem::path& output, Inputs inputs) {
    std::error_code ignored;
    if (!std::filesystem::exists(output, ignored)) return;
    for (const std::filesystem::path& input : inputs) {
        if (!same_file(output, input)) continue;
        throw BadExport(fmt::format("Writing {} would replace the input {}. Choose another name.",
                                    excerpt(path_text(output), 200), excerpt(path_text(input), 200)));
    }
}

Exported export_slides(const Slides& slides, const std::filesystem::path& path, Inputs inputs) {
    require_no_input(path, inputs);
    Proofreader proofreader;
    write_file(path, bytes_of(proofreader.watching(slides), format_of(path)));
    return {{path}, proofreader.warning()};
}

Deck deck_for(Workspace& workspace, const ExportRequest& request, Format format) {
    check_outlines(request.style.outlines, format);
    if (request.style.size) check_size(*request.style.size, format);
    return {workspace, request, format == Format::gif ? most_steps_animated : most_steps_exported,
            ending_of(format)};
}

std::string export_bytes(Workspace& workspace, const ExportRequest& request, Format format) {
    Deck deck = deck_for(workspace, request, format);
    if (deck.size() > 1 && !holds_many(format))
        throw BadExport(fmt::format("A {} file holds only one step.", ending_of(format)));
    return bytes_of(slides_of(deck, 0, deck.size()), format);
}

Exported export_files(Workspace& workspace, const ExportRequest& request, const std::filesystem::path& path,
                      Inputs inputs) {
    const Format format = format_of(path);
    Deck deck = deck_for(workspace, request, format);
    const std::size_t count = deck.size();
    if ((request.step && !request.whole) || holds_many(format))
        return export_slides(slides_of(deck, 0, count), path, inputs);

    Proofreader proofreader;
    std::vector<std::filesystem::path> written;
    std::deque<DraftFile> drafts;
    OuterMeter meter("Drawing steps", count, 1);
    for (std::size_t step = 0; step < count; ++step, meter.advance()) {
        written.push_back(numbered(path, step + 1, count));
        require_no_input(written.back(), inputs);
        drafts.emplace_back(written.back(), bytes_of(proofreader.watching(slides_of(deck, step, 1)), format));
    }
    for (DraftFile& draft : drafts) draft.publish();
    return {written, proofreader.warning()};
}

}  // namespace treeplane
