#include "app/session/authoring.hpp"

#include "app/lessons.hpp"
#include "app/session/typing.hpp"

namespace treeplane {
namespace {

Script::iterator line_of(Script& script, std::size_t entry) {
    return script.begin() + static_cast<std::ptrdiff_t>(entry - 1);
}

bool marks_a_setup(const Command& command) {
    return std::holds_alternative<command::BeginSetup>(command) ||
           std::holds_alternative<command::Start>(command);
}

/// The greeting is no part of a lesson that is made from the sample.
void revise_as_lesson(Session& session, Script script, std::size_t entry) {
    const auto greets = [](const ScriptLine& line) { return is_greeting(line.command); };
    entry -= static_cast<std::size_t>(std::count_if(script.begin(), line_of(script, entry + 1), greets));
    std::erase_if(script, greets);
    session.revise(script, entry);
}

}  // namespace

void add_remark(Session& session, Documents& documents, std::size_t after_entry) {
    // A selected point is what the remark is about.
    const std::optional<Pick>& selected = session.view.selected;
    const std::optional<Point> place = selected ? selected->place : std::nullopt;
    std::optional<NamedPoint> about;
    if (place && after_entry == session.workspace().playhead().entry) about = {*place, ""};
    documents.question = question::Words{
        "Add a remark", "", "",
        [&session, after_entry, about](const std::string& text, const std::string& detail) {
            Script script = session.workspace().script();
            script.insert(line_of(script, after_entry + 1), {0, command::Say{text, detail, about}});
            revise_as_lesson(session, script, after_entry + 1);
        }};
}

void edit_remark(Session& session, Documents& documents, std::size_t entry) {
    const command::Say old = std::get<command::Say>(session.workspace().entries().at(entry).command);
    documents.question =
        question::Words{"Change the remark", old.text, old.detail,
                        [&session, entry, old](const std::string& text, const std::string& detail) {
                            Script script = session.workspace().script();
                            command::Say changed = old;
                            changed.text = text;
                            changed.detail = detail;
                            line_of(script, entry)->command = changed;
                            session.revise(script, entry);
                        }};
}

void give_title(Session& session, Documents& documents) {
    const std::size_t entry = first_entry<command::Title>(session.workspace());
    const std::string old = entry != 0 ? session.workspace().entries()[entry].outcome().message : "";
    documents.question =
        question::Words{"The title of the lesson", old, std::nullopt,
                        [&session, entry](const std::string& text, const std::string& /*detail*/) {
                            Script script = session.workspace().script();
                            if (entry != 0) line_of(script, entry)->command = command::Title{text};
                            if (entry == 0) script.insert(script.begin(), {0, command::Title{text}});
                            revise_as_lesson(session, script, script.size());
                        }};
}

bool is_removable(const Entry& entry) {
    const Command& command = entry.command;
    const Status status = entry.outcome().status;
    return is_one_of<command::Say, command::Title>(command) || marks_a_setup(command) ||
           only_looks(command) || status == Status::absent || status == Status::duplicate;
}

void remove_entry(Session& session, std::size_t entry) {
    Script script = session.workspace().script();
    script.erase(line_of(script, entry));
    session.revise(script, entry - 1);
}

void start_lesson_at(Session& session, std::size_t entry) {
    Script old = session.workspace().script();
    Script script;
    std::copy_if(old.begin(), line_of(old, entry), std::back_inserter(script),
                 [](const ScriptLine& line) { return !marks_a_setup(line.command); });
    const bool titled = !script.empty() && std::holds_alternative<command::Title>(script[0].command);
    script.insert(script.begin() + (titled ? 1 : 0), {0, command::BeginSetup{}});
    script.push_back({0, command::Start{}});
    const std::size_t first_shown = script.size() + 1;
    script.insert(script.end(), line_of(old, entry), old.end());
    session.revise(script, first_shown);
}

}  // namespace treeplane
