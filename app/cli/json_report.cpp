#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "app/cli/report.hpp"
#include "core/base/progress.hpp"
#include "core/explain/narrator.hpp"
#include "core/geometry/number.hpp"
#include "core/script/notation.hpp"

namespace treeplane {
namespace {

// The library writes the strings. The rest is put together as text, because a tree of JSON values for a
// million points would take many times the memory of the points.

std::string string_json(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

template <class Items, class Write>
std::string array_json(const Items& items, Write write) {
    std::string text = "[";
    for (const auto& item : items) text.append(text.size() > 1 ? "," : "").append(write(item));
    return text + "]";
}

class Object {
public:
    Object& add(std::string_view key, std::string_view json) {
        text_.append(text_.size() > 1 ? ",\"" : "\"").append(key).append("\":").append(json);
        return *this;
    }
    std::string close() { return std::move(text_) + "}"; }

private:
    std::string text_ = "{";
};

std::string coordinate_json(double value) {
    return is_word(value) ? string_json(word_text(value)) : number_text(value);
}

std::string points_json(const PointStore& store, const std::vector<PointId>& points) {
    Meter meter("Listing points", points.size());
    return array_json(points, [&](PointId point) {
        meter.advance();
        Object object;
        object.add("at", array_json(store[point], coordinate_json));
        if (!store.name(point).empty()) object.add("name", string_json(store.name(point)));
        return object.close();
    });
}

std::string steps_json(const Record& record) {
    std::vector<std::string> steps;
    for_each_frame(
        record,
        [&](const Step& /*step*/, const Frame& frame) {
            const Moment& now = frame.now;
            Object object;
            object.add("text", string_json(now.what)).add("why", string_json(now.why));
            if (now.code.current != Listing::no_line) {
                const std::string& line = now.code.lines[now.code.current];
                object.add("code", string_json(line.substr(line.find_first_not_of(' '))));
            }
            steps.push_back(object.add("calls", array_json(now.calls, string_json)).close());
        },
        /*picture=*/false);
    return array_json(steps, std::identity());
}

void add_record(Object& object, const Record& record, bool steps) {
    constexpr std::array statuses{"ok", "absent", "duplicate", "refused", "broken"};
    const Outcome& outcome = record.outcome;
    const PointStore& store = record.tree->points();
    object.add("status", string_json(statuses[static_cast<std::size_t>(outcome.status)]));
    if (!outcome.message.empty()) object.add("message", string_json(outcome.message));
    if (!outcome.warnings.empty()) object.add("warnings", array_json(outcome.warnings, string_json));
    object.add("size", std::to_string(record.tree->size()))
        .add("height", std::to_string(record.tree->height()));
    if (outcome.points) object.add("points", points_json(store, *outcome.points));
    if (outcome.count) object.add("count", std::to_string(*outcome.count));
    if (outcome.cost)
        object.add("visited", points_json(store, outcome.cost->visited))
            .add("nodes", std::to_string(outcome.cost->nodes));
    if (outcome.cost && outcome.cost->selected)
        object.add("selected", string_json(selection_notation(*record.tree, *outcome.cost->selected)));
    if (outcome.moved) object.add("moved", points_json(store, *outcome.moved));
    if (outcome.notation) object.add("tree", string_json(*outcome.notation));
    if (steps) object.add("steps", steps_json(record));
}

}  // namespace

std::string json_report(const Entry& entry, std::size_t line, bool steps) {
    Object object;
    object.add("line", std::to_string(line)).add("command", string_json(keyword(entry.command)));
    add_record(object, entry.sides.front(), steps);
    if (entry.sides.size() > 1) {
        Object second;
        add_record(second, entry.sides.back(), steps);
        object.add("compared", second.close());
    }
    return object.close() + "\n";
}

}  // namespace treeplane
