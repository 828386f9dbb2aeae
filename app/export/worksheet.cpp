#include "app/export/worksheet.hpp"

#include <fmt/format.h>

#include "app/scene/portrayal.hpp"
#include "app/scene/views.hpp"
#include "core/practice/answer.hpp"
#include "core/practice/rule_words.hpp"
#include "core/practice/solution.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

using namespace practice;

constexpr double sheet_gap = 10;
constexpr double step_indent = 36;

/// An exercise that has been set up, with its place on the sheet.
struct Problem {
    Problem(const Worksheet& sheet, const Topic& topic, std::uint64_t seed, std::size_t number)
        : paper(sheet.paper),
          exercise(make_exercise(topic, sheet.difficulty, seed, sheet.rules)),
          first(set_up(exercise, workspace)),
          heading(fmt::format("{}. {}  (Seed {})", number, exercise.task, seed)) {}

    bool is_search() const { return workspace.entries().back().outcome().cost.has_value(); }

    Paper paper;
    Exercise exercise;
    Workspace workspace;
    std::size_t first;
    std::string heading;
};

/// Plane beside tree; or, for drawing in, beside an empty frame.
void add_views(Block& block, const Frame& frame, const Camera& camera, double tall, bool with_tree) {
    const Theme& theme = print_theme();
    const double top = block.height + sheet_gap;
    const Rect plane{{0, top}, {std::clamp(tall + 20, 320.0, 400.0), top + tall}};
    const Rect tree{{plane.max.x + sheet_gap, top}, {block.width, plane.max.y}};
    block.frame(plane, plane_scene(frame, theme, plane.size(), camera));
    block.frame(tree, with_tree ? std::optional(tree_scene(frame, theme, tree.size(), {.folds = false}))
                                : std::nullopt);
    block.height = plane.max.y;
}

Block rules_block(const Worksheet& sheet, const Topic& topic, const Tree& tree) {
    Block block(sheet.paper);
    block.write(fmt::format("Rules for these exercises ({})", topic.title), 15, Font::bold);
    for (const std::string& rule : rules_in_words(topic, tree)) block.write(rule, 14, Font::regular, 20, "•");
    block.leads = true;
    return block;
}

/// It keeps within the height `room`, unless its pictures would then be too small.
Block task_block(Problem& problem, double room) {
    Block block(problem.paper);
    block.write(problem.heading, 18, Font::bold);
    block.write(problem.exercise.paper, 16, Font::regular);
    problem.workspace.seek({problem.first, 0});
    const Frame& opening = problem.workspace.frame();
    const Camera camera = home_camera(opening);
    Frame given{opening.tree,
                {.topic = opening.marks.topic, .query = opening.marks.query},
                {.loose = opening.now.loose}};
    if (opening.marks.topic == Routine::circle) given.now.reach = opening.now.reach;
    const double left = room - block.height - block.gap;
    if (problem.is_search()) {
        add_views(block, given, camera, std::clamp(left - 130, 300.0, 440.0), true);
        block.rule(3);
    } else if (opening.tree->root() == no_node) {
        add_views(block, given, camera, std::clamp(left - sheet_gap, 300.0, 440.0), false);
    } else {
        const double tall = std::clamp(std::floor(left / 2) - sheet_gap, 220.0, 440.0);
        add_views(block, given, camera, tall, true);
        const Tree empty(opening.tree->setup(), PointStore(2), opening.tree->root_cell());
        add_views(block, {&empty}, camera, tall, portrayal_of(empty).has_empty_diagram);
    }
    return block;
}

/// A plane for each region, since they may overlap.
void add_regions(Block& block, Problem& problem) {
    const Tree& tree = problem.workspace.tree();
    const std::vector<Command>& searches = problem.exercise.operations;
    const double side = (block.width + sheet_gap) / static_cast<double>(searches.size()) - sheet_gap;
    Vec corner{0, block.height + sheet_gap};
    for (const Command& command : searches) {
        const Frame frame{
            &tree, {}, {.here = search(tree, std::get<command::Search>(command).point.at).slot}};
        block.frame({corner, corner + Vec{side, side}},
                    plane_scene(frame, print_theme(), {side, side}, home_camera(frame)));
        corner.x += side + sheet_gap;
    }
    block.height = corner.y + side;
}

Block result_block(Problem& problem) {
    Block block(problem.paper);
    block.gap = 28;
    Workspace& workspace = problem.workspace;
    workspace.seek(workspace.end());
    Frame last = problem.is_search() ? workspace.frame() : Frame{&workspace.tree()};
    if (problem.exercise.subject == Subject::regions) {
        add_regions(block, problem);
        return block;
    }
    if (problem.is_search())
        last.now.visits = numbering(*last.tree, answer_of(workspace.entry().sides.front()));
    add_views(block, last, home_camera(workspace.frame()), problem.is_search() ? 380 : 320, true);
    return block;
}

/// A line to a block, so that a long solution runs on over the page.
void add_key(std::vector<Block>& blocks, Problem& problem) {
    const auto add_line = [&](std::string_view text, double size, Font font, double indent,
                              std::string_view mark = "") {
        Block& block = blocks.emplace_back(problem.paper);
        block.write(text, size, font, indent, mark);
        block.gap = font == Font::bold ? 4 : 1;
        block.leads = font == Font::bold;
    };
    add_line(problem.heading, 18, Font::bold, 0);
    for (const Working& working : worked_solution(problem.exercise, problem.workspace)) {
        if (!working.heading.empty()) add_line(working.heading, 15, Font::bold, 0);
        for (std::size_t i = 0; i < working.steps.size(); ++i)
            add_line(working.steps[i], 14.5, Font::regular, step_indent, fmt::format("{}.", i + 1));
        for (const std::string& result : working.results) add_line(result, 14.5, Font::bold, step_indent);
    }
    if (!problem.is_search()) add_line("The result:", 14.5, Font::bold, step_indent);
    blocks.push_back(result_block(problem));
}

}  // namespace

std::vector<Page> pages_of(const Worksheet& sheet) {
    std::vector<Block> tasks;
    std::vector<Block> keys;
    std::size_t number = 0;
    for (const Topic* topic : sheet.topics) {
        double room = room_on(sheet.paper).y;
        for (std::size_t i = 0; i < sheet.count; ++i) {
            Problem problem(sheet, *topic, sheet.seed + i, ++number);
            if (i == 0) {
                tasks.push_back(rules_block(sheet, *topic, problem.workspace.tree()));
                room -= tasks.back().height + tasks.back().gap;
            }
            // A hard tree to draw needs the whole page.
            const bool alone =
                sheet.count == 1 || (sheet.difficulty == Difficulty::hard && !problem.is_search());
            tasks.push_back(task_block(problem, alone ? room : room / 2));
            add_key(keys, problem);
        }
    }
    const Course* course = course_with(sheet.rules);
    const std::string note = fmt::format(
        "Difficulty: {}.{}", difficulty_names.at(static_cast<std::size_t>(sheet.difficulty)),
        course != nullptr && !course->settings.empty() ? fmt::format(" Course: {}", course->title) : "");
    const std::string title(sheet.topics.size() == 1 ? sheet.topics[0]->title : "Worksheet");
    std::vector<Page> pages;
    if (sheet.pages != SheetPages::key)
        paginate(tasks, sheet.paper, title, note + "        Name: ______________________________", pages);
    if (sheet.pages != SheetPages::exercises)
        paginate(keys, sheet.paper, "Answer key. " + title, note, pages);
    return pages;
}

}  // namespace treeplane
