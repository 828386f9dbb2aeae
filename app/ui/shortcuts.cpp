#include "app/session/authoring.hpp"
#include "app/session/guide.hpp"
#include "app/session/neighbours.hpp"
#include "app/session/tree_walk.hpp"
#include "app/ui/panels/command_bar.hpp"
#include "app/ui/panels/panels.hpp"
#include "core/base/decode.hpp"
#include "core/script/notation.hpp"

namespace treeplane {
namespace {

void take_control_key(Session& session, Documents& documents, const KeyEvent& key) {
    const bool shift = key.modifiers.shift;
    if (key.letter == 'z' && !shift) session.undo();
    if (key.letter == 'y' || (key.letter == 'z' && shift)) session.redo();
    if (key.letter == '+' || key.letter == '=') session.change_zoom(1);
    if (key.letter == '-') session.change_zoom(-1);
    if (key.letter == '0') session.change_zoom(0);
    Vec& towards = (shift ? session.view.tree_nudge : session.view.plane_nudge).towards;
    if (key.key == KeyName::left || key.key == KeyName::right) towards.x = key.key == KeyName::left ? -1 : 1;
    if (key.key == KeyName::up || key.key == KeyName::down) towards.y = key.key == KeyName::up ? -1 : 1;
    if (key.action != KeyAction::press) return;
    if (key.letter == 'n') documents.start_new();
    if (key.letter == 'o') documents.choose_and_open();
    if (key.letter == 'i') documents.choose_and_import();
    if (key.letter == 's' && !shift) documents.save();
    if (key.letter == 's' && shift) documents.save_as();
    if (key.letter == 'e') documents.question = question::Figure{};
    if (key.letter == 'c') copy_tree(session);
    if (key.letter == 'v') documents.paste(ImGui::GetClipboardText());
    if (key.letter == 'l') documents.question = question::Lesson{};
    if (key.letter == 'r') add_remark(session, documents, session.workspace().playhead().entry);
    if (key.letter == 'q') documents.quit();
}

void delete_selection(Session& session) {
    const std::optional<Pick>& selected = session.view.selected;
    if (selected && selected->place) session.run(command::Delete{{*selected->place, ""}}, GivenBy::pointer);
}

void take_up_or_down(Session& session, bool down, bool far) {
    // Some clickers send these.
    if (session.presenter.on) {
        session.step(down ? &Workspace::step_forward : &Workspace::step_back);
    } else {
        walk_levels(session.view, session.practice.frame(0), (down ? 1 : -1) * (far ? 100 : 1));
    }
}

void take_enter(Session& session, Documents& documents) {
    if (session.notice) {
        if (!session.notice->offers.empty()) session.accept(session.notice->offers[0]);
        return;
    }
    const std::vector<Way> ways = ways_on(session, documents);
    if (!ways.empty() && ways[0].by_enter) ways[0].action();
}

void take_key(Session& session, Documents& documents, const KeyEvent& key) {
    const bool shift = key.modifiers.shift;
    switch (key.key) {
        case KeyName::right:
        case KeyName::page_down:
            session.step(shift ? &Workspace::next_key_step : &Workspace::step_forward);
            break;
        case KeyName::left:
        case KeyName::page_up:
            session.step(shift ? &Workspace::previous_key_step : &Workspace::step_back);
            break;
        case KeyName::up:
        case KeyName::down: take_up_or_down(session, key.key == KeyName::down, shift); break;
        case KeyName::tab: walk_across(session.view, session.practice.frame(0)); break;
        case KeyName::home: session.skip_to_start(); break;
        case KeyName::end: session.skip_to_end(); break;
        case KeyName::space:
            if (key.action == KeyAction::press) session.toggle_playing();
            break;
        case KeyName::del:
        case KeyName::backspace: delete_selection(session); break;
        case KeyName::enter:
            if (key.action == KeyAction::press) take_enter(session, documents);
            break;
        case KeyName::f1: session.show_tab(SideTab::keys); break;
        case KeyName::f5:
            if (key.action == KeyAction::press && !shift) session.present();
            if (key.action == KeyAction::press && shift) session.present_from_here();
            break;
        case KeyName::escape:
            // During a drag, it cancels only that.
            if (session.tool != Tool::insert && session.against(Tool::insert).empty() &&
                !ImGui::IsAnyMouseDown())
                session.choose_tool(Tool::insert);
            session.cancel();
            session.stop_presenting();
            break;
        default: break;
    }
}

/// By character and not by key, since `/` and `?` are on different keys in different countries.
void take_character(Session& session, CommandBar& command_bar, char letter) {
    constexpr std::string_view tools = "idsmcbn";  // In the order of Tool.
    if (Presenter& presenter = session.presenter; presenter.on) {
        // Some clickers send a full stop for their blank button.
        const bool blanks = letter == 'b' || letter == '.';
        presenter.blank = blanks && !presenter.blank;
        if (letter == 'l') presenter.spotlight = !presenter.spotlight;
        if (letter == 'p') presenter.code = !presenter.code;
        if (blanks) return;
    }
    if (const std::size_t tool = tools.find(letter); tool != std::string_view::npos)
        session.choose_tool(static_cast<Tool>(tool));
    if (letter == '/') command_bar.open();
    if (letter == '?')
        session.show_tab(session.side_tab == SideTab::keys && session.settings.side_panel ? SideTab::steps
                                                                                          : SideTab::keys);
    if (letter == 'r') session.end_detour();
    if (letter == 'k') ask_for_another_neighbour(session);
    if (letter == '+' || letter == '=' || letter == '-')
        session.view.plane_nudge.closer = letter == '-' ? -1 : 1;
    if (letter == ']' || letter == '[') session.view.tree_nudge.closer = letter == '[' ? -1 : 1;
    if (letter == 'f') session.fit();
    if (letter == 'g') session.settings.snap = !session.settings.snap;
    if (letter == 't') session.settings.theme = session.settings.theme == "dark" ? "light" : "dark";
}

}  // namespace

void copy_tree(Session& session) {
    std::string text;
    if (!session.patiently("Copying the tree", [&] { text = notation(session.workspace().tree()); })) return;
    ImGui::SetClipboardText(text.c_str());
    session.notice = Notice::news("The tree is on the clipboard.", excerpt(text, 200));
}

void take_shortcut(Session& session, Documents& documents, CommandBar& command_bar, const InputEvent& event) {
    if (const auto* character = std::get_if<Character>(&event))
        take_character(session, command_bar, character->shortcut());
    const auto* key = std::get_if<KeyEvent>(&event);
    if (key == nullptr || key->action == KeyAction::release) return;
    if (key->modifiers.command()) {
        take_control_key(session, documents, *key);
    } else if (key->modifiers.alt && !key->modifiers.control && key->letter == 'n') {
        if (key->action == KeyAction::press) documents.start_new();  // A browser keeps Ctrl+N for itself.
    } else {
        take_key(session, documents, *key);
    }
}

}  // namespace treeplane
