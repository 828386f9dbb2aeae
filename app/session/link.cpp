#include "app/session/link.hpp"

#include <fmt/format.h>

#include "app/lessons.hpp"
#include "app/session/documents.hpp"
#include "app/session/typing.hpp"
#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

/// Where the work is a built-in lesson, word for word, its name makes a shorter link.
std::string name_as_lesson(const Work& work, const std::string& document) {
    for (const Lesson& lesson : lessons()) {
        if (lesson.title != work.title()) continue;
        Workspace original;
        original.run(lesson.script());
        if (original.document() == document) return lesson.name;
    }
    return "";
}

Script script_of_link(const WorkLink& link) {
    if (!link.lesson.empty()) {
        if (const Lesson* lesson = lesson_named(link.lesson)) return lesson->script();
        throw UnreadableFile(fmt::format("there is no lesson “{}”", excerpt(link.lesson, 60)));
    }
    Script script = parse_script(decode_text(link.script));
    for (ScriptLine& line : script) {
        if (auto* load = std::get_if<command::Load>(&line.command); load != nullptr && !load->points)
            load->failure = "a link cannot read files, so its points must be inline";
    }
    return script;
}

void go_where_linked(Session& session, const WorkLink& link) {
    const Workspace& workspace = session.workspace();
    const std::optional<Notice> refusal = session.notice;
    Playhead place = link.lesson.empty() ? workspace.end() : workspace.playhead();
    if (link.command > 0) place = {std::min(link.command, workspace.end().entry), 0};
    if (link.step > 0) place.step = link.step - 1;
    session.seek(place);
    if (session.notice) return;
    session.notice = refusal;
    if (!refusal && (link.command > workspace.end().entry || link.step > workspace.entry().steps())) {
        session.notice = {
            "The link names a step that is not there, so this is the nearest.",
            fmt::format("There are {}, and this one has {}.", count_text(workspace.end().entry, "command"),
                        count_text(workspace.entry().steps(), "step"))};
    }
}

}  // namespace

std::optional<WorkLink> link_to_work(Session& session) {
    if (session.practice.in_exercise()) return WorkLink{"", exercise_set_text(session.practice.shareable())};
    session.end_trial();
    const Workspace& workspace = session.workspace();
    WorkLink link;
    const bool made = session.patiently("Making the link", [&] {
        link.script = workspace.document();
        link.lesson = name_as_lesson(session.work(), link.script);
    });
    if (!made) return std::nullopt;
    if (!link.lesson.empty()) link.script.clear();
    const Playhead at = workspace.playhead();
    if (at == (link.lesson.empty() ? workspace.end() : Playhead{workspace.start().entry, 0})) return link;
    if (!link.lesson.empty() || at.entry != workspace.end().entry)
        link.command = std::max<std::size_t>(at.entry, 1);
    link.step = at.step + 1;
    return link;
}

void Documents::follow(const WorkLink& link) {
    reporting("The link", [&] {
        if (link.lesson.empty() && practice::is_exercise_set(link.script)) {
            take_exercises(practice::read_exercise_set(decode_text(link.script)));
            return;
        }
        const auto script = std::make_shared<Script>();
        if (!session_.patiently("Opening the link", [&] { *script = script_of_link(link); })) return;
        leaving_lesson([this, script, link] {
            if (!session_.open_lesson(*script)) return;
            session_.work().illustrates = !link.lesson.empty();
            go_where_linked(session_, link);
            tell_guesses(session_, *script);
        });
    });
}

}  // namespace treeplane
