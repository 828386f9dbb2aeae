#include "core/workspace/rule_search.hpp"

#include <fmt/format.h>

#include "core/base/lists.hpp"
#include "core/base/progress.hpp"
#include "core/script/notation.hpp"
#include "core/structures/whole_tree.hpp"
#include "core/workspace/execution.hpp"

namespace treeplane {
namespace {

using command::Given;

/// Thousands of mixes are tried on it.
constexpr std::size_t largest_example = 100;

bool is_written_as(const Tree& tree, PointId point, const NamedPoint& written) {
    if (written.at.dims() == 0) return tree.points().name(point) == written.name;
    return same_place(tree.points()[point], tree.points().words().seated(written.at));
}

bool is_written_as(const Tree& tree, NodeId node, const Given::Node& written) {
    if (node != no_node && tree[node].kind == NodeKind::group)
        return written.kind == NodeKind::divider && written.children == tree.fanout(node);
    if (node == no_node || tree[node].kind != written.kind) return false;
    if (written.axis && *written.axis != tree[node].axis) return false;
    if (written.kind == NodeKind::point) return is_written_as(tree, tree[node].point, written.point);
    if (written.kind == NodeKind::divider)
        return !written.axis || tree[node].line == tree.points().words().seated(*written.axis, written.line);
    const std::span<const PointId> points = tree.points_of(node);
    return points.size() == written.points.size() &&
           std::all_of(points.begin(), points.end(), [&](PointId point) {
               return std::any_of(written.points.begin(), written.points.end(),
                                  [&](const NamedPoint& one) { return is_written_as(tree, point, one); });
           });
}

bool is_written_as(const Tree& tree, const Given& given) {
    if (!tree.has_groups() && given.fanout != 0 && given.fanout != tree.fanout()) return false;
    std::vector<NodeId> nodes;
    std::size_t points = 0;
    for (const Given::Node& written : given.nodes) {
        const NodeId node =
            nodes.empty() ? tree.root() : tree.at(tree.nth_child(nodes[written.parent], written.position));
        if (!is_written_as(tree, node, written)) return false;
        nodes.push_back(node);
        points += tree.points_of(node).size();
    }
    return points == tree.size();
}

/// The record of the last command, or of the first that is refused.
Record run_example(const WorkedExample& example, const Structure& structure, const Rules& rules) {
    if (std::string why = structure.refuses_rules(rules); !why.empty()) {
        return {std::make_shared<Tree>(bare_tree({&structure, {}, std::nullopt}, PointStore())),
                {},
                {.status = Status::refused, .message = std::move(why)}};
    }
    Record record{std::make_shared<Tree>(bare_tree({&structure, rules, std::nullopt}, PointStore())), {}, {}};
    for (const Command& command : example.commands) {
        record = execute(command, record.tree, false);
        if (record.outcome.status == Status::refused) break;
    }
    return record;
}

void require_searchable(const WorkedExample& example) {
    using namespace command;
    std::size_t size = example.commands.size();
    for (const Command& command : example.commands) {
        if (const auto* build = std::get_if<Build>(&command)) size += build->points.size();
        if (const auto* given = std::get_if<Given>(&command)) size += given->nodes.size();
        const std::string_view word = keyword(command);
        if (word == "tree" || word == "set" || word == "course" || word == "compare")
            throw Refusal(
                fmt::format("Leave `{}` out of the example: the rules are what is to be found.", word));
        if (word == "random" || word == "load")
            throw Refusal(fmt::format("Write out the example's points, in place of `{}`.", word));
    }
    if (size > largest_example)
        throw Refusal(fmt::format("An example may have at most {} points and commands.", largest_example));
}

/// One rule, and the values to try for it.
struct Dial {
    const Option* option;
    std::vector<std::string> values;
};

std::vector<Dial> dials_for(const Structure& structure, const Rules& present, const Given& result,
                            std::size_t dims) {
    std::size_t fullest_leaf = 1;
    std::size_t most_children = 2;
    for (const Given::Node& node : result.nodes) {
        fullest_leaf = std::max(fullest_leaf, node.points.size());
        most_children = std::max<std::size_t>(most_children, node.children);
    }
    std::vector<Dial> dials;
    for (const Option& option : options()) {
        if (!option.shapes || !structure.obeys(option.name)) continue;
        Dial dial{&option, {option.value_in(present)}};
        const auto add = [&](std::string_view value) {
            if (!contains(dial.values, value)) dial.values.emplace_back(value);
        };
        for (const Choice& choice : option.choices_for(dims)) add(choice.value);
        if (option.name == "bucket") add(std::to_string(fullest_leaf));
        if (const std::size_t side = side_of_square(result.nodes.empty() ? 0 : result.nodes[0].children);
            option.name == "cells" && side > 0 && side <= max_grid_columns)
            add(std::to_string(side));
        // No node need be full, so the capacity may be more than the example shows.
        const std::size_t fullest = std::max(fullest_leaf, most_children);
        for (std::size_t size = 1; size <= 2 * fullest; ++size) {
            if (option.name == "capacity" ? size >= fullest : option.name == "fill" && size <= fullest)
                add(std::to_string(size));
        }
        dials.push_back(std::move(dial));
    }
    return dials;
}

/// The changes that mix number `index` makes to the present rules.
std::vector<Setting> mix_number(std::size_t index, const std::vector<Dial>& dials) {
    std::vector<Setting> mix;
    for (const Dial& dial : dials) {
        const std::size_t turn = index % dial.values.size();
        index /= dial.values.size();
        if (turn > 0) mix.push_back({std::string(dial.option->name), dial.values[turn]});
    }
    return mix;
}

bool includes(const std::vector<Setting>& mix, const std::vector<Setting>& part) {
    return std::all_of(part.begin(), part.end(),
                       [&](const Setting& wanted) { return contains(mix, wanted); });
}

void sum_up(RulesFound& found, const std::vector<std::vector<Setting>>& fitting,
            const std::vector<Dial>& dials, const Rules& present) {
    if (fitting.empty()) return;
    for (const Dial& dial : dials) {
        const auto value_in = [&](const std::vector<Setting>& mix) {
            return dial.option->value_in(with_settings(present, mix));
        };
        const std::string first = value_in(fitting[0]);
        if (std::all_of(fitting.begin(), fitting.end(),
                        [&](const auto& mix) { return value_in(mix) == first; })) {
            found.settled.push_back({std::string(dial.option->name), first});
        } else {
            found.undecided.push_back(dial.option->name);
        }
    }
    for (std::size_t changes = 0; changes <= dials.size(); ++changes) {
        for (const std::vector<Setting>& mix : fitting) {
            const auto is_part = [&](const std::vector<Setting>& fewer) { return includes(mix, fewer); };
            if (mix.size() == changes && std::none_of(found.mixes.begin(), found.mixes.end(), is_part))
                found.mixes.push_back(mix);
        }
    }
}

}  // namespace

RulesFound find_rules(const WorkedExample& example, const Setup& present) {
    require_searchable(example);
    const Structure& structure = structure_for(example.result, *present.structure);
    const auto reproduces = [&](const Rules& rules) {
        const Record record = run_example(example, structure, rules);
        return record.outcome.status != Status::refused && is_written_as(*record.tree, example.result);
    };
    RulesFound found{&structure};
    const Record as_it_is = run_example(example, structure, present.rules);
    found.otherwise =
        as_it_is.outcome.status == Status::refused ? as_it_is.outcome.message : notation(*as_it_is.tree);

    const std::vector<Dial> dials =
        dials_for(structure, present.rules, example.result, as_it_is.tree->dims());
    found.tried = 1;
    for (const Dial& dial : dials) found.tried *= dial.values.size();
    std::vector<std::vector<Setting>> fitting;
    OuterMeter meter("Trying rules", found.tried, 16);
    for (std::size_t index = 0; index < found.tried; ++index, meter.advance()) {
        std::vector<Setting> mix = mix_number(index, dials);
        if (reproduces(with_settings(present.rules, mix))) fitting.push_back(std::move(mix));
    }
    sum_up(found, fitting, dials, present.rules);
    for (const Course& course : courses()) {
        if (reproduces(with_settings({}, course.settings))) found.courses.push_back(&course);
    }
    return found;
}

}  // namespace treeplane
