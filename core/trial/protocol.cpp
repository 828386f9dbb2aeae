#include "core/trial/protocol.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"

namespace treeplane::trial {
namespace {

constexpr std::string_view blanks = " \t\r";
/// Far more than a trial stores, and well within the limit on a tree's depth.
constexpr std::size_t most_points_in_a_reply = 2000;
constexpr double greatest_coordinate_read = 1e15;

std::vector<std::string_view> words_in(std::string_view line) {
    std::vector<std::string_view> words;
    for (std::size_t at = line.find_first_not_of(blanks); at != std::string_view::npos;) {
        if (words.size() > 3 * most_points_in_a_reply)
            throw UnreadableReply("It has far more points than were inserted.");
        const std::size_t end = line.find_first_of(blanks, at);
        words.push_back(line.substr(at, end - at));
        at = line.find_first_not_of(blanks, end);
    }
    return words;
}

Whole whole_number(std::string_view word) {
    const double value = read_number(word).value_or(0.5);
    if (value != std::floor(value))
        throw UnreadableReply(fmt::format("`{}` is not a whole number.", printable(word, 30)));
    if (std::abs(value) > greatest_coordinate_read)
        throw UnreadableReply(fmt::format("`{}` is far beyond every point.", printable(word, 30)));
    return static_cast<Whole>(value);
}

/// Numbers in pairs; in a tree, also `-`.
Preorder items_in(const std::vector<std::string_view>& words, bool of_a_tree) {
    Preorder items;
    items.reserve(words.size());
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (of_a_tree && words[i] == "-") {
            items.emplace_back();
            continue;
        }
        const Whole x = whole_number(words[i]);
        if (++i == words.size()) throw UnreadableReply("Its last point has an x, but no y.");
        items.emplace_back(Place{x, whole_number(words[i])});
    }
    return items;
}

void require_one_tree(const Preorder& items) {
    std::size_t open = 1;
    for (const std::optional<Place>& item : items) {
        if (open == 0) throw UnreadableReply("It goes on after the tree has ended.");
        open = item ? open + 1 : open - 1;
    }
    if (open > 0)
        throw UnreadableReply(
            "The tree ends too soon: every node has two children, with - for an empty one.");
}

}  // namespace

Whole measure(Metric metric, Place from, Place to) {
    const Whole across = std::abs(from.x - to.x);
    const Whole up = std::abs(from.y - to.y);
    if (metric == Metric::euclidean) return across * across + up * up;
    return metric == Metric::manhattan ? across + up : std::max(across, up);
}

Ops Ops::all() {
    Ops ops;
    ops.bits_ = (1U << op_names.size()) - 1;
    return ops;
}

std::vector<std::string_view> Ops::names() const {
    std::vector<std::string_view> names;
    for (std::size_t i = 0; i < op_names.size(); ++i) {
        if (has(static_cast<Op>(i))) names.push_back(op_names[i]);
    }
    return names;
}

Ops ops_in(const Trial& trial) {
    Ops ops;
    for (const Line& line : trial) ops.add(line.op);
    return ops;
}

Trial changes_in(const Trial& trial) {
    Trial changes = trial;
    std::erase_if(changes, [](const Line& line) { return line.asks(); });
    return changes;
}

std::vector<Place> points_in(const Trial& trial) {
    std::vector<Place> points;
    for (const Line& line : trial) {
        if (line.op == Op::insert && std::find(points.begin(), points.end(), line.at) == points.end())
            points.push_back(line.at);
    }
    return points;
}

std::string line_text(const Line& line) {
    const std::string_view name = op_names[static_cast<std::size_t>(line.op)];
    switch (line.op) {
        case Op::show: return std::string(name);
        case Op::min: return fmt::format("{} {}", name, axis_names[line.axis]);
        case Op::box: return fmt::format("{} {}", name, points_text({line.at, line.high}));
        case Op::circle: return fmt::format("{} {} {} {}", name, line.at.x, line.at.y, line.radius);
        default: return fmt::format("{} {} {}", name, line.at.x, line.at.y);
    }
}

std::string input_text(const Trial& trial) {
    std::string text;
    for (const Line& line : trial) text.append(line_text(line)).push_back('\n');
    return text;
}

std::string points_text(const std::vector<Place>& points) {
    return preorder_text(Preorder(points.begin(), points.end()));
}

std::string preorder_text(const Preorder& tree) {
    std::string text;
    for (const std::optional<Place>& item : tree)
        text.append(text.empty() ? "" : " ").append(item ? fmt::format("{} {}", item->x, item->y) : "-");
    return text;
}

std::string place_words(Place place) {
    return place_text(place.point());
}

std::vector<std::string_view> lines_of(const Run& run) {
    std::string_view rest = run.out;
    if (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
    std::vector<std::string_view> lines;
    const auto add = [&](std::string_view line) {
        lines.push_back(line.substr(0, line.find_last_not_of(blanks) + 1));
    };
    for (std::size_t end = rest.find('\n'); end != std::string_view::npos; end = rest.find('\n')) {
        add(rest.substr(0, end));
        rest.remove_prefix(end + 1);
    }
    if (run.ending == Ending::finished) add(rest);
    return lines;
}

Reply read_reply(Op question, std::string_view line) {
    const std::vector<std::string_view> words = words_in(line);
    Reply reply;
    if (question == Op::search) {
        const std::string word = words.size() == 1 ? lower_case(words[0]) : "";
        if (word != "yes" && word != "no") throw UnreadableReply("It must be yes or no.");
        reply.yes = word == "yes";
    } else if (question == Op::show) {
        reply.tree = items_in(words, true);
        require_one_tree(reply.tree);
    } else {
        for (const std::optional<Place>& item : items_in(words, false)) {
            if (item) reply.points.push_back(*item);
        }
        if ((question == Op::min || question == Op::nearest) && reply.points.size() != 1)
            throw UnreadableReply("It must be one point, as X Y.");
        std::sort(reply.points.begin(), reply.points.end());
    }
    return reply;
}

std::string printable(std::string_view text, std::size_t most) {
    std::string shown;
    for (const char byte : text) {
        if (shown.size() >= most) return shown + "...";
        if (byte >= ' ' && byte <= '~') {
            shown += byte;
        } else {
            shown += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
        }
    }
    return shown;
}

}  // namespace treeplane::trial
