#include "core/script/remark.hpp"

#include <fmt/format.h>

#include "core/script/arguments.hpp"

namespace treeplane {
namespace {

/// In the order of Detail.
constexpr std::array<std::string_view, 4> detail_names{"all", "brief", "key", "result"};
/// In the order of command::Claim::About.
constexpr std::array<std::string_view, 14> claim_names{
    "size",  "height", "nodes",  "empty",  "examined", "entered",  "found",
    "moved", "root",   "answer", "region", "code",     "selected", "comparisons"};

bool is_in_words(command::Claim::About about) {
    return about >= command::Claim::About::root && about <= command::Claim::About::code;
}

void read_claims(Scanner& in, std::vector<command::Claim>& claims) {
    bool of_second = false;
    do {
        of_second = in.take_word("second") || of_second;
        const auto about =
            static_cast<command::Claim::About>(read_choice(in, claim_names, "something to expect"));
        in.expect('=', "=, as in height=3");
        claims.push_back(
            {about,
             is_in_words(about) ? in.quoted_text() : std::to_string(read_whole_number(in, "a whole number")),
             of_second});
    } while (!in.at_end());
}

}  // namespace

command::Say read_remark(Scanner& in) {
    constexpr std::array<std::string_view, 6> words{"at", "steps", "click", "square", "query", "expect"};
    command::Say remark{in.quoted_text()};
    if (in.at_quote()) remark.detail = in.quoted_text();
    while (!in.at_end()) {
        const std::string_view word =
            words[read_choice(in, words, "the end of the line, or an option of a remark")];
        if (word == "at") remark.about = read_point(in);
        if (word == "click") remark.click = true;
        if (word == "square") remark.square = true;
        if (word == "query") remark.query = true;
        if (word == "expect") read_claims(in, remark.claims);
        if (word != "steps") continue;
        in.expect('=', "=, as in steps=key");
        remark.steps = static_cast<Detail>(read_choice(in, detail_names, "which steps to show"));
    }
    return remark;
}

std::string claim_text(const command::Claim& claim) {
    return fmt::format("{}={}", claim_names[static_cast<std::size_t>(claim.about)],
                       is_in_words(claim.about) ? treeplane::quoted(claim.value) : claim.value);
}

std::string remark_options_text(const command::Say& remark) {
    std::string text;
    if (remark.steps != Detail::every_step)
        text += fmt::format(" steps={}", detail_names[static_cast<std::size_t>(remark.steps)]);
    if (remark.click) text += " click";
    if (remark.square) text += " square";
    if (remark.query) text += " query";
    if (!remark.claims.empty()) text += " expect";
    bool of_second = false;
    for (const command::Claim& claim : remark.claims) {
        if (std::exchange(of_second, claim.of_second) != claim.of_second) text += " second";
        text += " " + claim_text(claim);
    }
    return text;
}

}  // namespace treeplane
