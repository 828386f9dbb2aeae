#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "core/import/vocabulary.hpp"
#include "core/script/phrase_parts.hpp"

namespace treeplane {
namespace {

/// `x`, `X`, `x-coordinate`
std::optional<Axis> axis_in(std::string_view word) {
    const auto found =
        std::find(axis_names.begin(), axis_names.end(), lower_case(word.substr(0, word.find('-'))));
    return found == axis_names.end() ? std::nullopt : std::optional<Axis>(found - axis_names.begin());
}

/// All that a query's phrase gives, sorted by kind. Each kind keeps its order.
class QueryReader {
public:
    QueryReader(Phrase& phrase, std::string_view text, bool prose)
        : phrase_(phrase), leftovers_(text, phrase, prose) {
        constexpr std::size_t most_points = 20;
        Mentions mentions(text, {.command = true, .bare = false, .names = false});
        for (std::optional<Mention> mention = mentions.next(); mention && points_.size() < most_points;
             mention = mentions.next()) {
            const std::size_t names_before = names_.size();
            for (std::size_t i = 0; i < mention->lead.size(); ++i) take(mention->lead, i);
            if (mention->cells.empty()) continue;
            const std::optional<Point> place = place_of(*mention, phrase.guesses);
            if (!place) leftovers_.add(mention->from, mention->to);
            if (place) points_.push_back({*place, ""});
            // `Q (6,3)` is one point, but `A to (6,3)` is two.
            if (place && names_.size() > names_before &&
                label_before(mention->lead).text == names_.back().first.text) {
                points_.back().name = names_.back().first.text;
                names_.pop_back();
            }
            intervals_ = intervals_ && mention->bracket == '[' && mention->cells.size() == 2;
        }
    }

    void read() {
        const Verb verb = phrase_.verb;
        if (verb == Verb::min || verb == Verb::max) {
            extreme();
        } else if (verb == Verb::nearest) {
            nearest();
        } else if (verb == Verb::circle || (verb == Verb::range && is_circle())) {
            circle();
        } else {
            two_points();
        }
        for (const auto& [name, turn] : names_) leftovers_.pass(name);
    }

private:
    void take(const Tokens& lead, std::size_t i) {
        const Token& token = lead[i];
        const std::string word = lower_case(token.text);
        const auto word_at = [&](std::size_t at) {
            return at < lead.size() ? lower_case(lead[at].text) : "";
        };
        const std::optional<int> spelt = token == Token::word ? number_in_words(word) : std::nullopt;
        const bool verb = token == Token::word && verb_of(word) != Verb::none && verb_of(word) > Verb::remove;
        if (token == Token::number || spelt) {
            const double value = spelt ? *spelt : number_in(token.text, Decimal::point).value_or(NAN);
            const std::string key =
                word_at(i - 1) == "=" || is_among(word_at(i - 1), ": of") ? word_at(i - 2) : word_at(i - 1);
            const bool counts =
                verb_of(word_at(i + 1)) == Verb::nearest || is_among(word_at(i + 1), "points of to");
            const bool is_size =
                phrase_.verb == Verb::nearest
                    ? key == "k" || counts
                    : is_among(key, "r radius distance") || (key == "within" && word_at(i + 1) != ",");
            if (is_size && !size_)
                size_ = value;
            else
                numbers_.push_back(value);
        } else if (verb) {
            if (has_digit(word.substr(0, 1)))
                size_ = read_number(word.substr(0, word.find_first_not_of("0123456789")));
            counted_first_ = counted_first_ || word.starts_with('k');
        } else if (const std::optional<Axis> axis = axis_in(word);
                   axis && (token.text == word || phrase_.verb <= Verb::max)) {
            axes_.push_back(*axis);
        } else if (word == "×") {
            axes_.push_back(0);
        } else if (is_among(token.text, "k r <") || (is_among(word, "k r") && word_at(i + 1) == "=")) {
            return;
        } else if (leftovers_.is_name(token)) {
            names_.emplace_back(token, points_.size());
        } else {
            leftovers_.pass(token);
        }
    }

    /// Stored points, by name, stand in for the places that are lacking.
    void take_names(std::size_t wanted) {
        for (; points_.size() < wanted && !names_.empty(); names_.pop_back()) {
            const auto& [name, turn] = names_.back();
            points_.insert(points_.begin() + static_cast<std::ptrdiff_t>(std::min(turn, points_.size())),
                           {{}, name.text});
        }
    }

    /// `circle(5,5,3)` has its numbers in one pair of brackets.
    void unpack_points() {
        for (const NamedPoint& point : std::exchange(points_, {})) {
            const Coordinates numbers = point.at;
            numbers_.insert(numbers_.end(), numbers.begin(), numbers.end());
        }
    }

    void take_centre() {
        if (points_.empty() && !numbers_.empty() && numbers_.size() <= max_dims)
            points_.push_back({Point(std::exchange(numbers_, {})), ""});
        take_names(1);
    }

    void extreme() {
        const Side side = phrase_.verb == Verb::min ? Side::low : Side::high;
        if (!axes_.empty() && points_.empty() && numbers_.empty()) {
            for (const Axis axis : axes_) phrase_.commands.emplace_back(command::Extreme{axis, side});
        } else {
            phrase_.lacking =
                fmt::format("an axis by its letter, as in `{} x`", side == Side::low ? "min" : "max");
        }
    }

    void nearest() {
        const bool has_centre = !points_.empty() || (!names_.empty() && numbers_.size() == 1);
        if (!size_ && !numbers_.empty() && (has_centre || (counted_first_ && numbers_.size() > 2))) {
            size_ = numbers_[0];
            numbers_.erase(numbers_.begin());
            if (!has_centre)
                phrase_.guesses.push_back(
                    fmt::format("The first number, {}, is taken as k.", number_text(*size_)));
        }
        take_centre();
        const double k = size_.value_or(1);
        if (points_.empty() || !numbers_.empty() || k != std::floor(k) || std::abs(k) > 1e18) {
            phrase_.lacking = "a point, and perhaps how many neighbours, as in `nearest (5,5) k=3`";
            return;
        }
        for (const NamedPoint& centre : points_)
            phrase_.commands.emplace_back(command::Nearest{centre, static_cast<std::int64_t>(k)});
    }

    bool is_circle() const {
        return size_ || (points_.size() + names_.size() == 1 && numbers_.size() == 1) ||
               (points_.empty() && numbers_.size() == 3);
    }

    void circle() {
        if (!size_ && numbers_.empty() && points_.size() == 1 && points_[0].at.dims() > 2) {
            unpack_points();
            phrase_.guesses.emplace_back("The last number is taken as the radius.");
        }
        if (!size_ && !numbers_.empty()) {
            size_ = numbers_.back();
            numbers_.pop_back();
        }
        take_centre();
        if (size_ && points_.size() == 1 && numbers_.empty()) {
            phrase_.commands.emplace_back(command::Circle{points_[0], *size_});
        } else {
            phrase_.lacking = "a centre and a radius, as in `circle (5,5) 3`";
        }
    }

    /// `[2,4] x [0,4]`, `x in [2,4] and y in [0,4]`, `2 ≤ x ≤ 4, 0 ≤ y ≤ 4`
    void corners_from_intervals() {
        unpack_points();
        const std::size_t dims = numbers_.size() / 2;
        std::vector<Axis> order(dims);
        std::iota(order.begin(), order.end(), 0);
        if (axes_.size() == dims && std::is_permutation(axes_.begin(), axes_.end(), order.begin())) {
            order = axes_;
        } else if (axes_ != std::vector<Axis>(dims - 1, 0)) {
            return;
        }
        if (dims > max_dims || numbers_.size() % 2 != 0) return;
        points_.assign(2, {Point::filled(dims, 0), ""});
        for (std::size_t i = 0; i < numbers_.size(); ++i) points_[i % 2].at[order[i / 2]] = numbers_[i];
        numbers_.clear();
    }

    void two_points() {
        if (!axes_.empty() && (intervals_ || axes_.size() > 1) && 2 * points_.size() + numbers_.size() >= 2) {
            corners_from_intervals();
        } else if (points_.size() == 1 && numbers_.empty() && names_.empty() && points_[0].at.dims() >= 4) {
            unpack_points();
        }
        const std::size_t dims = numbers_.size() / 2;
        if (points_.empty() && axes_.empty() && dims > 0 && dims <= max_dims && numbers_.size() % 2 == 0) {
            const Coordinates all = numbers_;
            points_ = {{Point(all.first(dims)), ""}, {Point(all.last(dims)), ""}};
            if (dims == 2 && (all[0] > all[2] || all[1] > all[3]))
                phrase_.guesses.push_back(fmt::format("The numbers are read as the corners {} and {}.",
                                                      place_text(points_[0].at), place_text(points_[1].at)));
            numbers_.clear();
        }
        take_names(2);
        if (points_.size() != 2 || !numbers_.empty() || size_) {
            phrase_.lacking = phrase_.verb == Verb::move
                                  ? "a point and where it goes, as in `move A to (4,7)`"
                              : phrase_.verb == Verb::world ? "two corners, as in `world (0,0) (16,16)`"
                                                            : "two corners, as in `box (2,2) (8,8)`, or a "
                                                              "centre and a radius, as in `circle (5,5) 3`";
        } else if (phrase_.verb == Verb::move) {
            phrase_.commands.emplace_back(command::Move{points_[0], points_[1]});
        } else if (phrase_.verb == Verb::world) {
            phrase_.commands.emplace_back(command::World{points_});
        } else {
            phrase_.commands.emplace_back(command::BoxSearch{points_});
        }
    }

    Phrase& phrase_;
    Leftovers leftovers_;
    std::vector<NamedPoint> points_;
    std::vector<std::pair<Token, std::size_t>> names_;  // Each with the number of places before it.
    std::vector<double> numbers_;
    std::vector<Axis> axes_;
    std::optional<double> size_;  // k, or the radius.
    bool counted_first_ = false;  // `knn 3 5 5`
    bool intervals_ = true;       // Every point could be one.
};

}  // namespace

void read_query(Phrase& phrase, std::string_view text, bool prose) {
    int depth = 0;
    Tokeniser tokens(text);
    for (Token token = tokens.next(); !prose && token != Token::end; token = tokens.next())
        depth += token == Token::open ? 1 : token == Token::close ? -1 : 0;
    if (depth != 0) {
        phrase.lacking = "as many closing brackets as opening ones";
    } else {
        QueryReader(phrase, text, prose).read();
    }
}

}  // namespace treeplane
