#include "app/scene/named.hpp"

#include "core/base/lists.hpp"
#include "core/geometry/number.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

/// A text that names more is a listing of the tree.
constexpr std::size_t most_named = 20;
constexpr std::size_t longest_read = 600;
constexpr int most_words_in_a_name = 4;
constexpr std::string_view word_ends = " ,.:;?!()[]\n";

/// The place that is written in the brackets at the start of the text, if one is.
std::optional<Point> place_written(std::string_view text, std::size_t dims) {
    if (text.find(')') == std::string_view::npos) return std::nullopt;
    text = text.substr(1, text.find(')'));
    Point place = Point::filled(dims, 0);
    for (Axis axis = 0; axis < dims; ++axis) {
        if (text.starts_with(' ')) text.remove_prefix(1);
        const std::size_t end = text.find(axis + 1 < dims ? ',' : ')');
        const std::string_view cell = text.substr(0, end);
        const bool quoted = cell.size() > 1 && cell.starts_with('"') && cell.ends_with('"');
        const std::optional<double> value =
            quoted ? word_for(cell.substr(1, cell.size() - 2)) : read_number(cell);
        if (end == std::string_view::npos || !value) return std::nullopt;
        place[axis] = *value;
        text.remove_prefix(end + 1);
    }
    return place;
}

class Mentions {
public:
    explicit Mentions(const Frame& frame) : frame_(frame), points_(frame.tree->points()) {}

    std::vector<PointId> in(std::string_view text) const {
        std::vector<PointId> found;
        for (std::size_t at = 0; at < std::min(text.size(), longest_read); ++at) {
            const std::string_view before = text.substr(0, at);
            const bool starts_word = at == 0 || word_ends.find(before.back()) != std::string_view::npos;
            PointId point = no_point;
            if (text[at] == '(' && !before.ends_with("centre ")) point = by_place(text.substr(at));
            if (starts_word && text[at] != '(')
                point = by_name(text.substr(at), at == 0 || before.ends_with(". "));
            if (point != no_point) found.push_back(point);
        }
        return found.size() > most_named ? std::vector<PointId>() : found;
    }

private:
    PointId by_place(std::string_view text) const {
        std::optional<Point> place = place_written(text, points_.dims());
        if (!place) return no_point;
        place = points_.words().seated(*place);
        const auto is_there = [&](PointId point) { return same_place(points_[point], *place); };
        if (frame_.marks.gone != no_point && is_there(frame_.marks.gone)) return frame_.marks.gone;
        const std::vector<PointId>& loose = frame_.now.loose;
        const auto waiting = std::find_if(loose.begin(), loose.end(), is_there);
        return waiting != loose.end() ? *waiting : point_at(*frame_.tree, *place);
    }

    /// The longest name that the text starts with.
    PointId by_name(std::string_view text, bool starts_sentence) const {
        const PointId here = own_point(*frame_.tree, current_node(frame_));
        // Several points may share a name, and then the one in hand is meant.
        const std::array in_hand{frame_.now.point, here, frame_.marks.gone};
        PointId found = no_point;
        std::size_t end = 0;
        for (int words = 0; words < most_words_in_a_name && end < text.size(); ++words) {
            end = std::min(text.find_first_of(word_ends, end + 1), text.size());
            const std::string_view name = text.substr(0, end);
            const auto held = std::find_if(in_hand.begin(), in_hand.end(), [&](PointId point) {
                return point != no_point && points_.name(point) == name;
            });
            const PointId point = held != in_hand.end() ? *held : points_.named(name);
            if (point != no_point && (!starts_sentence || !is_article(text))) found = point;
        }
        return found;
    }

    /// As in "A child cannot move up", against "A cuts x" or "A and B tie".
    static bool is_article(std::string_view text) {
        if (!text.starts_with("A ") || text.size() < 3 || text[2] < 'a' || text[2] > 'z') return false;
        const std::string_view word = text.substr(2, text.find_first_of(word_ends, 2) - 2);
        return !word.ends_with('s') && word != "and" && word != "would" && word != "will" && word != "can";
    }

    const Frame& frame_;
    const PointStore& points_;
};

}  // namespace

std::vector<PointId> named_points(const Frame& frame) {
    std::vector<PointId> named;
    if (frame.tree->dims() == 0) return named;
    for (const std::string* text : {&frame.now.what, &frame.now.why}) {
        for (const PointId point : Mentions(frame).in(*text)) {
            if (!contains(named, point)) named.push_back(point);
        }
    }
    return named;
}

}  // namespace treeplane
