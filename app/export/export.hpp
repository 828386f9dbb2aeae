// A command of a workspace as a file of figures, for the File menu and for `treeplane export`.
#pragma once

#include <filesystem>

#include "app/export/bad_export.hpp"
#include "app/export/deck.hpp"

namespace treeplane {

enum class Format : std::uint8_t { svg, png, tex, pdf, gif };
inline constexpr std::array all_formats{Format::svg, Format::png, Format::tex, Format::pdf, Format::gif};

inline constexpr int least_figure_side = 240;
inline constexpr int most_figure_side = 8192;
inline constexpr int most_gif_side = 2560;
inline constexpr std::size_t most_steps_exported = 1000;
inline constexpr std::size_t most_steps_animated = 300;

/// As ".svg".
std::string_view ending_of(Format format);
/// By the ending, in any letter case. Throws BadExport.
Format format_of(const std::filesystem::path& path);
/// Throws BadExport if outlines are asked of a format that has no such choice.
void check_outlines(bool outlines, Format format);

struct Exported {
    std::vector<std::filesystem::path> files;
    std::string warning;  ///< Of text that could not be drawn as it should be. Empty if all could.
};

/// Files that were read, and so must not be written.
using Inputs = std::span<const std::filesystem::path>;

/// Throws BadExport if the output is one of them, under whatever name.
void require_no_input(const std::filesystem::path& output, Inputs inputs);

/// Writes any pages as one file, in the format that the path names. Throws as `export_files` does.
Exported export_slides(const Slides& slides, const std::filesystem::path& path, Inputs inputs = {});

/// Throws BadExport if the request is beyond the limits of that format.
Deck deck_for(Workspace& workspace, const ExportRequest& request, Format format);

/// The bytes of one file. Only a PDF or a GIF can hold more than one step. The playhead ends where it was,
/// but a Frame taken before is no longer valid. Throws BadExport.
std::string export_bytes(Workspace& workspace, const ExportRequest& request, Format format);

/// Writes the format that the path names. All steps in a format that holds
/// only one go to `name-01.svg`, `name-02.svg` and so on. Throws BadExport or UnwritableFile; or
/// Cancelled, and then no file has changed.
Exported export_files(Workspace& workspace, const ExportRequest& request, const std::filesystem::path& path,
                      Inputs inputs = {});

}  // namespace treeplane
