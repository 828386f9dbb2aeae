#include "core/trial/lesson.hpp"

#include <fmt/format.h>

#include "core/script/parser.hpp"

namespace treeplane::trial {
namespace {

constexpr std::size_t most_of_a_reply_in_a_remark = 60;

NamedPoint unnamed(Place place) {
    return {place.point(), ""};
}

Command command_for(const Line& line) {
    switch (line.op) {
        case Op::insert: return command::Insert{unnamed(line.at)};
        case Op::remove: return command::Delete{unnamed(line.at)};
        case Op::search: return command::Search{unnamed(line.at)};
        case Op::min: return command::Extreme{line.axis, Side::low};
        case Op::nearest: return command::Nearest{unnamed(line.at)};
        case Op::box: return command::BoxSearch{{unnamed(line.at), unnamed(line.high)}};
        case Op::circle: return command::Circle{unnamed(line.at), static_cast<double>(line.radius)};
        case Op::show: break;
    }
    return command::Show{};
}

/// One change of the example, as the rules would have it.
struct RightStep {
    Command command;
    Tree after;
};

/// Ties are broken as the program broke them, for as long as its trees are right.
std::vector<RightStep> right_steps(const Trial& changes, const std::vector<std::optional<Preorder>>& shown,
                                   const Rules& rules) {
    Candidates trees(rules);
    for (std::size_t i = 0; i < changes.size(); ++i) {
        trees.change(changes[i]);
        if (const std::optional<Preorder>& theirs = shown[i])
            trees.keep(preorder_of(trees.closest_to(*theirs).tree));
    }
    std::vector<RightStep> steps;
    Candidate path{empty_tree(rules)};
    for (const Line& change : changes) {
        Command command = command_for(change);
        if (auto* deletion = std::get_if<command::Delete>(&command)) {
            const std::vector<Place>& wanted = trees.all()[0].taken[path.taken.size()];
            std::vector<Candidate> outcomes = every_delete(path, change.at);
            const auto chosen = std::find_if(outcomes.begin(), outcomes.end(), [&](const Candidate& one) {
                return one.taken.back() == wanted;
            });
            if (chosen != outcomes.begin())
                std::transform(wanted.begin(), wanted.end(), std::back_inserter(deletion->take), unnamed);
            path = std::move(*chosen);
        } else {
            make_change(path.tree, change);
        }
        steps.push_back({std::move(command), path.tree});
    }
    return steps;
}

/// The last line that is not indented, which in most languages names the error.
std::string gist_of(const std::string& errors) {
    const Run run{errors};
    std::string_view gist;
    for (const std::string_view line : lines_of(run)) {
        if (!line.empty() && line[0] != ' ' && line[0] != '\t') gist = line;
    }
    return gist.empty() ? "" : " Its error output has: " + printable(gist, 2 * most_of_a_reply_in_a_remark);
}

std::string reply_words(const std::string& reply) {
    return reply.empty() ? "an empty line" : "`" + printable(reply, most_of_a_reply_in_a_remark) + "`";
}

/// A sentence in the window has no type for code.
std::string with_quotation_marks(std::string_view text) {
    std::string marked;
    bool open = false;
    for (const char character : text) {
        open = open != (character == '`');
        marked += character != '`' ? std::string(1, character) : open ? "“" : "”";
    }
    return marked;
}

class LessonWriter {
public:
    LessonWriter(const Finding& finding, const Plan& plan)
        : finding_(finding),
          fault_(finding.example.fault),
          plan_(plan),
          changes_(changes_in(finding.example.trial)),
          last_(finding.example.trial[fault_.line.value_or(finding.example.trial.size() - 1)]),
          shown_(finding.trees) {
        if (!shown_.back() && finding.diagnosis && finding.diagnosis->broken_tree) {
            shown_.back() = finding.diagnosis->broken_tree;
            whose_ = "What your mistake makes";
        }
        steps_ = right_steps(changes_, shown_, plan.rules);
    }

    std::string write() {
        text_ = fmt::format("treeplane {}\n# Written by `treeplane try`. The program was sent:\n",
                            format_version);
        for (const Line& line : finding_.example.trial) text_ += fmt::format("#   {}\n", line_text(line));
        add(command::Title{"Where your program goes wrong"});
        std::size_t first = 0;
        while (first < steps_.size() && !differs_after(first)) ++first;
        if (first < steps_.size()) {
            tell_of_trees(first);
        } else if (fault_.is_of_a_reply()) {
            tell_of_reply();
        } else {
            tell_of_ending();
        }
        return text_;
    }

private:
    void add(const Command& command) { text_ += command_text(command) + "\n"; }

    void say(std::string_view text, std::string_view detail, std::optional<Place> about = {},
             bool with_query = false) {
        command::Say remark{with_quotation_marks(text), with_quotation_marks(detail)};
        if (about) remark.about = unnamed(*about);
        remark.query = with_query;
        add(remark);
    }

    bool differs_after(std::size_t change) const {
        const std::optional<Preorder>& theirs = shown_[change];
        return theirs && *theirs != preorder_of(steps_[change].after);
    }

    std::string step_words(std::size_t change) const {
        return fmt::format("`{}`", line_text(changes_[change]));
    }

    /// It holds every point and query, so that the view stays as it is.
    command::World world() const {
        Place low = changes_[0].at;
        Place high = low;
        for (const Line& line : finding_.example.trial) {
            if (!line.has_place()) continue;
            const Place top = line.op == Op::box ? line.high : line.at;
            low = {std::min(low.x, line.at.x - line.radius), std::min(low.y, line.at.y - line.radius)};
            high = {std::max(high.x, top.x + line.radius), std::max(high.y, top.y + line.radius)};
        }
        return {{unnamed({low.x - 1, low.y - 1}), unnamed({high.x + 1, high.y + 1})}};
    }

    /// Sets up the right tree after so many changes; and beside it the program's after the change `beside`.
    void set_scene(std::size_t changes, std::optional<std::size_t> beside = {}, std::string_view when = "") {
        add(command::BeginSetup{});
        if (std::exchange(begun_, true)) {
            add(command::Clear{});
        } else {
            if (const Course* course = course_with(plan_.rules)) {
                add(command::ChooseCourse{std::string(course->name)});
            } else {
                std::vector<Setting> settings = differences({}, plan_.rules);
                std::erase_if(settings, [](const Setting& one) { return !kd_tree().obeys(one.name); });
                if (!settings.empty()) add(command::Set{settings});
            }
            add(world());
        }
        for (std::size_t i = 0; i < changes; ++i) add(steps_[i].command);
        if (beside && changes > 0) put_beside(*beside, when);
        add(command::Start{});
    }

    void put_beside(std::size_t change, std::string_view when) {
        const std::optional<Preorder>& theirs = shown_[change];
        if (!theirs) return;
        add(command::Compare{
            .exhibit = std::make_shared<command::Exhibit>(command::Exhibit{
                given_for(*theirs, steps_[change].after), fmt::format("{}{}", whose_, when)})});
    }

    Fault fault_after(std::size_t change) const {
        return fault_in_tree(shown_[change].value_or(Preorder()), steps_[change].after);
    }

    void say_replies(bool with_query = false) {
        if (!fault_.reply || !fault_.right) return;
        say(fmt::format("To `{}`, your program replies {}, and not {}.", line_text(last_),
                        reply_words(*fault_.reply), reply_words(*fault_.right)),
            fault_.what, fault_.about, with_query);
    }

    /// The last remark keeps the picture before it, unless it is about a point.
    void conclude(std::string_view otherwise, std::optional<Place> about = {}) {
        if (!finding_.diagnosis) return say(headline(finding_.example), otherwise, about);
        const Model& model = finding_.diagnosis->model;
        say(fmt::format("The mistake is {}.", title_of(model)), model.advice, about);
    }

    void tell_of_trees(std::size_t first) {
        const Fault fault = fault_after(first);
        set_scene(first + 1, first);
        say(fmt::format("After {}, the two trees differ.", step_words(first)), fault.what, fault.about);
        constexpr std::size_t most_sought = 3;
        for (std::size_t i = 0; i < std::min(fault.lost.size(), most_sought); ++i)
            add(command::Search{unnamed(fault.lost[i])});

        const std::size_t last = steps_.size() - 1;
        if (first < last || !fault_.is_of_a_tree()) {
            if (first < last) set_scene(last + 1, last, " in the end");
            say_replies();
        }
        set_scene(first, first, " afterwards");
        say(fmt::format("Here is {} by the rules, step by step.", step_words(first)),
            "Follow your own code along, and see where it does otherwise.");
        add(steps_[first].command);
        conclude(fault.what, fault.about);
    }

    void tell_of_reply() {
        set_scene(steps_.size(), steps_.size() - 1, ": the same tree");
        const bool has_range = last_.has_place() && last_.op != Op::search;
        say_replies(has_range);
        if (shown_.back()) {
            add(command::BeginSetup{});
            add(command::Compare{.off = true});
            add(command::Start{});
        }
        say(fmt::format("Here is `{}` by the rules, step by step.", line_text(last_)),
            shown_.back() ? "Your tree is right, so the fault is in the query."
                          : "This is the k-d tree of the same points. Your program has not shown its own.",
            {}, has_range);
        add(command_for(last_));
        conclude(fault_.what);
    }

    void tell_of_ending() {
        const std::size_t before = steps_.size() - (last_.asks() ? 0 : 1);
        set_scene(before);
        const std::string what =
            (fault_.reply ? fmt::format("It prints {}. ", reply_words(*fault_.reply)) : "") + fault_.what;
        say(fault_.line ? headline(finding_.example)
                        : fmt::format("{} The last line that it is sent is `{}`.", headline(finding_.example),
                                      line_text(last_)),
            what + gist_of(finding_.example.run.err),
            last_.op == Op::remove ? std::optional(last_.at) : std::nullopt);
        add(last_.asks() ? command_for(last_) : steps_.back().command);
        say(fmt::format("That is `{}` by the rules.", line_text(last_)),
            fault_.right ? fmt::format("The right reply is {}.", reply_words(*fault_.right))
                         : "Follow your own code along, and see where it does otherwise.");
    }

    const Finding& finding_;
    const Fault& fault_;
    const Plan& plan_;
    Trial changes_;
    Line last_;  // The line at fault.
    std::vector<std::optional<Preorder>> shown_;
    std::string_view whose_ = "Your program";
    std::vector<RightStep> steps_;
    bool begun_ = false;
    std::string text_;
};

}  // namespace

std::string lesson_text(const Finding& finding, const Plan& plan) {
    return LessonWriter(finding, plan).write();
}

}  // namespace treeplane::trial
