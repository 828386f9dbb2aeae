#include <fmt/format.h>

#include "app/cli/report.hpp"
#include "core/base/decode.hpp"
#include "core/base/progress.hpp"
#include "core/explain/narrator.hpp"
#include "core/explain/wording.hpp"

namespace treeplane {
namespace {

constexpr std::size_t points_in_a_sentence = 6;

void add_line(std::string& text, std::string_view indent, std::string_view line) {
    // Through `excerpt`, so that no name can send control characters to the terminal.
    if (!line.empty()) text += fmt::format("{}{}\n", indent, excerpt(line, line.size()));
}

void add_steps(std::string& text, const Record& record) {
    std::size_t number = 0;
    for_each_frame(
        record,
        [&](const Step& step, const Frame& frame) {
            if (std::holds_alternative<event::Concluded>(step.event)) return;
            add_line(text, fmt::format("  {:>3}. ", ++number), frame.now.what);
            add_line(text, "       ", frame.now.why);
        },
        /*picture=*/false);
    if (record.trace.steps_left_out > 0)
        add_line(text, "       ", fmt::format("({} more steps)", record.trace.steps_left_out));
}

void add_outcome(std::string& text, const Record& record) {
    const Outcome& outcome = record.outcome;
    add_line(text, outcome.status == Status::refused ? "  Refused: " : "  ", outcome.message);
    add_line(text, "  ", outcome.notation.value_or(outcome.detail));
    if (!outcome.notation && outcome.points && outcome.points->size() > points_in_a_sentence) {
        Meter meter("Listing points", outcome.points->size());
        for (const PointId point : *outcome.points) {
            add_line(text, "    ", full_label(*record.tree, point));
            meter.advance();
        }
    }
    for (const std::string& warning : outcome.warnings) add_line(text, "  Warning: ", warning);
}

}  // namespace

std::string plain_report(const Entry& entry, bool steps) {
    std::string text = command_excerpt(entry.command, 100) + "\n";
    for (const Record& side : entry.sides) {
        if (!entry.refused()) add_line(text, " ", heading_of(entry, &side == entry.sides.data() ? 0 : 1));
        if (steps) add_steps(text, side);
        add_outcome(text, side);
        if (entry.refused()) break;
    }
    return text;
}

}  // namespace treeplane
