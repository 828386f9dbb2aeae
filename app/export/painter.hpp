// What a format must be able to draw, and the one walk over a figure that draws it.
#pragma once

#include "app/export/page.hpp"
#include "app/export/path.hpp"

namespace treeplane {

/// Corners are always round.
struct Pen {
    Colour colour;
    double width = 1;
    bool round_ends = true;

    bool shows() const { return colour.a > 0 && width > 0; }
};

/// Positions are in the figure's units, from its top left corner, and never far outside it.
class Painter {
public:
    virtual ~Painter() = default;

    /// Everything is drawn between these two, and they do not nest.
    virtual void begin_clip(const Rect& rect) = 0;
    virtual void end_clip() = 0;
    /// Fills, and then strokes. One of the two may be invisible. A path that is filled is one convex contour.
    virtual void draw(const Path& path, Colour fill, const Pen& pen) = 0;
    /// The text is `printable`, and starts at that place on its baseline.
    virtual void write(const Text& text, Vec start) = 0;
    /// A format without pixels draws it coarsely, as strips in a few shades.
    virtual void shade(const Shading& shading);
};

void paint(const Page& page, Painter& painter);

/// Valid UTF-8, with a space for each control character or non-character, and nothing that changes the
/// text's direction. XML can hold it.
std::string printable(std::string_view text);

/// With at most two decimals, for the formats that are text.
std::string decimal(double value);
/// As "1.5 2".
std::string pair_of(Vec place);

/// How a format writes a path. Each `{}` stands for a place.
struct PathSyntax {
    std::string_view move;
    std::string_view line;
    std::string_view curve;  ///< Its two controls, and then its end.
    std::string_view close = {};
    std::string_view between_contours = {};
    std::string (*place)(Vec) = pair_of;

    std::string code_of(const Path& path) const;
};

/// Red, green and blue, from 0 to 255.
std::array<std::uint8_t, 3> channels(Colour colour);
/// As "0072B2".
std::string hex_digits(Colour colour);

}  // namespace treeplane
