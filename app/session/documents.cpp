#include "app/session/documents.hpp"

#include <fmt/format.h>

#include "app/session/mixes.hpp"
#include "core/base/file.hpp"
#include "core/base/path.hpp"
#include "core/script/point_files.hpp"

namespace treeplane {
namespace {

namespace fs = std::filesystem;

const std::vector<std::string> point_endings{".csv",  ".tsv",   ".txt",     ".xlsx", ".md", ".tsp",
                                             ".json", ".jsonl", ".geojson", ".wkt",  ".dat"};

std::string name_of(const fs::path& file) {
    return excerpt(path_text(file.filename()), 80);
}

}  // namespace

void Documents::reporting(const std::string& name, const std::function<void()>& action) {
    const auto tell = [&](std::string text) { session_.notice = Notice::refusal(std::move(text)); };
    try {
        action();
    } catch (const SyntaxError& error) {
        tell(fmt::format("{}, line {}, column {}: {}.", name, error.line, error.column, error.what()));
    } catch (const UnreadableFile& error) {
        tell(fmt::format("{}: {}.", name, error.what()));
    } catch (const ImportError& error) {
        tell(fmt::format("{}: {}.", name, error.what()));
    } catch (const UnwritableFile& error) {
        session_.notice = {error.what(),
                           "Any older file of that name is as it was, and your work is still here.",
                           {{"Save as…", [this] { save_as(); }}}};
    }
}

void Documents::unless_unsaved(const std::function<void()>& then) {
    asked_to_quit_ = false;
    // A detour is one piece of work, and the lesson that it left is another.
    std::function<void()> next = then;
    if (session_.on_detour()) {
        next = [this, then] {
            session_.end_detour();
            unless_unsaved(then);
        };
    }
    if (session_.work().modified()) {
        question = question::Unsaved{next};
    } else {
        next();
    }
}

fs::path Documents::folder() const {
    std::error_code ignored;
    if (!session_.work().path.empty()) return session_.work().path.parent_path();
    const std::vector<std::string>& recent = session_.settings.recent;
    if (!recent.empty() && fs::is_directory(path_from(recent[0]).parent_path(), ignored))
        return path_from(recent[0]).parent_path();
    return fs::current_path(ignored);
}

void Documents::remember(const fs::path& file) {
    const std::string name = path_text(whole_path(file));
    std::vector<std::string>& recent = session_.settings.recent;
    std::erase(recent, name);
    recent.insert(recent.begin(), name);
    recent.resize(std::min(recent.size(), Settings::most_recent));
}

void Documents::start_new() {
    // A student's course does not change from one exercise to the next.
    Script opening;
    const Rules& rules = session_.own_work().workspace.entries().back().tree().rules();
    const Course* course = course_with(rules);
    if (course == nullptr && mix_with(rules, session_.settings) != nullptr)
        opening.push_back({1, command::Set{differences({}, rules)}});
    if (course != nullptr && !course->settings.empty())
        opening.push_back({1, command::ChooseCourse{std::string(course->name)}});
    unless_unsaved([this, opening] {
        if (session_.open(opening, {})) session_.choose_tool(Tool::insert);
    });
}

void Documents::choose_and_open() {
    std::vector<std::string> endings = point_endings;
    endings.emplace_back(".tp");
    endings.emplace_back(practice::hand_in_ending);
    endings.emplace_back(practice::exercise_set_ending);
    question = question::File{"Open a script or a point file", false, folder(), endings,
                              [this](const fs::path& file) { open(file); }};
}

void Documents::choose_and_import() {
    question = question::File{"Import points", false, folder(), point_endings,
                              [this](const fs::path& file) { open(file, false); }};
}

void Documents::save(const std::function<void()>& then) {
    if (!then && session_.can_keep_detour()) {
        const auto keep_and_save = [this] {
            session_.keep_detour();
            if (!session_.on_detour()) save();
        };
        session_.notice =
            Notice::news("Should this detour be part of your lesson?",
                         "Nothing is saved yet. Saved apart, it has only the lesson so far.",
                         {{"Keep it, and save", keep_and_save}, {"Save it apart…", [this] { save_as(); }}});
        return;
    }
    const fs::path file = session_.work().path;
    if (file.empty()) {
        save_as(then);
        return;
    }
    reporting(name_of(file), [&] {
        const bool saved = session_.patiently("Saving " + name_of(file), [&] {
            session_.work().save_as(file);
            if (!session_.in_browser()) session_.work().discard_autosave();
        });
        if (!saved) return;
        session_.notice = Notice::news("Saved " + name_of(file) + ".", path_text(file.parent_path()));
        if (then) then();
    });
}

void Documents::save_as(const std::function<void()>& then) {
    const fs::path& present = session_.work().path;
    question = question::File{session_.on_detour() ? "Save this detour (the rest of the lesson is not in it)"
                              : session_.work().opened_aside
                                  ? "Save this lesson or exercise (your own work is not in it)"
                                  : "Save as",
                              true,
                              present.empty() ? folder() / "untitled.tp" : present,
                              {".tp"},
                              [this, then](const fs::path& file) {
                                  const fs::path before = std::exchange(session_.work().path, file);
                                  bool saved = false;
                                  save([&] { saved = true; });
                                  if (!saved) session_.work().path = before;
                                  if (saved) remember(file);
                                  if (saved && then) then();
                              }};
}

void Documents::open_lesson(const Lesson& lesson) {
    leaving_lesson([this, &lesson] { session_.open_lesson(lesson.script()); });
}

void Documents::leaving_lesson(const std::function<void()>& then) {
    // The user's own work is shelved, not replaced; only a changed lesson could be lost.
    if (session_.in_lesson() || session_.on_detour()) {
        unless_unsaved(then);
    } else {
        then();
    }
}

void Documents::leave_lesson() {
    unless_unsaved([this] { session_.leave_lesson(); });
}

void Documents::quit() {
    if (asked_to_quit_ && std::holds_alternative<question::Unsaved>(question)) {
        quitting_ = true;
        return;
    }
    unless_unsaved([this] {
        if (session_.in_lesson()) {
            session_.leave_lesson();
            quit();
            return;
        }
        session_.work().mark_unmodified();
        session_.patiently("Closing", [this] { session_.work().discard_autosave(); });
        quitting_ = true;
    });
    asked_to_quit_ = true;
}

void Documents::offer_recovery() {
    const std::vector<Leftover> left = session_.system->leftovers();
    if (left.empty()) return;
    const auto discard = [this, work = left[0]] {
        if (session_.system->discard(work)) offer_recovery();
    };
    session_.notice =
        Notice::news("Treeplane closed with work that was not saved. Do you want it back?",
                     "It stays under File > Recover unsaved work until you decide.",
                     {{"Recover", [this, work = left[0]] { recover(work); }}, {"Discard", discard}});
}

void Documents::recover(const Leftover& work) {
    reporting(work.name, [&] {
        const auto script = std::make_shared<Script>();
        if (!session_.patiently("Recovering", [&] { *script = parse_script(session_.system->read(work)); }))
            return;
        unless_unsaved([this, script, work] {
            if (!session_.open(*script, {})) return;
            session_.seek(session_.workspace().end());
            session_.work().mark_modified();
            // The old copy goes only once there is a new one.
            session_.patiently("Recovering", [&] {
                if (session_.work().autosave_now(*session_.system)) session_.system->discard(work);
            });
        });
    });
}

}  // namespace treeplane
