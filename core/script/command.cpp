#include "core/script/command.hpp"

#include <fmt/format.h>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "core/script/load.hpp"
#include "core/script/notation.hpp"
#include "core/script/phrase.hpp"
#include "core/script/remark.hpp"
#include "core/script/scanner.hpp"

namespace treeplane {
namespace {

using namespace command;

std::string spaced(std::string_view text) {
    return text.empty() ? "" : " " + std::string(text);
}

std::string text_of(const NamedPoint& point) {
    const std::string name =
        reads_as_prose(point.name) ? treeplane::quoted(point.name) : name_text(point.name);
    if (point.at.dims() == 0) return spaced(name);
    return (point.name.empty() ? "" : spaced(name)) + spaced(place_text(point.at, ","));
}

std::string text_of(const std::vector<NamedPoint>& points) {
    std::string text;
    for (const NamedPoint& point : points) {
        // The comma keeps a name that stands alone from naming the place after it.
        text += text_of(point) + (point.at.dims() == 0 && &point != &points.back() ? "," : "");
    }
    return text;
}

std::string text_of(const Structure* structure, const std::vector<Setting>& settings) {
    return spaced(structure != nullptr ? structure->traits().name : "") + spaced(settings_text(settings));
}

std::string text_of(const Picks& picks) {
    std::string text;
    for (const std::size_t pick : picks) text += fmt::format(" pick={}", pick);
    return text;
}

std::string text_of(const Delete& c) {
    std::string text = c.or_root ? spaced(c.point.name) : text_of(c.point);
    for (const NamedPoint& taken : c.take) text += " take=" + text_of(taken).substr(1);
    return text + text_of(c.picks);
}

std::string text_of(const Exhibit& c) {
    return " given " + notation(c.tree) + (c.heading.empty() ? "" : " as " + treeplane::quoted(c.heading));
}

std::string text_of(const Random& c) {
    std::string text = fmt::format(" {}", c.count);
    if (c.seed != Random().seed) text += fmt::format(" seed={}", c.seed);
    if (c.shape != Shape::uniform)
        text += fmt::format(" shape={}", shape_names[static_cast<std::size_t>(c.shape)]);
    if (c.dims != 0) text += fmt::format(" dims={}", c.dims);
    return text + (c.as_build ? " as=build" : "");
}

/// Everything after the keyword.
struct Arguments {
    using Text = std::string;
    Text operator()(const ChooseTree& c) const {
        return text_of(c.structure, c.settings) + (c.as_build ? " as=build" : "");
    }
    Text operator()(const Compare& c) const {
        return c.exhibit ? text_of(*c.exhibit) : c.off ? " off" : text_of(c.structure, c.settings);
    }
    Text operator()(const Set& c) const { return spaced(settings_text(c.settings)); }
    Text operator()(const ChooseCourse& c) const { return spaced(c.name); }
    Text operator()(const World& c) const { return c.corners.empty() ? " auto" : text_of(c.corners); }
    Text operator()(const Insert& c) const { return text_of(c.point) + text_of(c.picks); }
    Text operator()(const Delete& c) const { return text_of(c); }
    Text operator()(const Search& c) const { return text_of(c.point); }
    Text operator()(const Move& c) const { return text_of(c.from) + " to" + text_of(c.to); }
    Text operator()(const Given& c) const { return spaced(notation(c)); }
    Text operator()(const Extreme& c) const { return spaced(axis_names[c.axis]) + text_of(c.picks); }
    Text operator()(const Circle& c) const { return text_of(c.centre) + spaced(number_text(c.radius)); }
    Text operator()(const BoxSearch& c) const { return text_of(c.corners); }
    Text operator()(const Count& c) const { return text_of(c.corners); }
    Text operator()(const Nearest& c) const {
        return text_of(c.centre) + (c.k == 1 ? "" : fmt::format(" k={}", c.k)) + text_of(c.picks);
    }
    Text operator()(const Build& c) const { return text_of(c.points); }
    Text operator()(const Random& c) const { return text_of(c); }
    Text operator()(const Load& c) const { return load_arguments(c); }
    Text operator()(const Title& c) const { return spaced(treeplane::quoted(c.text)); }
    Text operator()(const Splice& c) const { return text_of(c.point); }
    Text operator()(const Say& c) const {
        return spaced(treeplane::quoted(c.text)) +
               (c.detail.empty() ? "" : spaced(treeplane::quoted(c.detail))) +
               (c.about ? " at" + text_of(*c.about) : "") + remark_options_text(c);
    }
    template <class Bare>
        requires std::is_empty_v<Bare>
    Text operator()(const Bare& /*command*/) const {
        return "";
    }
};

}  // namespace

std::string_view keyword(const Command& command) {
    constexpr std::array keywords{"tree",   "compare", "set",   "course", "world",  "insert", "delete",
                                  "search", "move",    "given", "min",    "circle", "box",    "nearest",
                                  "build",  "random",  "load",  "clear",  "show",   "check",  "title",
                                  "say",    "start",   "setup", "splice", "count"};
    static_assert(keywords.size() == std::variant_size_v<Command>, "one keyword for each command, in order");
    const auto* extreme = std::get_if<Extreme>(&command);
    return extreme != nullptr && extreme->side == Side::high ? "max" : keywords[command.index()];
}

Picks* picks_of(Command& command) {
    if (auto* insert = std::get_if<Insert>(&command)) return &insert->picks;
    if (auto* deletion = std::get_if<Delete>(&command)) return &deletion->picks;
    if (auto* extreme = std::get_if<Extreme>(&command)) return &extreme->picks;
    auto* nearest = std::get_if<Nearest>(&command);
    return nearest != nullptr ? &nearest->picks : nullptr;
}

std::string command_text(const Command& command) {
    return std::string(keyword(command)) + std::visit(Arguments{}, command);
}

std::string command_excerpt(const Command& command, std::size_t characters) {
    // Each point takes more than one character, so those that are dropped would not have been shown.
    const auto first = [&]<class Item>(const std::vector<Item>& items) {
        const std::span kept = std::span(items).first(std::min(items.size(), characters));
        return std::vector<Item>(kept.begin(), kept.end());
    };
    if (const auto* build = std::get_if<Build>(&command))
        return excerpt(command_text(Build{first(build->points)}), characters);
    if (const auto* given = std::get_if<Given>(&command))
        return excerpt(command_text(Given{first(given->nodes), given->fanout}), characters);
    return excerpt(command_text(command), characters);
}

std::string document_text(const Command& command) {
    const auto* load = std::get_if<Load>(&command);
    return load != nullptr && load->points ? inline_load_text(*load, *load->points) : command_text(command);
}

std::string quoted(std::string_view text) {
    return in_quotes(text);
}

std::string name_text(std::string_view name) {
    return Scanner::is_bare_name(name) ? std::string(name) : treeplane::quoted(name);
}

}  // namespace treeplane
