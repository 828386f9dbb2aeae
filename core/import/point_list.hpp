// The points that a file holds, in its order, before any tree has seen them. Repeats are still in.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/geometry/point.hpp"
#include "core/import/warnings.hpp"

namespace treeplane {

class PointList {
public:
    std::size_t size() const { return entries_.size(); }
    /// 0 while there are no points.
    std::size_t dims() const { return entries_.empty() ? 0 : coordinates_.size() / entries_.size(); }

    Coordinates operator[](std::size_t i) const { return {coordinates_.data() + i * dims(), dims()}; }
    std::string_view name(std::size_t i) const;
    std::size_t line(std::size_t i) const { return entries_[i].line; }

    /// All places must have one size. One past the limit on coordinates becomes a warning instead.
    void add(std::size_t line, Coordinates place, std::string_view name);

    std::vector<std::string> axes;  ///< What the file calls each axis; or none, if it does not name them all.
    std::vector<std::string> notes;  ///< How the file was understood, in sentences.
    Warnings warnings;

private:
    struct Entry {
        std::uint32_t line;
        std::uint32_t name_end;
    };
    std::vector<Entry> entries_;
    std::vector<double> coordinates_;
    std::string names_;  // All of them, end to end.
};

}  // namespace treeplane
