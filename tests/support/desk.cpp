#include "tests/support/desk.hpp"

#include <doctest/doctest.h>

#include "core/geometry/number.hpp"
#include "core/script/notation.hpp"

namespace treeplane::test {
namespace {

std::string listed(const Tree& tree, const std::vector<PointId>& points, bool sorted = false) {
    std::vector<std::string> names;
    for (const PointId point : points) {
        const std::string_view name = tree.points().name(point);
        names.push_back(name.empty() ? place_text(tree.points()[point], ",") : std::string(name));
    }
    if (sorted) std::sort(names.begin(), names.end());
    std::string text;
    for (const std::string& name : names) text += (text.empty() ? "" : " ") + name;
    return text;
}

}  // namespace

Desk::Desk(std::string_view script, bool watching) : watching_(watching) {
    run(script);
}

Desk& Desk::run(std::string_view script) {
    for (const ScriptLine& line : parse_script(script)) entry_ = perform(line.command, entry_, watching_);
    return *this;
}

std::string Desk::points() const {
    return listed(tree(), outcome().points.value());
}

std::string Desk::sorted_points() const {
    return listed(tree(), outcome().points.value(), true);
}

std::string Desk::visited() const {
    return listed(tree(), outcome().cost.value().visited);
}

std::string Desk::moved() const {
    return listed(tree(), outcome().moved.value());
}

std::size_t Desk::nodes() const {
    return outcome().cost.value().nodes;
}

std::string Desk::shape(std::size_t side) const {
    return notation(*entry_.sides.at(side).tree);
}

std::string Desk::story() const {
    std::string text;
    for_each_frame(entry_.sides.front(), [&](const Step&, const Frame& frame) {
        text += frame.now.what + " " + frame.now.why + "\n";
    });
    return text;
}

Desk desk_after(std::string script) {
    std::replace(script.begin(), script.end(), ';', '\n');
    return Desk(script);
}

bool refuses(const Structure& structure, std::string_view line) {
    return (line.starts_with("circle") && !structure.lacks(Routine::circle).empty()) ||
           (line.starts_with("nearest") && !structure.lacks(Routine::nearest).empty());
}

bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

bool has_in_order(std::string_view text, const std::vector<std::string_view>& parts) {
    for (const std::string_view part : parts) {
        if (!has(text, part)) {
            MESSAGE("no `" << std::string(part) << "` in: " << std::string(text));
            return false;
        }
        text.remove_prefix(text.find(part) + part.size());
    }
    return true;
}

std::string snapshot(const Tree& tree) {
    return notation(tree) + " of " + listed(tree, tree.points().all()) + " height " +
           std::to_string(tree.height());
}

}  // namespace treeplane::test
