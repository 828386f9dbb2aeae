// Runs lines of script, and gives their results as text that a test can state.
#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "core/workspace/workspace.hpp"

namespace treeplane::test {

class Desk {
public:
    explicit Desk(std::string_view script = "", bool watching = true);

    /// Runs each line. The getters below speak of the last command.
    Desk& run(std::string_view script);

    const Entry& entry() const { return entry_; }
    const Tree& tree() const { return entry_.tree(); }
    const Outcome& outcome() const { return entry_.outcome(); }
    Status status() const { return outcome().status; }
    bool warns() const { return !outcome().warnings.empty(); }

    /// Points by name or place, with spaces between.
    std::string points() const;
    std::string sorted_points() const;
    std::string visited() const;
    std::string moved() const;
    std::size_t nodes() const;
    std::string shape(std::size_t side = 0) const;

    /// Every step's sentence and reason, a step a line.
    std::string story() const;

private:
    Entry entry_ = Entry::blank();
    bool watching_;
};

/// After a script whose lines are parted by `;`.
Desk desk_after(std::string script);

/// Whether the line is a circle or a nearest, and the structure has none.
bool refuses(const Structure& structure, std::string_view line);

bool has(std::string_view text, std::string_view part);

/// Whether the parts occur in this order. If not, the text from the last one that was found is logged.
bool has_in_order(std::string_view text, const std::vector<std::string_view>& parts);

/// The shape and the stored points: all that a user can see of a tree.
std::string snapshot(const Tree& tree);

}  // namespace treeplane::test
