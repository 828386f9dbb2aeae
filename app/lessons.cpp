#include "app/lessons.hpp"

#include "app/embedded.hpp"
#include "core/base/decode.hpp"
#include "core/import/cell.hpp"

namespace treeplane {
namespace {

Script script_in(std::string_view bytes) {
    return parse_script(decode_text(std::string(bytes)));
}

std::string_view text_of_lesson(const std::string& name) {
    return embedded("assets/lessons/" + name + ".tp");
}

/// The first screen names a lesson, and should not wait for all of them to be read to the end.
std::string title_in(std::string_view text) {
    const Script opening = script_in(text.substr(0, text.find('\n', text.find("\ntitle ") + 1)));
    return std::get<command::Title>(opening.front().command).text;
}

std::vector<Lesson> read_lessons() {
    std::vector<Lesson> all;
    std::string section;
    const std::string index = decode_text(std::string(embedded("assets/lessons/index.txt")));
    for (std::string_view rest = index; !rest.empty();) {
        const std::string line(take_line(rest));
        if (line.ends_with(':')) {
            section = line.substr(0, line.size() - 1);
        } else if (!line.empty() && !line.starts_with('#')) {
            const std::string name = line.substr(0, line.find(' '));
            all.push_back({name, title_in(text_of_lesson(name)), section,
                           std::string(trimmed(std::string_view(line).substr(name.size())))});
        }
    }
    return all;
}

}  // namespace

Script Lesson::script() const {
    return script_in(text_of_lesson(name));
}

std::span<const Lesson> lessons() {
    static const std::vector<Lesson> all = read_lessons();
    return all;
}

const Lesson* lesson_named(std::string_view name) {
    const std::span<const Lesson> all = lessons();
    const auto found =
        std::find_if(all.begin(), all.end(), [&](const Lesson& lesson) { return lesson.name == name; });
    return found == all.end() ? nullptr : &*found;
}

Script welcome_script() {
    return script_in(embedded("assets/welcome.tp"));
}

bool is_greeting(const Command& command) {
    static const std::string greeting = std::get<command::Say>(welcome_script().back().command).text;
    // Saved work may hold the greeting of release 1.
    const auto* remark = std::get_if<command::Say>(&command);
    return remark != nullptr &&
           (remark->text == greeting ||
            remark->text.starts_with("Click the plane to insert a point. Right-click a point"));
}

bool makes_a_lesson(const Command& command) {
    return std::holds_alternative<command::Title>(command) ||
           (std::holds_alternative<command::Say>(command) && !is_greeting(command));
}

}  // namespace treeplane
