// Opening and autosaving a script of 100,000 commands, against one of 10,000.
#include <random>

#include "app/platform/desktop/desktop_system.hpp"
#include "app/session/session.hpp"
#include "tests/bench/table.hpp"
#include "tests/bench/window/rows.hpp"
#include "tests/support/scratch.hpp"

namespace treeplane::bench {
namespace {

/// Of 1,000 commands, 500 insert, 100 delete, 300 ask, 99 remark, and one changes a rule.
std::string mixed_script(std::size_t commands) {
    std::mt19937 random(commands);
    const auto place = [&] { return std::pair{random() % 1'000'000, random() % 1'000'000}; };
    const auto text_of = [](auto at) { return fmt::format("({},{})", at.first, at.second); };
    std::vector<std::string> stored;
    std::string text;
    for (std::size_t i = 0; i < commands; ++i) {
        const std::string at = text_of(place());
        if (i % 1000 == 999) {
            text += i % 2000 == 999 ? "set prune=cell\n" : "set prune=line\n";
        } else if (i % 10 < 5) {
            text += "insert " + stored.emplace_back(at) + "\n";
        } else if (i % 10 == 5) {
            std::swap(stored[random() % stored.size()], stored.back());
            text += "delete " + stored.back() + "\n";
            stored.pop_back();
        } else {
            const std::array lines{"search " + at, "nearest " + at + " k=3", "circle " + at + " 2000",
                                   fmt::format("say \"Remark {}.\"", i)};
            text += lines.at(i % 10 - 6) + "\n";
        }
    }
    return text;
}

struct ScriptTimes {
    double opening;
    double autosaving;
};

ScriptTimes time_script(std::size_t commands) {
    const std::string text = mixed_script(commands);
    std::vector<double> opening;
    std::vector<double> autosaving;
    for (int round = 0; round < 5; ++round) {
        const test::Scratch folder;
        DesktopSystem system(folder.path());
        Session session;
        opening.push_back(seconds_for([&] { session.open(parse_script(text), {}); }));
        session.work().mark_modified();
        autosaving.push_back(seconds_for([&] { session.work().autosave_now(system); }));
    }
    return {median(opening), median(autosaving)};
}

}  // namespace

void long_scripts(Filter filter) {
    constexpr std::string_view opening = "Opening a script of 100,000 commands";
    constexpr std::string_view autosaving = "Autosaving a script of 100,000 commands";
    if (!filter.picks(opening) && !filter.picks(autosaving)) return;
    const ScriptTimes few = time_script(10'000);
    const ScriptTimes many = time_script(100'000);
    if (filter.picks(opening)) print_ratio(opening, many.opening, "10,000", few.opening, 15);
    if (filter.picks_detail(autosaving))
        print_ratio(autosaving, many.autosaving, "10,000", few.autosaving, 15);
}

}  // namespace treeplane::bench
