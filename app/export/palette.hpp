// The few colours that a GIF may have.
#pragma once

#include <map>
#include <unordered_map>

#include "app/export/raster.hpp"

namespace treeplane {

/// How many pixels have each colour.
using Histogram = std::map<Rgb, std::size_t>;

void count_colours(const Image& image, Histogram& histogram);

/// The colours are chosen from the histogram's and never averaged, so that flat areas stay exact. Nothing is
/// dithered, which keeps a file small.
class Palette {
public:
    /// The histogram must not be empty, and `most` is at most 256.
    Palette(const Histogram& histogram, std::size_t most);

    const std::vector<Rgb>& colours() const { return colours_; }
    /// For each pixel, the number of the nearest colour.
    std::vector<std::uint8_t> indexed(const Image& image);

private:
    std::uint8_t nearest(Rgb colour);

    std::vector<Rgb> colours_;
    std::unordered_map<std::uint32_t, std::uint8_t> known_;
};

}  // namespace treeplane
