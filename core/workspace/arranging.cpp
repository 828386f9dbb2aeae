// The commands that choose the structure, the rules and the world, and those that only frame a lesson.
#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/base/lists.hpp"
#include "core/explain/wording.hpp"
#include "core/queries/check.hpp"
#include "core/queries/search.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/workspace/execution.hpp"

namespace treeplane {
namespace {

constexpr std::size_t most_explained = 3;

/// A copy of a large tree for each `set` would make a long script quadratic, in time and in memory.
constexpr std::size_t max_points_copied_for_rules = 1000;

Tree remade(const Tree& tree, Setup setup, bool as_build) {
    setup.built_below = as_build ? tree.points().next_id() : 0;
    return filled(bare_tree(setup, tree.points()));
}

/// Whether a tree is known to be valid under other rules, without a look at its nodes.
bool stays_valid(const Tree& tree, const Rules& rules) {
    const Rules& old = tree.rules();
    if (tree.setup().scrambled || old.deletion == DeleteRule::max_always) return false;
    const std::vector<Setting> changes = differences(old, rules);
    return std::none_of(changes.begin(), changes.end(),
                        [](const Setting& change) { return option_named(change.name)->binds; });
}

/// Keeps the tree's shape if that is valid under the new rules.
void change_rules(Execution& x, const Rules& rules) {
    const Tree& tree = x.tree();
    require_rules_fit(tree.structure(), rules);
    if (tree.has_text()) require_takes_text({&tree.structure(), rules, std::nullopt});
    if (tree.size() > max_points_copied_for_rules && stays_valid(tree, rules)) return x.amend(rules);
    Setup setup = tree.setup();
    if (rules.first != setup.rules.first || rules.axis != setup.rules.axis) setup.axes_as_given = false;
    setup.rules = rules;
    const std::optional<Box> bounds = tree.points().bounds();
    const bool world_moves =
        root_cell_for(setup, tree.dims(), bounds) != root_cell_for(tree.setup(), tree.dims(), bounds);
    Tree kept = tree.with(setup);
    if (!world_moves && check(kept).sound()) return x.adopt(std::move(kept));
    x.adopt(remade(tree, setup, setup.structure->traits().starts_built));
    if (x.tree().size() > 0)
        x.outcome.warnings.emplace_back(
            fmt::format("The {} was not valid under these rules, so it was made again from its points.",
                        whole_word(x.tree())));
}

/// In the words of the rules, unless that would be too long to read.
std::string meanings_text(std::vector<Setting> settings, const Tree& tree) {
    if (settings.size() > most_explained)
        return fmt::format("They differ from the defaults in {}.", settings_text(settings));
    std::erase_if(settings, [&](const Setting& setting) { return !tree.structure().obeys(setting.name); });
    if (settings.empty())
        return fmt::format("For {} they are the same as the defaults.", with_article(title_of(tree)));
    std::string text = "Unlike the defaults:";
    for (const Setting& setting : settings)
        text.append(" ").append(option_named(setting.name)->meaning_in(tree.rules()));
    return text;
}

/// "equal coordinates go left; the most entries in a node: 3"
std::string settings_in_words(std::span<const Setting> settings) {
    // Their values finish the sentence that their titles begin.
    constexpr std::array<std::string_view, 8> run_on{"ties",  "first",  "swing", "midline",
                                                     "prune", "origin", "y",     "visit"};
    std::string text;
    for (const Setting& setting : settings) {
        const Option* option = option_named(setting.name);
        if (option == nullptr || settings.size() > most_explained) return settings_text(settings);
        const std::string_view title = option->title;
        text +=
            fmt::format("{}{}{}{} {}", text.empty() ? "" : "; ",
                        title.starts_with("Euclid") ? "E" : lower_case(title.substr(0, 1)), title.substr(1),
                        contains(run_on, option->name) && setting.value != "whole" ? "" : ":", setting.value);
    }
    return text;
}

void choose_tree(Execution& x, const Structure& structure, const Rules& rules, bool as_build) {
    Setup setup = x.tree().setup();
    setup.structure = &structure;
    setup.rules = rules;
    const bool built = as_build || structure.traits().starts_built;
    try {
        x.adopt(remade(x.tree(), setup, built));
    } catch (const TooDeep&) {
        throw Refusal(
            "Inserted in their order, these points would pass the limit of 5,000 levels. Add `as=build`.");
    }
    x.outcome.detail = x.tree().size() == 0 ? structure.traits().summary
                       : built              ? "It is built from the same points."
                                            : "The same points are inserted again, in their order.";
}

}  // namespace

void run(Execution& x, const command::ChooseTree& choice) {
    choose_tree(x, *choice.structure, with_settings(x.tree().rules(), choice.settings), choice.as_build);
    x.outcome.message = fmt::format("This is {}.", with_article(title_of(x.tree())));
}

/// Makes the second tree of a comparison, from a copy of the first.
void run(Execution& x, const command::Compare& compare) {
    const Rules rules = with_settings(x.tree().rules(), compare.settings);
    if (compare.structure == nullptr || compare.structure == &x.tree().structure()) {
        change_rules(x, rules);
    } else {
        // A built tree is best compared with a built one.
        choose_tree(x, *compare.structure, rules, x.tree().setup().built_below > 0);
    }
    const std::string under = compare.settings.empty() ? "" : " under " + settings_text(compare.settings);
    x.conclude(Status::ok,
               fmt::format("{}{}, on the same points.", with_article(title_of(x.tree()), true), under),
               size_text(x.tree()));
}

void run(Execution& x, const command::Set& set) {
    const Rules rules = with_settings(x.tree().rules(), set.settings);
    change_rules(x, rules);
    const Option* only = set.settings.size() == 1 ? option_named(set.settings[0].name) : nullptr;
    const bool ignored = only != nullptr && !x.tree().structure().obeys(only->name);
    x.conclude(Status::ok,
               fmt::format("From now on, {}{}.", settings_in_words(set.settings),
                           ignored ? ", for the structures that have that rule" : ""),
               only != nullptr && !ignored ? std::string(only->meaning_in(rules)) : "");
}

void run(Execution& x, const command::ChooseCourse& course) {
    const Course* chosen = course_named(course.name);
    if (chosen == nullptr) throw Refusal(fmt::format("There is no course named {}.", course.name));
    change_rules(x, with_settings({}, chosen->settings));
    if (chosen->settings.empty()) {
        x.conclude(Status::ok, "The rules are the defaults.");
    } else {
        x.conclude(Status::ok, fmt::format("The rules are those of {} ({}).", chosen->title, chosen->school),
                   meanings_text(chosen->settings, x.tree()));
    }
}

void run(Execution& x, const command::World& world) {
    Setup setup = x.tree().setup();
    setup.world.reset();
    std::string message = "The world follows the points.";
    if (!world.corners.empty()) {
        const Point a = x.resolve(world.corners.at(0)).at;
        const Point b = x.resolve(world.corners.at(1)).at;
        if (has_words(a) || has_words(b)) refuse_text("A world needs distances");
        if (a.dims() != b.dims()) throw Refusal("The two corners have different numbers of coordinates.");
        const Box box = setup.world.emplace(Box::between(a, b));
        for (Axis axis = 0; axis < box.dims(); ++axis) {
            if (box.extent(axis) > 0) continue;
            throw Refusal(fmt::format("Both corners have {}, which leaves the world no room.",
                                      coordinate_text(x.tree(), axis, a[axis])));
        }
        message = fmt::format("The world runs {}.", span_text(box));
    }
    const bool is_root_cell = setup.structure->has_world();
    x.adopt(is_root_cell ? remade(x.tree(), setup, false) : x.tree().with(setup));
    x.conclude(Status::ok, message,
               is_root_cell ? std::string(setup.structure->nouns().world_role)
                            : "For this tree, that only frames the view.");
}

void run(Execution& x, const command::Title& title) {
    x.conclude(Status::ok, title.text);
}

void run(Execution& x, const command::Say& say) {
    // A remark about a place with no point is about the cell that the place is in.
    if (say.about) {
        const Point place = x.resolve(*say.about).at;
        const PointId point = point_at(x.tree(), place);
        x.outcome.pointed_at =
            point != no_point ? x.tree().slot_of(node_of(x.tree(), point)) : slot_around(x.tree(), place);
    }
    x.conclude(Status::ok, say.text, say.detail);
}

void run(Execution& x, const command::BeginSetup& /*setup*/) {
    x.conclude(Status::ok, "What follows is set up without being shown, until `start`.");
}

void run(Execution& x, const command::Start& /*start*/) {
    x.conclude(Status::ok, "The setup is done.");
}

}  // namespace treeplane
