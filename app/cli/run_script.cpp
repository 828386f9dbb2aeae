#include "app/cli/run_script.hpp"

#include <ostream>

#include "app/cli/report.hpp"
#include "core/base/progress.hpp"
#include "core/practice/answer.hpp"

namespace treeplane {
namespace {

void print_answers(const Entry& entry, std::ostream& out) {
    for (const Record& side : entry.sides) {
        if (!practice::has_answer(side) || entry.refused()) continue;
        for (const practice::Answer::List& list : practice::answer_of(side).lists) {
            const std::string items = practice::items_text(list);
            out << "  " << list.title << ": " << excerpt(items, items.size()) << '\n';
        }
    }
}

}  // namespace

bool run_script(const Script& script, RunOptions options, std::ostream& out) {
    bool all_ran = true;
    Entry entry = Entry::blank();
    OuterMeter meter("Running commands", script.size(), 16);
    for (const ScriptLine& line : script) {
        entry = perform(line.command, entry, options.steps || options.answers);
        add_guesses(entry, line.warnings);
        all_ran = all_ran && !entry.refused();
        out << (options.json ? json_report(entry, line.number, options.steps)
                             : plain_report(entry, options.steps));
        if (options.answers) print_answers(entry, out);
        for (const Record& side : entry.sides) side.tree->reclaim();
        meter.advance();
    }
    return all_ran;
}

}  // namespace treeplane
