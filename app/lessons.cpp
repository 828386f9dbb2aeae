#include "app/lessons.hpp"

#include "app/embedded.hpp"
#include "core/text/decode.hpp"
#include "core/text/file.hpp"

namespace treeplane {
namespace {

Script script_in(std::string_view bytes) {
    return parse_script(decode_text(std::string(bytes)));
}

std::vector<Lesson> read_lessons() {
    std::vector<Lesson> all;
    for (const EmbeddedFile& file : embedded_files()) {
        if (!file.name.starts_with("assets/lessons/")) continue;
        Script script = script_in(file.bytes);
        std::string title = std::get<command::Title>(script.front().command).text;
        all.push_back({path_text(path_from(file.name).stem()), std::move(title), std::move(script)});
    }
    return all;
}

}  // namespace

std::span<const Lesson> lessons() {
    static const std::vector<Lesson> all = read_lessons();
    return all;
}

Script welcome_script() {
    return script_in(embedded("assets/welcome.tp"));
}

}  // namespace treeplane
