#include "core/script/arguments.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

std::string read_value(Scanner& in, const Option& option) {
    if (option.range.empty()) {
        if (option.name == "origin" && in.take_word("center")) return "centre";
        std::vector<std::string_view> values;
        values.reserve(option.choices.size());
        for (const Choice& choice : option.choices) values.push_back(choice.value);
        return std::string(values[read_choice(in, values, fmt::format("a value for {}", option.name))]);
    }
    Rules trial;
    if (!option.set(option, trial, in.peek_word())) in.fail_expecting(option.range);
    return in.word(option.range);
}

}  // namespace

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replace = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({replace, row[j] + 1, row[j - 1] + 1}));
        }
    }
    return row.back();
}

void fail_among(const Scanner& in, std::span<const std::string_view> choices, std::string_view what) {
    const std::string word = in.peek_word().substr(0, 30);
    const auto closest =
        std::min_element(choices.begin(), choices.end(), [&](std::string_view a, std::string_view b) {
            return edit_distance(word, a) < edit_distance(word, b);
        });
    if (choices.size() > 8 && word.size() > 2 && edit_distance(word, *closest) <= 2) {
        in.fail_expecting(fmt::format("{}, perhaps `{}`", what, *closest));
    }
    std::string list;
    for (const std::string_view& choice : choices) {
        if (!list.empty()) list += &choice == &choices.back() ? " or " : ", ";
        list += choice;
    }
    in.fail_expecting(fmt::format("{}: {}", what, list));
}

std::size_t read_choice(Scanner& in, std::span<const std::string_view> choices, std::string_view what) {
    for (std::size_t i = 0; i < choices.size(); ++i) {
        if (in.take_word(choices[i])) return i;
    }
    fail_among(in, choices, what);
}

NamedPoint read_point(Scanner& in) {
    NamedPoint point;
    if (in.at_name()) point.name = in.name();
    if (in.at_number()) {
        point.at = in.bare_place();
        if (in.at('(')) in.fail_expecting("the end of the point; a name that is a number needs quotes");
    } else if (point.name.empty() || in.at('(')) {
        point.at = in.place();
    }
    return point;
}

std::vector<NamedPoint> read_two_points(Scanner& in) {
    NamedPoint first = read_point(in);
    if (in.at_end() && !first.name.empty() && first.at.dims() > 0) return {{{}, first.name}, {first.at, ""}};
    if (!in.take_word("to")) in.take(',');
    if (in.at_end()) in.fail_expecting("a second point, as in (0,0) (10,10)");
    return {std::move(first), read_point(in)};
}

std::int64_t read_whole_number(Scanner& in, std::string_view expected) {
    const double value = read_number(in.peek_word()).value_or(0.5);
    if (!std::isfinite(value) || value != std::floor(value)) in.fail_expecting(expected);
    // Anything this large is past every limit, and will be told so.
    return static_cast<std::int64_t>(std::clamp(in.number(expected), -1e18, 1e18));
}

const Structure* read_structure(Scanner& in) {
    // As the menu has them too: `R-tree`, `quadtree`, `k-d tree`.
    const std::string word = in.peek_word();
    std::string plain = word;
    std::erase(plain, '-');
    const std::string stem = plain.ends_with("tree") ? plain.substr(0, plain.size() - 4) : plain;
    for (const std::string& name : {word, plain, stem}) {
        if (structure_named(name) == nullptr) continue;
        in.take_word(word);
        in.take_word("tree");
        return structure_named(name);
    }
    std::vector<std::string_view> names;
    for (const Structure* structure : structures()) names.push_back(structure->traits().name);
    fail_among(in, names, "a structure");
}

std::string read_course(Scanner& in) {
    std::vector<std::string_view> names;
    for (const Course& course : courses()) names.push_back(course.name);
    return std::string(names[read_choice(in, names, "a course")]);
}

Setting read_setting(Scanner& in) {
    std::vector<std::string_view> names;
    for (const Option& option : options()) names.push_back(option.name);
    names.emplace_back("course");
    const std::string name(names[read_choice(in, names, "an option")]);
    in.expect('=', fmt::format("= and a value for {}", name));
    const Option* option = option_named(name);
    return {name, option != nullptr ? read_value(in, *option) : read_course(in)};
}

bool read_as_build(Scanner& in) {
    if (!in.take_word("as")) return false;
    in.expect('=', "=, as in as=build");
    if (!in.take_word("build")) in.fail_expecting("build");
    return true;
}

}  // namespace treeplane
