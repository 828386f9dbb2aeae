// One candidate for an exercise: a random tree, and operations tried on it to see what they would teach.
#pragma once

#include "core/practice/exercise.hpp"
#include "core/workspace/random_points.hpp"

namespace treeplane::practice {

/// What happens in some operations.
struct Tally {
    std::size_t depth = 0;          ///< Comparisons on the way down.
    std::size_t replacements = 0;   ///< In a delete.
    std::size_t lone_subtrees = 0;  ///< Deleted nodes with nothing on the side that takes ties.
    std::size_t swings = 0;
    std::size_t splits = 0;
    std::size_t collapses = 0;
    std::size_t reinserted = 0;
    std::size_t shifted_medians = 0;
    std::size_t examined = 0;
    std::size_t pruned = 0;
    std::size_t found = 0;
    std::size_t shared_extremes = 0;  ///< Where `delete=max` cannot do what its courses teach.
    std::size_t far_medians = 0;  ///< Those shifted to another run of equal coordinates, as no course does.
    std::size_t whole_cells = 0;  ///< Subtrees with points whose cell lies wholly in the range.
    std::size_t stayed = 0;       ///< Nodes that a delete by replacement tests, and leaves where they are.
    std::size_t open_ties = 0;    ///< Choices that an R-tree leaves open.
    std::size_t forced = 0;       ///< Groups that take the rest of a split, to reach `fill`.
};

Tally tally_of(const Record& record);

class Draft {
public:
    Draft(Dice& source, Difficulty level, const Rules& rules);

    /// The one of three values that goes with the difficulty.
    template <class Value>
    Value by_difficulty(Value easy, Value medium, Value hard) const {
        return std::array{easy, medium, hard}.at(static_cast<std::size_t>(difficulty));
    }

    /// Starts an empty tree in a square world from the origin, `side` long.
    void begin(const Structure& structure, int side);
    /// The same, with so many random points inserted.
    void begin_with_points(const Structure& structure, int side, std::size_t count);
    /// Its name in release 1.
    void plant(const Structure& structure, int side, std::size_t count) {
        begin_with_points(structure, side, count);
    }
    /// A place with whole coordinates, off the world's edge, that has not been drawn before.
    NamedPoint fresh_point();
    /// Points of which no two share a coordinate, as courses with lines in the nodes assume.
    command::Build points_apart(std::size_t count);
    /// The stored points, in a random order.
    std::vector<NamedPoint> shuffled_points();

    const Tree& tree() const { return entry_.tree(); }
    /// Adds a command to the setup, and does it.
    void prepare(const Command& command);
    /// What an operation would do. The tree stays as it is.
    Tally weigh(const Command& operation) const;
    /// Adds an operation to the exercise, and does it.
    Tally pose(const Command& operation);

    Dice& dice;
    Difficulty difficulty;
    Exercise exercise;

private:
    Entry entry_ = Entry::blank();
    std::size_t side_ = 0;
    std::vector<Point> drawn_;
};

}  // namespace treeplane::practice
