#include "core/script/options.hpp"

#include <cmath>

#include "core/base/decode.hpp"
#include "core/base/limits.hpp"
#include "core/base/lists.hpp"
#include "core/geometry/number.hpp"
#include "core/import/vocabulary.hpp"

namespace treeplane {
namespace {

/// The choices stand in the order of the enumeration.
template <auto Member>
Option one_of(std::string_view name, std::string_view title, std::vector<Choice> choices) {
    const auto get = [](const Option& option, const Rules& rules) {
        return std::string(option.choices[static_cast<std::size_t>(rules.*Member)].value);
    };
    const auto set = [](const Option& option, Rules& rules, std::string_view value) {
        for (std::size_t i = 0; i < option.choices.size(); ++i) {
            if (option.choices[i].value != value) continue;
            rules.*Member = static_cast<std::remove_reference_t<decltype(rules.*Member)>>(i);
            return true;
        }
        return false;
    };
    return {name, title, std::move(choices), "", get, set};
}

Option alpha_option() {
    constexpr std::string_view meaning = "The smaller alpha is, the sooner a subtree counts as lopsided.";
    const auto get = [](const Option&, const Rules& rules) { return number_text(rules.alpha); };
    const auto set = [](const Option&, Rules& rules, std::string_view text) {
        const double value = read_number(text).value_or(0);
        const bool allowed = value >= 0.5 && value < 1;
        if (allowed) rules.alpha = value;
        return allowed;
    };
    return {"alpha",
            "Scapegoat alpha",
            {{"0.6", meaning}, {"0.7", meaning}, {"0.8", meaning}},
            "a number from 0.5 to below 1",
            get,
            set};
}

/// `range` puts the bounds in words.
template <std::size_t Rules::* Member, std::size_t Least, std::size_t Most>
Option whole_number(std::string_view name, std::string_view title, std::string_view meaning,
                    std::initializer_list<std::string_view> usual, std::string_view range) {
    const auto get = [](const Option&, const Rules& rules) { return std::to_string(rules.*Member); };
    const auto set = [](const Option&, Rules& rules, std::string_view text) {
        const double value = read_number(text).value_or(0);
        const bool allowed = value >= Least && value <= Most && value == std::floor(value);
        if (allowed) rules.*Member = static_cast<std::size_t>(value);
        return allowed;
    };
    std::vector<Choice> choices;
    choices.reserve(usual.size());
    for (const std::string_view value : usual) choices.push_back({value, meaning});
    return {name, title, std::move(choices), range, get, set};
}

Option first_option() {
    std::vector<Choice> choices;
    choices.reserve(max_dims);
    for (const std::string_view axis : axis_names)
        choices.push_back({axis, "The root cuts this axis, and the others follow in turn."});
    return one_of<&Rules::first>("first", "The root cuts", std::move(choices));
}

std::string order_text(const ChildOrder& order) {
    std::string text;
    for (const std::uint8_t quadrant : order)
        text.append(text.empty() ? "" : "-").append(lower_case(compass_names[quadrant]));
    return text;
}

/// All 24, and first those that courses use.
const std::vector<std::pair<std::string, ChildOrder>>& child_orders() {
    static const auto all = [] {
        std::vector<ChildOrder> orders{{0, 1, 2, 3}, {1, 0, 2, 3}, {0, 1, 3, 2}, {2, 3, 0, 1}};
        for (ChildOrder order = orders[0]; std::next_permutation(order.begin(), order.end());) {
            if (std::count(orders.begin(), orders.end(), order) == 0) orders.push_back(order);
        }
        std::vector<std::pair<std::string, ChildOrder>> named;
        named.reserve(orders.size());
        for (const ChildOrder& order : orders) named.emplace_back(order_text(order), order);
        return named;
    }();
    return all;
}

Option children_option() {
    std::vector<Choice> choices;
    for (const auto& order : child_orders())
        choices.push_back({order.first, "The quadrants are written, drawn and visited in this order."});
    const auto get = [](const Option&, const Rules& rules) { return order_text(rules.children); };
    const auto set = [](const Option&, Rules& rules, std::string_view text) {
        for (const auto& order : child_orders()) {
            if (order.first != text) continue;
            rules.children = order.second;
            return true;
        }
        return false;
    };
    return {"children",
            "Order of the quadrants",
            std::move(choices),
            "each of the four quadrants once, as in ne-nw-sw-se",
            get,
            set};
}

std::vector<Option> options_of_changes() {
    return {
        one_of<&Rules::ties>("ties", "Equal coordinates go",
                             {{"right", "A point on a line belongs to the right subtree."},
                              {"left", "A point on a line belongs to the left subtree; delete is mirrored."},
                              {"whole", "Whole-point order settles it: by x, then by y."}}),
        one_of<&Rules::deletion>(
            "delete", "Delete, with a subtree only where ties do not go",
            {{"move", "A lone left subtree gives its minimum, and moves to the right.",
              "A lone right subtree gives its maximum, and moves to the left."},
             {"max", "A lone left subtree gives its maximum, unless that is shared.",
              "A lone right subtree gives its minimum, unless that is shared."},
             {"max-always", "A lone left subtree gives its maximum, even if that strands a point.",
              "A lone right subtree gives its minimum, even if that strands a point."}}),
        one_of<&Rules::prefer>(
            "prefer", "Among equal minima, prefer",
            {{"child", "Of equal candidates, take the left, then the right, then the node."},
             {"node", "Of equal candidates, take the node, then the left, then the right."}}),
        one_of<&Rules::swing>("swing", "The subtree moves across",
                              {{"after", "The subtree moves after the replacement is copied."},
                               {"before", "The subtree moves before the search for the replacement."}}),
        first_option(),
        one_of<&Rules::axis>(
            "axis", "The axis that a build cuts",
            {{"cycle", "A node cuts the axis after its parent's."},
             {"spread", "A build cuts the axis along which the points spread widest."},
             {"variance", "A build cuts the axis on which the points have the greatest variance."}}),
        one_of<&Rules::median>("median", "Median of an even count",
                               {{"upper", "A build takes the later of the two middle points."},
                                {"lower", "A build takes the earlier of the two middle points."}}),
        one_of<&Rules::balance>("balance", "Balancing",
                                {{"none", "The order of insertion decides the shape."},
                                 {"scapegoat", "A lopsided subtree is built again."}}),
        alpha_option(),
        one_of<&Rules::cut>(
            "cut", "The line runs",
            {{"through", "A line runs through the last point of the left half."},
             {"between", "A line runs midway between the two halves."},
             {"at", "A line runs through the point at index n/2, and all that is on it goes right."}}),
        one_of<&Rules::split>(
            "split", "The axis to cut",
            {{"cycle", "A node cuts the axis after its parent's."},
             {"spread", "A node cuts the axis along which its points spread widest."},
             {"x", "Every node cuts x, which makes strips."},
             {"variance", "A node cuts the axis on which its points have the greatest variance."}}),
        whole_number<&Rules::bucket, 1, max_points>(
            "bucket", "Points in a leaf", "A leaf that holds more points than this is cut.",
            {"1", "2", "3", "4", "8"}, "a whole number from 1 to 5,000,000"),
        one_of<&Rules::midline>(
            "midline", "A point on a line goes",
            {{"high", "A point on a line belongs to the side of greater coordinates."},
             {"low", "A point on a line belongs to the side of smaller coordinates."},
             {"low-x", "A point on a line goes to the low side on x, and to the high side on the rest."},
             {"low-y", "A point on a line goes to the low side on y, and to the high side on the rest."}}),
        children_option(),
        one_of<&Rules::quad_delete>(
            "quad-delete", "A point quadtree deletes by",
            {{"reinsert", "All the descendants of a deleted node are inserted again."},
             {"replace",
              "A point from below takes its place, and only the subtrees that this disturbs go in again."}}),
    };
}

std::vector<Option> options_of_sizes() {
    return {
        whole_number<&Rules::cells, 1, max_grid_columns>(
            "cells", "Columns, and rows", "The world is divided into this many columns, and as many rows.",
            {"2", "3", "4", "8", "16", "100"}, "a whole number from 1 to the limit of 1,000"),
        whole_number<&Rules::capacity, 2, max_capacity>(
            "capacity", "The most entries in a node", "A node with more entries than this is split.",
            {"3", "4", "5", "8", "16"}, "a whole number from 2 to the limit of 256"),
        whole_number<&Rules::fill, 1, max_capacity / 2>(
            "fill", "The fewest entries in a node",
            "A split leaves at least this many in each half, and a delete cuts out a node with fewer.",
            {"1", "2", "3", "4"}, "a whole number from 1 to 128, and at most (capacity + 1) / 2"),
    };
}

std::vector<Option> options_of_queries_and_axes() {
    return {
        one_of<&Rules::prune>("prune", "Prune by the distance to the",
                              {{"line", "Measure to the split line."},
                               {"cell", "Measure to the child's whole cell, which prunes more."}}),
        one_of<&Rules::order>("order", "Order of a circle search",
                              {{"near", "The child that holds the centre comes first."},
                               {"fixed", "A circle search takes the children in their plain order."}}),
        one_of<&Rules::inside>(
            "inside", "A cell wholly in the range",
            {{"test", "A cell inside the range is walked like any other."},
             {"report", "A cell inside the range is reported in one step, without tests."}}),
        one_of<&Rules::edges>(
            "edges", "A box that stops at a line",
            {{"closed", "A box enters every cell that it touches."},
             {"open", "A box that stops at a line stays out of the side that holds no ties."}}),
        one_of<&Rules::cascade>(
            "cascade", "Fractional cascading",
            {{"off", "The list of each selected subtree has a binary search of its own."},
             {"on", "Only the split node's list is searched, and bridges lead on to the lists below."}}),
        one_of<&Rules::visit>(
            "visit", "Nearest goes",
            {{"depth", "A nearest search goes down first, and prunes on the way back."},
             {"best", "A nearest search always takes the nearest cell or point from one queue."}}),
        one_of<&Rules::examine>("examine", "Nearest examines a node",
                                {{"before", "A node's point is examined before its near child."},
                                 {"after", "A node's point is examined after its near child."}}),
        one_of<&Rules::equal>("equal", "A bound equal to the best",
                              {{"prune", "What can only tie is skipped, and the first found wins."},
                               {"enter", "What can tie is entered, and whole-point order wins."}}),
        one_of<&Rules::anchor>("anchor", "A point at the query's place",
                               {{"include", "A point at the query's place counts, at distance 0."},
                                {"exclude", "A point at the query's place does not count."}}),
        one_of<&Rules::metric>("metric", "Distance",
                               {{"euclidean", "In a straight line: a range is a circle."},
                                {"manhattan", "The sum over the axes: a range is a diamond."},
                                {"chebyshev", "The largest over the axes: a range is a square."}}),
        one_of<&Rules::distances>("distances", "Euclidean distances are written",
                                  {{"plain", "Distances are written as lengths."},
                                   {"squared", "Distances are squared, as when working by hand."}}),
        one_of<&Rules::origin>(
            "origin", "An automatic world has (0, 0) at its",
            {{"corner", "The world starts at the origin, unless a coordinate is negative."},
             {"centre", "The world reaches equally far on every side of the origin."}}),
        one_of<&Rules::y>(
            "y", "The y axis points",
            {{"up", "As in mathematics: north is high y."}, {"down", "As on a screen: north is low y."}}),
        one_of<&Rules::z_order>(
            "z-order", "The Z-order curve",
            {{"off", "The leaves are drawn without their order."},
             {"on", "A curve runs through the leaves in child order, and each has its code."}}),
    };
}

std::vector<Option> all_options() {
    std::vector<Option> all = options_of_changes();
    for (Option& option : options_of_sizes()) all.push_back(std::move(option));
    for (Option& option : all) option.shapes = option.name != "swing";
    for (Option& option : options_of_queries_and_axes()) {
        option.shapes = option.name == "origin" || option.name == "y";
        all.push_back(std::move(option));
    }
    // These choose among valid trees, or say how one is written.
    constexpr std::string_view unbinding = "delete prefer median balance alpha children quad-delete";
    for (Option& option : all) option.binds = option.shapes && !is_among(option.name, unbinding);
    return all;
}

}  // namespace

std::span<const Choice> Option::choices_for(std::size_t dims) const {
    return std::span(choices).first(name == "first" ? (dims == 0 ? 2 : dims) : choices.size());
}

std::string_view Option::meaning_in(const Rules& rules) const {
    const std::string value = value_in(rules);
    for (const Choice& choice : choices) {
        if (choice.value == value) return choice.meaning_in(rules);
    }
    return choices.front().meaning;
}

std::span<const Option> options() {
    static const std::vector<Option> all = all_options();
    return all;
}

const Option* option_named(std::string_view name) {
    return find_named(options(), name);
}

std::span<const Course> courses() {
    static const std::vector<Course> all{
        {"default", "Default rules", "What most books do", {}},
        {"cmsc420", "CMSC 420", "Maryland", {{"anchor", "exclude"}, {"origin", "centre"}}},
        {"ve281", "VE281", "SJTU", {{"delete", "max"}}},
        {"opendsa", "OpenDSA", "Virginia Tech", {{"y", "down"}, {"order", "fixed"}, {"swing", "before"}}},
        {"deberg",
         "de Berg et al.",
         "Computational Geometry",
         {{"prune", "cell"}, {"order", "fixed"}, {"inside", "report"}, {"median", "lower"}}},
        {"princeton", "COS 226", "Princeton", {{"prune", "cell"}, {"order", "fixed"}}},
        {"cs225",
         "CS 225",
         "Illinois",
         {{"ties", "whole"}, {"median", "lower"}, {"examine", "after"}, {"equal", "enter"}}},
        {"cs240",
         "CS 240",
         "Waterloo",
         {{"cut", "at"},
          {"children", "ne-nw-sw-se"},
          {"prune", "cell"},
          {"order", "fixed"},
          {"inside", "report"},
          {"edges", "open"}}},
        {"cs61b", "CS 61B", "Berkeley", {{"children", "nw-ne-se-sw"}}},
    };
    return all;
}

const Course* course_named(std::string_view name) {
    return find_named(courses(), name);
}

const Course* course_with(const Rules& rules) {
    for (const Course& course : courses()) {
        // The curve is only drawn over the tree, and belongs to no course.
        if (with_settings({.z_order = rules.z_order}, course.settings) == rules) return &course;
    }
    return nullptr;
}

bool apply(const Setting& setting, Rules& rules) {
    if (setting.name == "course") {
        const Course* course = course_named(setting.value);
        if (course != nullptr) rules = with_settings({}, course->settings);
        return course != nullptr;
    }
    const Option* option = option_named(setting.name);
    return option != nullptr && option->set(*option, rules, setting.value);
}

Rules with_settings(Rules rules, std::span<const Setting> settings) {
    for (const Setting& setting : settings) apply(setting, rules);
    return rules;
}

std::vector<Setting> differences(const Rules& from, const Rules& to) {
    std::vector<Setting> settings;
    for (const Option& option : options()) {
        if (option.value_in(from) != option.value_in(to))
            settings.push_back({std::string(option.name), option.value_in(to)});
    }
    return settings;
}

std::string rules_text(const Rules& rules) {
    const Course* course = course_with(rules);
    if (course == nullptr) return "the rules " + settings_text(differences({}, rules));
    return course->settings.empty() ? "the default rules" : "the rules of " + std::string(course->title);
}

std::string settings_text(std::span<const Setting> settings) {
    std::string text;
    for (const Setting& setting : settings)
        text += (text.empty() ? "" : " ") + setting.name + "=" + setting.value;
    return text;
}

}  // namespace treeplane
