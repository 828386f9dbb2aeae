#include "core/script/forms.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "core/script/arguments.hpp"
#include "core/script/load.hpp"
#include "core/script/notation.hpp"
#include "core/script/remark.hpp"

namespace treeplane {
namespace {

using namespace command;
using Commands = std::vector<Command>;

template <class OnePoint>
Commands one_for_each_point(Scanner& in) {
    Commands commands;
    do {
        commands.emplace_back(OnePoint{read_point(in)});
        in.take(',');
    } while (!in.at_end());
    return commands;
}

bool at_pick(const Scanner& in) {
    return in.at_setting() && Scanner(in).take_word("pick");
}

Picks read_picks(Scanner& in) {
    Picks picks;
    while (at_pick(in)) {
        in.take_word("pick");
        in.expect('=', "=");
        const std::size_t position = in.position();
        const std::int64_t pick = read_whole_number(in, "which of the tied choices to take, from 1");
        if (pick < 1 || pick > 1'000'000) in.fail(position, "no tie has such a choice; expected 1, 2, …");
        picks.push_back(static_cast<std::size_t>(pick));
    }
    return picks;
}

Commands insertions(Scanner& in) {
    Commands commands;
    do {
        commands.emplace_back(Insert{read_point(in), read_picks(in)});
        in.take(',');
    } while (!in.at_end());
    return commands;
}

Commands deletions(Scanner& in) {
    Commands commands;
    do {
        Delete deletion{read_point(in)};
        while (in.at_setting() && !at_pick(in)) {
            if (!in.take_word("take")) in.fail_expecting("take=P, another point, or the end of the line");
            in.expect('=', "=");
            deletion.take.push_back(read_point(in));
        }
        deletion.picks = read_picks(in);
        commands.emplace_back(std::move(deletion));
        in.take(',');
    } while (!in.at_end());
    return commands;
}

Commands tree(Scanner& in) {
    ChooseTree choice{read_structure(in), {}, false};
    while (!in.at_end()) {
        if (read_as_build(in)) {
            choice.as_build = true;
        } else {
            choice.settings.push_back(read_setting(in));
        }
    }
    return {choice};
}

Commands compare(Scanner& in) {
    if (in.take_word("off")) return {Compare{nullptr, {}, true}};
    if (in.take_word("given")) {
        auto exhibit = std::make_shared<Exhibit>(Exhibit{read_notation(in), ""});
        if (in.take_word("as")) exhibit->heading = in.quoted_text();
        return {Compare{.exhibit = std::move(exhibit)}};
    }
    Compare other{in.at_setting() ? nullptr : read_structure(in), {}, false};
    while (!in.at_end()) other.settings.push_back(read_setting(in));
    return {other};
}

Commands set(Scanner& in) {
    Set change{{read_setting(in)}};
    while (!in.at_end()) change.settings.push_back(read_setting(in));
    return {change};
}

Commands course(Scanner& in) {
    return {ChooseCourse{read_course(in)}};
}

Commands world(Scanner& in) {
    return {in.take_word("auto") ? World{} : World{read_two_points(in)}};
}

Commands move(Scanner& in) {
    std::vector<NamedPoint> ends = read_two_points(in);
    return {Move{std::move(ends[0]), std::move(ends[1])}};
}

Commands given(Scanner& in) {
    return {read_notation(in)};
}

template <Side Which>
Commands extreme(Scanner& in) {
    return {Extreme{read_choice(in, axis_names, "an axis"), Which, read_picks(in)}};
}

Commands circle(Scanner& in) {
    Circle query;
    if (in.at_name()) query.centre.name = in.name();
    if (in.at_number()) {
        query.centre.at = in.bare_place(&query.radius);
        if (query.centre.at.dims() == 0 && query.centre.name.empty())
            in.fail_expecting("a centre and a radius");
        return {query};
    }
    if (query.centre.name.empty() || in.at('(')) query.centre.at = in.place();
    in.take(',');
    if (in.take_word("r")) in.expect('=', "=");
    query.radius = in.number("a radius");
    return {query};
}

/// `[2,4] x [0,*]`, as two corners.
std::vector<NamedPoint> read_intervals(Scanner& in) {
    std::vector<double> low;
    std::vector<double> high;
    do {
        if (low.size() == max_dims) in.fail(in.position(), "too many intervals; expected at most 8");
        in.expect('[', "an interval such as [2,4]");
        low.push_back(in.coordinate());
        in.expect(',', "a comma, as in [2,4]");
        high.push_back(in.coordinate());
        in.expect(']', "]");
    } while (in.take_word("x") || in.take_word("×"));
    return {{Point(low), ""}, {Point(high), ""}};
}

template <class OfABox>
Commands box(Scanner& in) {
    return {OfABox{in.at('[') ? read_intervals(in) : read_two_points(in)}};
}

Commands nearest(Scanner& in) {
    Nearest query{read_point(in)};
    if (!in.at_end() && !at_pick(in)) {
        if (!in.take_word("k")) in.fail_expecting("k=N, or the end of the line");
        in.expect('=', "=, as in k=3");
        query.k = read_whole_number(in, "a whole number for k");
    }
    query.picks = read_picks(in);
    return {query};
}

Commands build(Scanner& in) {
    Build all;
    for (; !in.at_end(); in.take(',')) all.points.push_back(read_point(in));
    return {std::move(all)};
}

std::uint64_t read_seed(Scanner& in) {
    const std::string digits = in.peek_word();
    std::uint64_t seed = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), seed);
    if (error != std::errc() || end != digits.data() + digits.size())
        in.fail_expecting("a seed: a whole number, 0 or more");
    in.take_word(digits);
    return seed;
}

Commands random(Scanner& in) {
    constexpr std::array<std::string_view, 4> names{"seed", "shape", "dims", "as"};
    constexpr std::array<std::string_view, max_dims> dims{"1", "2", "3", "4", "5", "6", "7", "8"};
    Random draw{read_whole_number(in, "how many points, as a whole number")};
    while (!in.at_end()) {
        if (read_as_build(in)) {
            draw.as_build = true;
            continue;
        }
        const std::string_view name = names[read_choice(in, names, "an option")];
        in.expect('=', "=");
        if (name == "seed") draw.seed = read_seed(in);
        if (name == "shape") draw.shape = static_cast<Shape>(read_choice(in, shape_names, "a shape"));
        if (name == "dims") draw.dims = read_choice(in, dims, "the number of dimensions") + 1;
    }
    return {draw};
}

Commands load(Scanner& in) {
    return {read_load(in)};
}

template <class Bare>
Commands bare(Scanner& /*in*/) {
    return {Bare{}};
}

Commands title(Scanner& in) {
    return {Title{in.quoted_text()}};
}

Commands say(Scanner& in) {
    return {read_remark(in)};
}

struct Form {
    Usage usage;
    Commands (*read)(Scanner&);
    std::string_view alias = {};
};

constexpr std::array forms{
    Form{{"insert", "P …", "Insert each point", "insert (4,7)"}, insertions},
    Form{{"delete", "P [take=Q …]", "Delete a point; take= picks among tied replacements", "delete (4,7)"},
         deletions,
         "remove"},
    Form{{"search", "P", "Look for a point", "search (4,7)"}, one_for_each_point<Search>, "find"},
    Form{{"move", "P to Q", "Move a point, keeping its turn in the insertion order", "move (4,7) to (5,2)"},
         move},
    Form{{"min", "AXIS", "Find the point with the least coordinate", "min x"}, extreme<Side::low>},
    Form{{"max", "AXIS", "Find the point with the greatest coordinate", "max y"}, extreme<Side::high>},
    Form{{"circle", "P R", "Find all points within R of P", "circle (5,5) 3"}, circle},
    Form{{"box", "P P", "Find all points in the box with these corners; * is no bound", "box (2,2) (8,8)"},
         box<BoxSearch>},
    Form{{"count", "P P", "Count the points in a box, by the sizes of subtrees", "count (2,2) (8,*)"},
         box<Count>},
    Form{{"nearest", "P [k=N]", "Find the N nearest points", "nearest (5,5) k=3"}, nearest},
    Form{{"build", "[P …]", "Build a balanced tree of all points", "build (2,3) (5,4) (9,6)"}, build},
    Form{{"given", "A(4,5)[B(2,1) -]", "Start from a tree as homework gives it", "given A(4,5)[B(2,1) -]"},
         given},
    Form{{"random", "N [seed=S] [shape=…] [dims=D] [as=build]", "Add N random points", "random 20 seed=3"},
         random},
    Form{{"load", "FILE [as=build] [columns=A,B] [name=COLUMN] [encoding=…]", "Add the points of a file",
          "load points.csv"},
         load},
    Form{{"tree", "STRUCTURE [option=value …]", "Choose the structure; the points stay", "tree quad"}, tree},
    Form{{"compare", "[STRUCTURE] [option=value …] | given … | off", "Show a second tree on the same points",
          "compare quad"},
         compare},
    Form{{"set", "option=value …", "Change rules", "set ties=left"}, set},
    Form{{"course", "NAME", "Take all the rules of a course", "course cmsc420"}, course},
    Form{{"world", "P P | auto", "Set the corners of the world", "world (0,0) (16,16)"}, world},
    Form{{"clear", "", "Drop all points", "clear"}, bare<Clear>},
    Form{{"show", "", "Write the tree as text", "show"}, bare<Show>},
    Form{{"check", "", "Test that every point can be found", "check"}, bare<Check>},
    Form{{"title", "\"…\"", "Give a lesson its title", "title \"My lesson\""}, title},
    Form{{"say", "\"…\" [\"why\"] [at P] [steps=…] [expect …]", "Show a remark as a step",
          "say \"Watch the root.\""},
         say},
    Form{{"setup", "", "Run what follows without showing it", "setup"}, bare<BeginSetup>},
    Form{{"start", "", "End a setup", "start"}, bare<Start>},
    Form{{"splice", "P", "Delete wrongly, by moving a lone child up", "splice (4,7)"},
         one_for_each_point<Splice>},
};

void read_version(Scanner& in) {
    const std::size_t position = in.position();
    const std::int64_t version = read_whole_number(in, "the format version, as in `treeplane 1`");
    if (version < 1)
        in.fail(position, fmt::format("there is no format version {}; expected {}", version, format_version));
    if (version > format_version) {
        in.fail(position,
                fmt::format("this file has format version {}, from a newer Treeplane; expected version {}. "
                            "Upgrade Treeplane to open it",
                            version, format_version));
    }
}

Commands read_commands(Scanner& in) {
    if (in.take_word("treeplane")) {
        read_version(in);
        return {};
    }
    std::vector<std::string_view> keywords;
    for (const Form& form : forms) {
        if (in.take_word(form.usage.keyword) || (!form.alias.empty() && in.take_word(form.alias)))
            return form.read(in);
        keywords.push_back(form.usage.keyword);
    }
    if (const std::string word = in.peek_word(); word == "undo" || word == "redo" || word == "help")
        in.fail(in.position(),
                fmt::format("`{}` works in the window's command bar; expected a command of a script", word));
    fail_among(in, keywords, "a command");
}

}  // namespace

std::vector<Command> read_usual_spelling(Scanner& in) {
    if (in.at_end()) return {};
    Commands commands = read_commands(in);
    if (!in.at_end()) in.fail_expecting("the end of the line");
    return commands;
}

std::vector<std::string_view> all_keywords() {
    std::vector<std::string_view> words{"treeplane"};
    for (const Form& form : forms) {
        words.push_back(form.usage.keyword);
        if (!form.alias.empty()) words.push_back(form.alias);
    }
    return words;
}

bool is_keyword(std::string_view word) {
    const std::vector<std::string_view> words = all_keywords();
    return std::find(words.begin(), words.end(), word) != words.end();
}

const Usage* usage_of(std::string_view line) {
    const std::string word = Scanner(first_characters(line, 100), 1).peek_word();
    for (const Form& form : forms) {
        if (form.usage.keyword == word) return &form.usage;
    }
    return nullptr;
}

std::vector<Usage> usages() {
    std::vector<Usage> all;
    all.reserve(forms.size());
    for (const Form& form : forms) all.push_back(form.usage);
    return all;
}

}  // namespace treeplane
