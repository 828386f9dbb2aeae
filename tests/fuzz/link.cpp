#include "tests/fuzz/link.hpp"

#include <sstream>

#include "app/session/documents.hpp"
#include "app/session/link.hpp"
#include "core/base/decode.hpp"

namespace treeplane::test {
namespace {

/// Many points would only slow the fuzzer down.
bool is_slow(const std::string& text) try {
    const Script script = parse_script(decode_text(text));
    return std::any_of(script.begin(), script.end(), [](const ScriptLine& line) {
        const auto* random = std::get_if<command::Random>(&line.command);
        return random != nullptr && random->count > 24;
    });
} catch (const std::runtime_error&) {
    return false;
}

void require(bool holds, const char* what) {
    if (!holds) throw std::logic_error(what);
}

}  // namespace

Fed feed_link(std::string_view bytes) {
    WorkLink link;
    std::istringstream(std::string(take_line(bytes))) >> link.command >> link.step >> link.lesson;
    link.script = bytes;
    if (is_slow(link.script)) return Fed::other_format;

    Session session;
    session.run(command::Insert{{{1, 2}, "Own"}});
    const std::string own = session.workspace().document();
    Documents documents(session);
    documents.follow(link);
    // Exercises with different points for each student ask for a name first.
    if (const auto* asked = std::get_if<question::Words>(&documents.question))
        question::Words(*asked).then("Ada", "");
    require(session.own_work().workspace.document() == own, "the link has changed the user's own work");
    if (!session.in_lesson()) {
        require(session.notice.has_value(), "the link was refused without a word");
        return Fed::refused;
    }
    session.workspace().frame();

    if (session.practice.in_exercise()) return Fed::taken;  // A link to that holds no commands and no step.

    Session other;
    Documents(other).follow(link_to_work(session).value_or(WorkLink{}));
    require(other.workspace().document() == session.workspace().document(), "a link to it opens other work");
    require(other.workspace().playhead() == session.workspace().playhead(),
            "a link to it opens another step");
    return Fed::taken;
}

}  // namespace treeplane::test
