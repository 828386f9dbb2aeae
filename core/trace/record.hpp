// What one command did to one tree.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/trace/observer.hpp"
#include "core/tree/rules.hpp"

namespace treeplane {

enum class Status : std::uint8_t { ok, absent, duplicate, refused, broken };

struct Outcome {
    Status status = Status::ok;
    std::string message;  ///< What happened.
    std::string detail;   ///< Why, or at what cost.
    std::vector<std::string> warnings;

    std::optional<std::vector<PointId>>
        points;  ///< The answer; from `show` all points; from `check` the stranded.
    std::optional<std::vector<PointId>> moved;
    std::optional<Cost> cost;
    std::optional<std::string> notation;
    std::optional<Slot> pointed_at;                  ///< What a remark is about.
    std::optional<std::pair<Point, Point>> journey;  ///< From where and to where a point was moved.
    std::optional<std::size_t> count = {};           ///< The answer of `count`.
};

struct Record {
    /// The tree that the trace plays on: that of the command before, unless this one made a new tree.
    std::shared_ptr<Tree> tree;
    Trace trace;
    Outcome outcome;
    /// The tree's rules before and after, if the command changed them and made no new tree.
    std::optional<std::pair<Rules, Rules>> amendment = {};
};

}  // namespace treeplane
