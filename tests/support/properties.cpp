#include "tests/support/properties.hpp"

#include <cmath>
#include <iterator>
#include <sstream>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"

namespace treeplane::test {
namespace {

std::optional<double> number_in(std::string word) {
    while (!word.empty() && has(".,:;", word.substr(word.size() - 1))) word.pop_back();
    return read_number(word);
}

bool holds(double a, const std::string& relation, double b) {
    if (relation == "<") return a < b;
    if (relation == ">") return a > b;
    if (relation == "≤") return a <= b;
    if (relation == "≥") return a >= b;
    return relation != "=" || a == b;
}

bool comparisons_are_true(const std::string& sentence) {
    std::istringstream stream(sentence);
    const std::vector<std::string> words{std::istream_iterator<std::string>(stream), {}};
    for (std::size_t i = 0; i + 2 < words.size(); ++i) {
        const std::optional<double> a = read_number(words[i]);
        std::optional<double> b = number_in(words[i + 2]);
        if (b && i + 4 < words.size() && words[i + 3] == "×") *b *= number_in(words[i + 4]).value_or(0);
        if (a && b && !holds(*a, words[i + 1], *b)) return false;
    }
    return true;
}

}  // namespace

GridPoint Grid::draw(Dice& dice) const {
    GridPoint point(dims);
    for (long& value : point) value = static_cast<long>(dice.below(side));
    return point;
}

std::string Grid::text(long value) const {
    return tenths ? std::to_string(value / 10) + "." + std::to_string(value % 10) : std::to_string(value);
}

std::string Grid::text(const GridPoint& point) const {
    std::string all;
    for (const long value : point) all += (all.empty() ? "(" : ",") + text(value);
    return all + ")";
}

GridPoint Grid::from(Coordinates place) const {
    GridPoint point;
    for (const double value : place) point.push_back(std::lround(tenths ? value * 10 : value));
    return point;
}

std::vector<GridPoint> Grid::from(const Tree& tree, const std::vector<PointId>& points) const {
    std::vector<GridPoint> all;
    all.reserve(points.size());
    for (const PointId point : points) all.push_back(from(tree.points()[point]));
    return all;
}

std::vector<std::string> combinations(const std::vector<std::vector<std::string>>& lists) {
    std::vector<std::string> all{""};
    for (const std::vector<std::string>& list : lists) {
        std::vector<std::string> longer;
        for (const std::string& start : all) {
            for (const std::string& word : list)
                longer.push_back(std::string(start).append(" ").append(word));
        }
        all = longer;
    }
    return all;
}

std::vector<std::string> every_sound_tree() {
    std::vector<std::string> all;
    for (const auto& more : {
             combinations({{"kd"},
                           {"ties=right", "ties=left", "ties=whole"},
                           {"delete=move", "delete=max"},
                           {"prefer=child", "prefer=node"},
                           {"swing=after", "swing=before"},
                           {"median=upper", "median=lower"},
                           {"balance=none", "balance=scapegoat alpha=0.6"}}),
             combinations({{"kd ties=whole delete=max-always"}, {"prefer=child", "prefer=node"}}),
             combinations({{"kd-leaf"},
                           {"cut=through", "cut=between"},
                           {"split=cycle", "split=spread", "split=x"},
                           {"bucket=1", "bucket=3"}}),
             combinations({{"quad", "bintree"},
                           {"bucket=1", "bucket=3"},
                           {"origin=corner", "origin=centre"},
                           {"y=up", "y=down"}}),
             combinations({{"point-quad"}, {"y=up", "y=down"}}),
             combinations({{"grid cells=1", "grid cells=3", "grid origin=centre y=down", "grid cells=10"}}),
             combinations({{"range", "range-leaf", "range-leaf cascade=on"},
                           {"", "bucket=3 first=y cut=at ties=left"}}),
             combinations(
                 {{"kd first=y", "kd axis=spread ties=left delete=max", "kd axis=variance balance=scapegoat",
                   "kd-leaf cut=at", "kd-leaf cut=at split=x bucket=3", "kd-leaf cut=at split=variance",
                   "kd-leaf split=variance", "kd-leaf first=y", "quad midline=low children=se-nw-sw-ne",
                   "quad midline=low-x", "bintree midline=low", "bintree first=y midline=low-y",
                   "point-quad midline=low-y children=ne-nw-sw-se"}}),
             combinations({{"point-quad quad-delete=replace"},
                           {"midline=high", "midline=low", "midline=low-x y=down children=se-nw-sw-ne"}}),
             combinations(
                 {{"rtree", "rtree capacity=3", "rtree capacity=2 fill=1", "rtree capacity=7 fill=4"}}),
         }) {
        all.insert(all.end(), more.begin(), more.end());
    }
    return all;
}

bool takes_dims(const std::string& tree, std::size_t dims) {
    return Desk("tree" + tree).tree().structure().refuses_dims(dims).empty();
}

std::string fault_in_steps(const Record& record) {
    std::string fault;
    for_each_frame(record, [&](const Step& step, const Frame& frame) {
        const Moment& now = frame.now;
        const auto require = [&](bool fine, const char* lack) {
            if (!fine && fault.empty()) fault = lack + (": " + now.what + " " + now.why);
        };
        require(!now.what.empty(), "no sentence");
        require(comparisons_are_true(now.what) && comparisons_are_true(now.why), "a false comparison");
        if (record.trace.steps.size() == 1) return;
        require(!now.why.empty(), "no reason");
        require(now.code.current < now.code.lines.size(), "no line of pseudocode");
        for (const std::string& line : now.code.lines) require(character_count(line) <= 36, line.c_str());
        require(std::holds_alternative<event::Concluded>(step.event) || !now.calls.empty(), "no call");
    });
    return fault;
}

}  // namespace treeplane::test
