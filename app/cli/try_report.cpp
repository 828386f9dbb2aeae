#include "app/cli/try_report.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

constexpr int try_json_version = 1;
/// In the order of trial::Fault::Kind.
constexpr std::array<std::string_view, 8> fault_kind_names{
    "wrong-reply", "invalid-tree", "other-tree", "unreadable", "no-reply", "crash", "hang", "flood"};

/// Of many lines, the first and the last.
std::string errors_text(const std::string& errors) {
    constexpr std::size_t at_each_end = 10;
    const trial::Run run{errors};
    std::vector<std::string_view> lines = lines_of(run);
    while (!lines.empty() && lines.back().empty()) lines.pop_back();
    if (lines.empty()) return "";
    if (lines.size() > 2 * at_each_end + 1) {
        lines.erase(lines.begin() + at_each_end + 1, lines.end() - at_each_end);
        lines[at_each_end] = "[...]";
    }
    return fmt::format("\nIts error output:\n  | {}\n", fmt::join(lines, "\n  | "));
}

std::string replies_text(const trial::Fault& fault) {
    const auto shown = [](const std::string& reply) { return reply.empty() ? "(an empty line)" : reply; };
    std::string text;
    if (fault.reply) text += fmt::format("Your reply:  {}\n", shown(*fault.reply));
    if (fault.right)
        text += fmt::format("Right reply: {}{}\n", shown(*fault.right),
                            fault.others_right ? "   (ties allow others too)" : "");
    return text;
}

std::string finding_text(const trial::Finding& finding) {
    const trial::Failure& example = finding.example;
    std::string text =
        fmt::format("{} These lines show it, with {}{}:\n\n{}\n{}{}\n", headline(example),
                    count_text(points_in(example.trial).size(), "point"),
                    finding.smallest ? "" : " (shrinking was cut short)", input_text(example.trial),
                    replies_text(example.fault), example.fault.what);
    if (finding.diagnosis) {
        const trial::Model& model = finding.diagnosis->model;
        text += fmt::format("\nThe mistake is {}.\n{}\n", title_of(model), model.advice);
    }
    const bool follows_a_delete = finding.smallest && example.fault.is_of_a_reply() &&
                                  trial::ops_in(example.trial).has(trial::Op::remove);
    if (follows_a_delete && !finding.diagnosis && !trial::ops_in(example.trial).has(trial::Op::show)) {
        text +=
            "\nThe fault goes when a `delete` line is left out, so suspect your delete before the question. "
            "For a k-d tree, `show` among the --ops finds the step.\n";
    }
    if (example.fault.kind == trial::Fault::Kind::no_reply) {
        text +=
            "If it has not got that operation yet, leave it out of --ops. `treeplane try --starter python` "
            "(or "
            "cpp, java) prints a program that reads these lines.\n";
    }
    if (example.fault.kind == trial::Fault::Kind::hang)
        text += "If it is only slow, give it longer with --timeout.\n";
    return text + errors_text(example.run.err);
}

nlohmann::ordered_json fault_json(const trial::Finding& finding) {
    using Json = nlohmann::ordered_json;
    const trial::Failure& example = finding.example;
    const trial::Fault& fault = example.fault;
    Json json{{"kind", fault_kind_names[static_cast<std::size_t>(fault.kind)]},
              {"message", headline(example) + " " + fault.what},
              {"lines", Json::array()},
              {"points", points_in(example.trial).size()},
              {"smallest", finding.smallest}};
    for (const trial::Line& line : example.trial) json["lines"].push_back(line_text(line));
    if (fault.line) json["question"] = line_text(example.trial[*fault.line]);
    if (fault.reply) json["reply"] = *fault.reply;
    if (fault.right) json["right"] = *fault.right;
    json["lost"] = Json::array();
    for (const trial::Place place : fault.lost) json["lost"].push_back({place.x, place.y});
    if (finding.diagnosis) {
        json["mistake"] = name_of(finding.diagnosis->model.mistake);
        json["advice"] = finding.diagnosis->model.advice;
    }
    json["stderr"] = example.run.err;
    return json;
}

}  // namespace

std::string try_text(const trial::Result& result, const trial::Plan& plan, const std::string& lesson) {
    const std::string setting = fmt::format("{}, with seed {}", rules_text(plan.rules), plan.seed);
    if (result.finding) {
        return fmt::format(
            "{}\nThis was under {}.\n{}", finding_text(*result.finding), setting,
            lesson.empty() ? "" : fmt::format("To see it step by step: treeplane {}\n", lesson));
    }
    const bool spares = plan.rules.deletion == DeleteRule::max_always && plan.ops.has(trial::Op::remove);
    return fmt::format(
        "No fault was found in {} of {}, under {}.\nTried: {}.\n{}", count_text(result.trials, "trial"),
        count_text(result.questions, "question") + " in all", setting, fmt::join(plan.ops.names(), ", "),
        spares ? "A delete that could strand a point was never sent, as delete=max-always allows that.\n"
               : "");
}

std::string try_json(const trial::Result& result, const trial::Plan& plan, const std::string& lesson) {
    using Json = nlohmann::ordered_json;
    Json json{{"version", try_json_version}, {"status", result.finding ? "fault" : "passed"},
              {"seed", plan.seed},           {"rules", Json::object()},
              {"ops", plan.ops.names()},     {"trials", result.trials}};
    for (const Setting& setting : differences({}, plan.rules)) json["rules"][setting.name] = setting.value;
    if (result.finding) json["fault"] = fault_json(*result.finding);
    if (!lesson.empty()) json["lesson"] = lesson;
    return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace treeplane
