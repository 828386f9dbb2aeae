#include <fmt/format.h>

#include "app/session/mixes.hpp"
#include "app/ui/panels/command_bar.hpp"
#include "app/ui/panels/panels.hpp"
#include "app/ui/structure_list.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

void structure_list(const Ui& ui, const Tree& tree) {
    const Structure* chosen = &tree.structure();
    if (choose_structure(ui, title_of(tree), chosen, {.least_width = 136}))
        ui.session.run(command::ChooseTree{chosen});
}

void course_list(const Ui& ui, const Tree& tree) {
    const Rules rules = tree.rules();
    const Course* present = course_with(rules);
    if (!ui.drop_down("course", plain_label(rules_title(rules, ui.session.settings)), {.least_width = 128}))
        return;
    for (const Course& course : courses()) {
        if (ui.choice(std::string(course.title), course.school, &course == present))
            ui.session.run(command::ChooseCourse{std::string(course.name)});
    }
    for (const Mix& mix : ui.session.settings.mixes) {
        if (ui.choice(plain_label(mix.name), "Your own", rules_of(mix) == rules))
            take_rules(ui.session, rules_of(mix));
    }
    ImGui::Separator();
    if (ui.choice("Each rule…", "", false)) ui.session.show_tab(SideTab::rules);
    ImGui::EndPopup();
}

void tool_button(const Ui& ui, Tool tool, const char* label, const char* hint) {
    const std::string_view why_not = ui.session.against(tool);
    if (ui.button_if(why_not.empty(), label, ui.session.tool == tool)) ui.session.choose_tool(tool);
    ui.tip(why_not.empty() ? hint : why_not);
    ImGui::SameLine();
}

void extreme_list(const Ui& ui, const Tree& tree) {
    if (!ui.drop_down("extreme", "Min / max")) return;
    for (Axis axis = 0; axis < (tree.dims() == 0 ? 2 : tree.dims()); ++axis) {
        for (const Side side : {Side::low, Side::high}) {
            const Command command = command::Extreme{axis, side};
            if (ui.choice(command_text(command),
                          fmt::format("The {} {}", least_word(side), tree.axis_name(axis)), false, 80))
                ui.session.run(command);
        }
    }
    ImGui::EndPopup();
}

void neighbours_list(const Ui& ui) {
    Session& session = ui.session;
    if (!ui.drop_down("k", count_text(session.neighbours, "point"), {.lit = true})) return;
    for (const int k : {1, 2, 3, 4, 5, 6, 8, 10, 20}) {
        if (!ui.choice(fmt::format("The {} nearest", k), "", k == session.neighbours)) continue;
        session.neighbours = k;
        session.choose_tool(Tool::nearest);
    }
    ImGui::EndPopup();
}

void compare_list(const Ui& ui, const Entry& entry) {
    const bool comparing = entry.sides.size() > 1;
    if (!ui.drop_down("compare", "Compare", {.lit = comparing})) return;
    if (comparing && ui.choice("Stop comparing", "", false)) ui.session.run(command::Compare{.off = true});
    if (comparing) ui.rule();
    ui.heading("With another structure");
    ImGui::Indent(ui.px(14));
    for (const Structure* structure : in_menu_order()) {
        if (structure == &entry.tree().structure()) continue;
        if (ui.choice(as_label(structure->traits().title), "", false))
            ui.session.run(command::Compare{structure});
    }
    ImGui::Unindent(ui.px(14));
    ui.rule();
    ui.heading("With another course's rules");
    ImGui::Indent(ui.px(14));
    for (const Course& course : courses()) {
        if (&course == course_with(entry.tree().rules())) continue;
        if (ui.choice(std::string(course.title), "", false))
            ui.session.run(command::Compare{nullptr, {{"course", std::string(course.name)}}});
    }
    ImGui::EndPopup();
}

constexpr double tools_width = 660;
constexpr double least_bar_width = 150;

void draw_tools(const Ui& ui) {
    tool_button(ui, Tool::insert, "Insert", "Click the plane to insert a point (I)");
    tool_button(ui, Tool::remove, "Delete", "Click a point, in either view, to delete it (D)");
    tool_button(ui, Tool::search, "Search", "Click a point or a place to search for it (S)");
    tool_button(ui, Tool::move, "Move", "Drag a point, and watch the tree re-form (M)");
    extreme_list(ui, ui.session.workspace().tree());
    ImGui::SameLine();
    tool_button(ui, Tool::circle, "Circle", "Drag from the centre outward (C)");
    tool_button(ui, Tool::box, "Box", "Drag from corner to corner (B)");
    tool_button(ui, Tool::nearest, "Nearest", "It follows the mouse; click to step through the search (N)");
    if (ui.session.tool == Tool::nearest) neighbours_list(ui);
}

}  // namespace

double draw_toolbar(const Ui& ui, Vec corner, double width, CommandBar& command_bar) {
    // Each list may run a command, so each looks the entry up afresh.
    const auto entry = [&]() -> const Entry& { return ui.session.workspace().entry(); };
    const auto room = [&] { return corner.x + width - ImGui::GetItemRectMax().x / ui.scale - 12; };
    const auto next_group = [&](double needed) {
        const bool fits = room() >= needed;
        const Vec next_row{corner.x, ImGui::GetItemRectMax().y / ui.scale + 5};
        const double left = fits ? room() : width;
        if (fits) ImGui::SameLine(0, ui.px(12));
        if (!fits) ui.go_to(next_row);
        return left;
    };

    ui.go_to(corner);
    structure_list(ui, entry().tree());
    ImGui::SameLine();
    course_list(ui, entry().tree());
    ImGui::SameLine();
    compare_list(ui, entry());
    const double for_both = next_group(tools_width);
    // A line that outgrows its corner takes the tools' place while it is typed.
    const double corner_width = for_both - tools_width;
    if (command_bar.typing() != Typing::no && corner_width >= least_bar_width &&
        command_bar.wanted_width() > corner_width) {
        command_bar.draw(ui, for_both);
    } else {
        draw_tools(ui);
        command_bar.draw(ui, next_group(least_bar_width));
    }
    return ImGui::GetCursorScreenPos().y / ui.scale - 8;
}

}  // namespace treeplane
