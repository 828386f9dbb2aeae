#include "core/script/completion.hpp"

#include <fmt/format.h>

#include "core/geometry/number.hpp"
#include "core/script/parser.hpp"

namespace treeplane {
namespace {

class Completer {
public:
    Completer(std::string_view typed, const Tree& tree)
        : tree_(tree),
          before_(typed.substr(0, typed.rfind(' ') + 1)),
          word_(lower_case(typed.substr(before_.size()))) {}

    std::vector<Suggestion> run() {
        Scanner in(before_, 1);
        if (in.at_end()) {
            keywords();
        } else if (const std::string keyword = in.peek_word(); in.take_word(keyword)) {
            arguments(keyword, in.at_end());
        }
        return std::move(found_);
    }

private:
    void arguments(std::string_view keyword, bool first) {
        const bool takes_structure = keyword == "tree" || keyword == "compare";
        if (first && takes_structure) {
            for (const Structure* structure : structures())
                offer(structure->traits().name, structure->traits().summary);
        }
        if (first && keyword == "compare") offer("off", "Back to one tree");
        if (first && keyword == "compare") offer("given", "A k-d tree of your own, valid or not");
        if (keyword == "set" || keyword == "compare" || (keyword == "tree" && !first)) settings();
        if (first && keyword == "course") course_names("");
        if (first && (keyword == "min" || keyword == "max")) {
            for (Axis axis = 0; axis < (tree_.dims() == 0 ? 2 : tree_.dims()); ++axis)
                offer(axis_names[axis], "");
        }
        if (!first && keyword == "random") random_options();
        if (!first && keyword == "load") load_options();
        if (!first && keyword == "nearest") offer("k=", "How many neighbours");
        for (const std::string_view name : {"delete", "remove", "search", "find", "move"}) {
            if (first && keyword == name) stored_points();
        }
    }

    void keywords() {
        for (const Usage& usage : usages()) offer(usage.keyword, usage.summary, usage.arguments);
    }

    void settings() {
        if (word_.starts_with("course=")) course_names("course=");
        for (const Option& option : options()) {
            const std::string stem = fmt::format("{}=", option.name);
            if (!word_.starts_with(stem)) {
                offer(stem, option.title);
                continue;
            }
            for (const Choice& choice : option.choices_for(tree_.dims()))
                offer(stem + std::string(choice.value), choice.meaning_in(tree_.rules()));
        }
    }

    void course_names(std::string_view stem) {
        for (const Course& course : courses()) {
            offer(fmt::format("{}{}", stem, course.name), fmt::format("{}: {}", course.title, course.school));
        }
    }

    void random_options() {
        offer("seed=", "The same seed gives the same points");
        for (const std::string_view shape : shape_names) offer(fmt::format("shape={}", shape), "");
        offer("dims=", "1 to 8");
        offer("as=build", "Build a balanced tree");
    }

    void load_options() {
        offer("as=build", "Build a balanced tree");
        offer("columns=", "The coordinates, by name or number: columns=lon,lat");
        offer("name=", "The column that names the points, or none");
        offer("decimal=point", "1,234 is over a thousand");
        offer("decimal=comma", "1,234 is a little over one");
        if (!word_.starts_with("encoding=")) {
            offer("encoding=", "The code page, if the file is not UTF-8");
            return;
        }
        for (const CodePage& page : code_pages()) offer(fmt::format("encoding={}", page.name), page.used_for);
    }

    void stored_points() {
        const PointStore& points = tree_.points();
        constexpr PointId most_scanned = 2000;
        for (PointId id = 0; id < std::min(points.next_id(), most_scanned); ++id) {
            if (!points.stored(id)) continue;
            if (!points.name(id).empty() && points.named(points.name(id)) == id) {
                offer(name_text(points.name(id)), place_text(points[id]));
            }
            if (points.name(id).empty() || word_.starts_with('('))
                offer(place_text(points[id], ","), points.name(id));
        }
    }

    void offer(std::string_view word, std::string_view hint, std::string_view follows = "") {
        if (!lower_case(word).starts_with(word_)) return;
        found_.push_back({fmt::format("{}{}{}", before_, word, word.ends_with('=') ? "" : " "),
                          fmt::format("{} {}", word, follows), std::string(hint)});
    }

    const Tree& tree_;
    std::string_view before_;
    std::string word_;
    std::vector<Suggestion> found_;
};

}  // namespace

std::vector<Suggestion> complete(std::string_view typed, const Tree& tree) {
    return Completer(typed, tree).run();
}

}  // namespace treeplane
