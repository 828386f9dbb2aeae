#include "core/workspace/entry.hpp"

#include "core/base/lists.hpp"
#include "core/explain/wording.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/workspace/claims.hpp"
#include "core/workspace/execution.hpp"
#include "core/workspace/exhibit.hpp"
#include "core/workspace/stretches.hpp"

namespace treeplane {
namespace {

Record remark(const std::shared_ptr<Tree>& tree, const std::string& text) {
    return execute(command::Say{text}, tree, false);
}

/// A second tree that is a copy of the first, changed as `compare` says.
Record second_from(const Tree& first, const command::Compare& compare) {
    return execute(compare, std::make_shared<Tree>(first), false);
}

/// The second tree keeps its own structure and its pinned rules, whatever the command does to the first.
Record run_on_second(const Entry& entry, const std::shared_ptr<Tree>& tree, bool watching) {
    if (entry.exhibit) return run_on_exhibit(entry.command, tree, watching);
    const auto set = [&](std::vector<Setting> settings) {
        append(settings, entry.pinned);
        const std::vector<Setting> changes =
            differences(tree->rules(), with_settings(tree->rules(), settings));
        return changes.empty() ? remark(tree, "This tree stays as it is.")
                               : execute(command::Set{changes}, tree, false);
    };
    if (const auto* change = std::get_if<command::Set>(&entry.command)) return set(change->settings);
    if (const auto* choice = std::get_if<command::ChooseTree>(&entry.command)) return set(choice->settings);
    if (const auto* course = std::get_if<command::ChooseCourse>(&entry.command))
        return set({{"course", course->name}});
    if (std::holds_alternative<command::Given>(entry.command))
        return second_from(entry.tree(), {&tree->structure(), entry.pinned, false});
    // A choice among ties is about the first tree, and may be no choice at all in this one.
    Command command = entry.command;
    drop_choices(command);
    return execute(command, tree, watching);
}

std::string ignored_text(const Tree& tree, const std::string& option) {
    std::string text = with_article(title_of(tree), true) + " ignores `" + option + "`, which is a rule of";
    std::string_view joint = " `";
    for (const Structure* other : structures()) {
        if (other->obeys(option))
            text.append(std::exchange(joint, ", `")).append(other->traits().name).append("`");
    }
    text += '.';
    for (const FixedRule& rule : tree.structure().traits().fixed) {
        if (rule.option == option) text.append(" ").append(rule.instead);
    }
    return text;
}

/// Such a rule is kept all the same, for when the structure changes.
void warn_of_ignored_rules(Entry& entry) {
    const auto* set = std::get_if<command::Set>(&entry.command);
    const auto* choice = std::get_if<command::ChooseTree>(&entry.command);
    if (set == nullptr && (choice == nullptr || entry.in_setup)) return;
    for (const Setting& setting : set != nullptr ? set->settings : choice->settings) {
        const auto obeys = [&](const Record& side) { return side.tree->structure().obeys(setting.name); };
        if (option_named(setting.name) != nullptr &&
            std::none_of(entry.sides.begin(), entry.sides.end(), obeys))
            entry.sides.front().outcome.warnings.push_back(ignored_text(entry.tree(), setting.name));
    }
}

void pass_on_caution(Entry& entry, const Entry& previous) {
    entry.cautioned = previous.cautioned;
    for (Record& side : entry.sides) {
        const std::string_view caution = side.tree->take_caution();
        if (!caution.empty() && !std::exchange(entry.cautioned, true))
            side.outcome.warnings.emplace_back(caution);
    }
}

bool asks_for_root(const Command& command) {
    const auto* deletion = std::get_if<command::Delete>(&command);
    return deletion != nullptr && deletion->or_root;
}

/// Whether the second tree of a comparison has a lower limit, and would refuse after the first had done the
/// work.
bool outnumbers_second(const command::Random* random, const Entry& previous) {
    const std::size_t most = previous.sides.back().tree->structure().traits().most_points;
    return random != nullptr && most < previous.tree().structure().traits().most_points &&
           random->count > static_cast<long long>(most - previous.sides.back().tree->size());
}

Entry refusal(const Command& command, const Entry& previous, const std::string& message) {
    Entry entry{command, {}, previous.pinned, {}, previous.in_setup};
    entry.figures = figures_after(previous);
    entry.exhibit = previous.exhibit;
    entry.cautioned = previous.cautioned;
    for (const Record& side : previous.sides) {
        entry.sides.push_back(remark(side.tree, message));
        entry.sides.back().outcome.status = Status::refused;
    }
    return entry;
}

}  // namespace

Entry Entry::blank() {
    Entry entry;
    const auto tree = std::make_shared<Tree>(bare_tree({&kd_tree(), {}, std::nullopt}, PointStore()));
    entry.sides.push_back(remark(tree, "The tree is empty."));
    return entry;
}

std::string heading_of(const Entry& entry, std::size_t side) {
    if (entry.sides.size() == 1) return "";
    const Tree& tree = *entry.sides.at(side).tree;
    if (entry.exhibit && side == 0) return title_of(tree) + ", by the rules";
    if (entry.exhibit) return entry.exhibit->heading.empty() ? "As given" : entry.exhibit->heading;
    std::vector<Setting> own = differences(entry.sides.at(1 - side).tree->rules(), tree.rules());
    std::erase_if(own, [&](const Setting& setting) { return !tree.structure().obeys(setting.name); });
    return title_of(tree) + (own.empty() ? "" : ", " + settings_text(own));
}

void add_guesses(Entry& entry, const std::vector<std::string>& guesses) {
    std::vector<std::string>& warnings = entry.sides.front().outcome.warnings;
    warnings.insert(warnings.begin(), guesses.begin(), guesses.end());
}

void drop_choices(Command& command) {
    if (auto* deletion = std::get_if<command::Delete>(&command)) deletion->take.clear();
    if (command::Picks* const picks = picks_of(command)) picks->clear();
}

Command made_exact(const Command& command, const Tree& tree) {
    if (!asks_for_root(command)) return command;
    const std::string& name = std::get<command::Delete>(command).point.name;
    if (tree.points().named(name) != no_point) return command::Delete{{{}, name}};
    if (tree.root() == no_node || tree[tree.root()].kind != NodeKind::point) return command;
    return command::Delete{named_point(tree.points(), tree[tree.root()].point)};
}

Entry perform(const Command& command, const Entry& previous, bool watching) {
    const std::shared_ptr<Tree>& first = previous.sides.front().tree;
    if (asks_for_root(command)) {
        const Command exact = made_exact(command, *first);
        if (!asks_for_root(exact)) return perform(exact, previous, watching);
        return refusal(command, previous,
                       first->size() == 0
                           ? "The tree is empty, so it has no root to delete."
                           : "The root of " + with_article(title_of(*first)) +
                                 " holds no point: they are all in the leaves. Name the point to delete.");
    }
    if (const auto* random = std::get_if<command::Random>(&command); outnumbers_second(random, previous))
        return refusal(command, previous,
                       "The second tree refuses: " +
                           execute(command, previous.sides.back().tree, false).outcome.message);
    Entry entry{command, {}, previous.pinned};
    entry.in_setup = previous.in_setup ? !std::holds_alternative<command::Start>(command)
                                       : std::holds_alternative<command::BeginSetup>(command);
    const auto* say = std::get_if<command::Say>(&command);
    entry.detail = say != nullptr ? say->steps : previous.detail;
    if (is_remark(command)) entry.figures = figures_after(previous);
    watching = watching && !entry.in_setup;
    if (const auto* compare = std::get_if<command::Compare>(&command)) {
        entry.pinned = compare->settings;
        entry.sides.push_back(remark(
            first, compare->off ? "Back to one tree." : "The " + title_of(*first) + " stays as it is."));
        entry.sides.front().outcome.detail = size_text(*first);
        entry.exhibit = compare->exhibit;
        if (!compare->off)
            entry.sides.push_back(entry.exhibit ? exhibit_beside(first, *entry.exhibit)
                                                : second_from(*first, *compare));
    } else {
        entry.sides.push_back(execute(command, first, watching));
        if (entry.refused()) return refusal(command, previous, entry.outcome().message);
        const bool parted = previous.exhibit && !can_stand_beside(*previous.sides.back().tree, entry.tree());
        if (!parted) entry.exhibit = previous.exhibit;
        try {
            if (previous.sides.size() > 1 && !parted)
                entry.sides.push_back(run_on_second(entry, previous.sides.back().tree, watching));
        } catch (...) {
            roll_back(entry.sides.front());
            throw;
        }
    }
    if (const auto falsehood = say != nullptr ? false_claim(*say, entry) : std::nullopt)
        return refusal(command, previous, *falsehood);
    if (entry.sides.back().outcome.status != Status::refused) {
        warn_of_ignored_rules(entry);
        pass_on_caution(entry, previous);
        return entry;
    }
    roll_back(entry.sides.front());
    return refusal(command, previous, "The second tree refuses: " + entry.sides.back().outcome.message);
}

}  // namespace treeplane
