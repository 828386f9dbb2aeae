#include "app/export/palette.hpp"

namespace treeplane {
namespace {

/// Squared, and weighted roughly as the eye weighs the channels.
int difference(Rgb a, Rgb b) {
    const auto squared = [&](std::size_t i) { return (a[i] - b[i]) * (a[i] - b[i]); };
    return 3 * squared(0) + 4 * squared(1) + 2 * squared(2);
}

/// Calls `visit(colour, length)` for each run of equal pixels. A figure is mostly such runs.
template <class Visit>
void for_each_run(const Image& image, Visit visit) {
    for (auto at = image.pixels.begin(); at != image.pixels.end();) {
        const Rgb colour = *at;
        const auto end = std::find_if(at, image.pixels.end(), [&](const Rgb& other) {
            return other[0] != colour[0] || other[1] != colour[1] || other[2] != colour[2];
        });
        visit(colour, static_cast<std::size_t>(end - at));
        at = end;
    }
}

}  // namespace

void count_colours(const Image& image, Histogram& histogram) {
    for_each_run(image, [&](Rgb colour, std::size_t length) { histogram[colour] += length; });
}

/// The next colour is always the one whose pixels are, in all, served worst by those chosen so far.
Palette::Palette(const Histogram& histogram, std::size_t most) {
    struct Candidate {
        Rgb colour;
        double count;
        int error = 1 << 20;
    };
    std::vector<Candidate> candidates;
    candidates.reserve(histogram.size());
    for (const auto& [colour, count] : histogram) candidates.push_back({colour, static_cast<double>(count)});
    const auto less_needed = [](const Candidate& a, const Candidate& b) {
        return a.count * a.error < b.count * b.error;
    };
    while (colours_.size() < std::min(most, candidates.size())) {
        colours_.push_back(std::max_element(candidates.begin(), candidates.end(), less_needed)->colour);
        for (Candidate& one : candidates)
            one.error = std::min(one.error, difference(one.colour, colours_.back()));
    }
}

std::uint8_t Palette::nearest(Rgb colour) {
    const auto [entry, fresh] = known_.try_emplace(colour[0] * 65536U + colour[1] * 256U + colour[2]);
    if (fresh) {
        const auto nearer = [&](Rgb a, Rgb b) { return difference(a, colour) < difference(b, colour); };
        entry->second = static_cast<std::uint8_t>(std::min_element(colours_.begin(), colours_.end(), nearer) -
                                                  colours_.begin());
    }
    return entry->second;
}

std::vector<std::uint8_t> Palette::indexed(const Image& image) {
    std::vector<std::uint8_t> indices;
    indices.reserve(image.pixels.size());
    for_each_run(image, [&](Rgb colour, std::size_t length) {
        indices.insert(indices.end(), length, nearest(colour));
    });
    return indices;
}

}  // namespace treeplane
