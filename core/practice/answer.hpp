// The answer to an operation, as homework asks for it: the result, and the nodes visited and pruned.
#pragma once

#include <functional>

#include "core/explain/frame.hpp"
#include "core/trace/record.hpp"

namespace treeplane::practice {

/// A node that an operation came to, or the top of a subtree that it passed by.
struct Visit {
    NodeId node = no_node;
    std::size_t step = 0;
    std::string text;               ///< As the node was at that step.
    std::optional<Slot> cell = {};  ///< In a grid, where an empty cell has no node.
};

struct Answer {
    /// Its items are worded on demand, since there may be a million.
    struct List {
        std::string title;
        std::size_t size = 0;
        std::function<std::string(std::size_t)> item;
        bool numbered = false;
    };

    std::string summary;
    std::vector<List> lists;
    std::vector<Visit> visited;
    std::vector<Visit> pruned;
};

/// Whether the record is of an operation on the tree, and not of a setting or a remark.
bool has_answer(const Record& record);

/// Of a range or nearest search; or null.
const Query* query_of(const Record& record);
/// Whether one point is as good an answer as another to the record's search.
bool tie_in(const Record& record, PointId a, PointId b);

/// The record's tree must be at its last step, and must outlast the answer.
Answer answer_of(const Record& record);

/// "1. A; 2. B", or "none".
std::string items_text(const Answer::List& list);
/// All of it, a list to a line. Throws Cancelled.
std::string answer_text(const Answer& answer);

/// Tags that number the nodes in the order of their visits. A node that is there twice has both numbers, and
/// one that is no longer in the tree has none.
std::vector<Tag> numbering(const Tree& tree, const Answer& answer);

}  // namespace treeplane::practice
