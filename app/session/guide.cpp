#include "app/session/guide.hpp"

#include "app/session/neighbours.hpp"
#include "app/session/typing.hpp"

namespace treeplane {
namespace {

Way way_to_lesson(const std::string& words, const Lesson& lesson, Documents& documents, bool by_enter) {
    return {words, lesson.title, [&] { documents.open_lesson(lesson); }, by_enter};
}

std::vector<Way> ways_from_the_end(const Lesson& lesson, Session& session, Documents& documents) {
    std::vector<Way> ways;
    if (const practice::Topic* topic = practice::topic_named(lesson.exercise)) {
        const auto start = [&session, topic] {
            session.practice.choose(*topic);
            session.practice.start_exercise();
        };
        ways.push_back({"Try its exercise", std::string(topic->title),
                        [&documents, start] { documents.leaving_lesson(start); }, true});
    }
    if (&lesson != &lessons().back()) {
        ways.push_back(way_to_lesson("Next lesson", *(&lesson + 1), documents, ways.empty()));
    } else {
        ways.push_back({"All lessons…", "That was the last", [&] { documents.question = question::Lesson{}; },
                        ways.empty()});
    }
    return ways;
}

bool sets_rules(const Command& command) {
    return is_one_of<command::Set, command::ChooseCourse>(command);
}

/// If the last command changes rules that the user's work has already run under: the entry that brought the
/// first of its points. Or 0.
std::size_t start_for_late_rules(const Workspace& workspace) {
    const std::deque<Entry>& entries = workspace.entries();
    if (!sets_rules(entries.back().command) || entries.size() > 1000) return 0;
    std::size_t start = 0;
    bool late = false;
    for (std::size_t i = entries.size() - 2; i > 0; --i) {
        const Command& command = entries[i].command;
        if (std::holds_alternative<command::Clear>(command) || (is_greeting(command) && !late)) break;
        late = late || !is_setting(command);
        if (brings_points(command)) start = i;
    }
    return start;
}

/// The present rules are set before that entry, and no others after it.
void run_again_under_last_rules(Session& session, std::size_t entry) {
    const Rules before = session.workspace().entries()[entry - 1].tree().rules();
    const std::vector<Setting> changes = differences(before, session.latest_tree().rules());
    Script script = session.workspace().script();
    const auto first = script.begin() + static_cast<std::ptrdiff_t>(entry - 1);
    script.erase(
        std::remove_if(first, script.end(), [](const ScriptLine& line) { return sets_rules(line.command); }),
        script.end());
    if (!changes.empty())
        script.insert(script.begin() + static_cast<std::ptrdiff_t>(entry - 1), {0, command::Set{changes}});
    session.revise(script, script.size());
}

std::optional<Tool> tool_that_gives(const Command& command) {
    if (std::holds_alternative<command::Insert>(command)) return Tool::insert;
    if (std::holds_alternative<command::Delete>(command)) return Tool::remove;
    if (std::holds_alternative<command::Search>(command)) return Tool::search;
    if (std::holds_alternative<command::Nearest>(command)) return Tool::nearest;
    return std::nullopt;
}

}  // namespace

const Lesson* lesson_on_show(const Session& session) {
    if (!session.work().opened_aside || !session.work().path.empty()) return nullptr;
    const std::string title = session.work().title();
    const auto found = std::find_if(lessons().begin(), lessons().end(),
                                    [&](const Lesson& lesson) { return lesson.title == title; });
    return found == lessons().end() ? nullptr : &*found;
}

bool is_done(const Lesson& lesson, const Settings& settings) {
    const std::vector<std::string>& done = settings.lessons_done;
    return std::find(done.begin(), done.end(), lesson.name) != done.end();
}

const Lesson* lesson_to_do(const Settings& settings) {
    const std::span<const Lesson> all = lessons();
    const Lesson* latest =
        settings.lessons_done.empty() ? nullptr : lesson_named(settings.lessons_done.back());
    const std::size_t first = latest == nullptr ? 0 : static_cast<std::size_t>(latest - all.data());
    for (std::size_t i = 0; i < all.size(); ++i) {
        if (const Lesson& lesson = all[(first + i) % all.size()]; !is_done(lesson, settings)) return &lesson;
    }
    return nullptr;
}

const Command* awaited_command(const Workspace& workspace) {
    const auto* remark = std::get_if<command::Say>(&workspace.entry().command);
    const std::size_t next = workspace.playhead().entry + 1;
    if (remark == nullptr || !remark->click || next > workspace.commands()) return nullptr;
    const Command& command = workspace.entries()[next].command;
    return tool_that_gives(command) ? &command : nullptr;
}

std::vector<Way> ways_on(Session& session, Documents& documents) {
    const Workspace& workspace = session.workspace();
    const bool at_end = workspace.playhead() == workspace.end();
    if (session.presenter.on || session.trial() || session.practice.quiz() != nullptr) return {};
    const Way next{"Next", "The next step", [&] { session.step(&Workspace::step_forward); }, true};
    if (session.can_keep_detour()) {
        return {{"Keep in the lesson", "Your commands join it here, before the rest",
                 [&] { session.keep_detour(); }},
                {"Drop the detour", "The lesson goes on as it was (R)", [&] { session.end_detour(); }}};
    }
    if (session.on_detour()) {
        return {at_end ? Way{"Go on with the lesson", "Drops your own commands (R)",
                             [&] { session.end_detour(); }}
                       : next};
    }
    if (is_greeting(workspace.entry().command) && at_end) {
        const Lesson* lesson = lesson_to_do(session.settings);
        if (lesson == nullptr) return {};
        return {way_to_lesson(lesson == lessons().data() ? "Start the first lesson" : "Next lesson", *lesson,
                              documents, true)};
    }
    if (at_end) {
        const Lesson* lesson = lesson_on_show(session);
        if (lesson != nullptr) return ways_from_the_end(*lesson, session, documents);
        if (const std::size_t entry = start_for_late_rules(workspace); entry != 0) {
            return {{"Redo all under these rules", "So far they hold only from here on",
                     [&session, entry] { run_again_under_last_rules(session, entry); }}};
        }
        if (!std::holds_alternative<command::Nearest>(workspace.entry().command) ||
            workspace.entry().sides.size() > 1)
            return {};
        return {{"One more", "The next nearest point too (K)", [&] { ask_for_another_neighbour(session); }}};
    }
    if (awaited_command(workspace) != nullptr)
        return {{"Do it for me", "Or click the plane yourself", next.action, true}};
    return session.follows_a_lesson() ? std::vector{next} : std::vector<Way>();
}

void Session::follow_lesson() {
    const Command* awaited = awaited_command(workspace());
    if (awaited != nullptr) {
        tool_before_turn_ = tool_before_turn_.value_or(tool);
        tool = tool_that_gives(*awaited).value_or(tool);
        nearest_follows = false;
    } else {
        tool = std::exchange(tool_before_turn_, std::nullopt).value_or(tool);
    }
    const Lesson* finished = at_end() ? lesson_on_show(*this) : nullptr;
    if (finished == nullptr) return;
    std::erase(settings.lessons_done, finished->name);
    settings.lessons_done.push_back(finished->name);
}

bool Session::take_turn(std::span<const Command> commands) {
    const Command* awaited = awaited_command(workspace());
    if (awaited == nullptr || on_detour() || commands.size() != 1 || commands[0].index() != awaited->index())
        return false;
    const std::size_t entry = workspace().playhead().entry + 1;
    const bool borrowed = work().borrowed();
    Script script = workspace().script();
    script[entry - 1].command = commands[0];
    revise(script, entry);
    if (notice) return true;
    if (borrowed) work().mark_unmodified();
    held_entry_ = entry;
    begin_showing(entry);
    return true;
}

}  // namespace treeplane
