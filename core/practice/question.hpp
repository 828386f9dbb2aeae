// What a student is asked at each decision of an algorithm. Questions come from a record's events, so they
// know no structure by name.
#pragma once

#include <functional>

#include "core/workspace/workspace.hpp"

namespace treeplane::practice {

/// What a question is answered with.
enum class Form : std::uint8_t {
    yes_no,
    cell,          ///< A slot of the tree, empty or not; or a place in its cell.
    node,          ///< A node, or its point or line.
    node_or_none,  ///< The same; or no, for none.
    point,         ///< A point, which need not be in a node yet.
    corner,        ///< A place on the plane.
};

/// A yes or no, or all that is known of a click.
struct Reply {
    std::optional<bool> yes = {};
    std::optional<Slot> slot = {};
    PointId point = no_point;
    std::optional<Point> place = {};

    bool operator==(const Reply&) const = default;
};

struct Question {
    Form form = Form::yes_no;
    std::string text;
    std::string hint;
    std::string answer = {};        ///< The model answer, with its reason.
    std::vector<Reply> right = {};  ///< Every right reply. The first is the one that the record goes on from.
    /// Why a reply is wrong, given the tree that is shown. It does not give the right one away.
    std::function<std::string(const Tree&, const Reply&)> objection = {};
    /// Which of a delete's replacements it chooses, from 0.
    std::optional<std::size_t> replacement = {};

    Playhead shown = {};  ///< A step from before the answer is known.
    Moment marked = {};   ///< What to point out there: `here`, `toward`, `point`, `tags` and `opened`.
    bool hides_candidates = false;
    std::string facts = {};  ///< What decides a yes or no, for a student who has missed it.
    /// Whether a click on the plane cannot answer it. There the point's own marker is in the right cell.
    bool tree_only = false;
    bool hides_order = false;  ///< The tray is a queue, whose front would give the answer away.
    /// Which of the command's open ties it settles, from 0; and for each right reply, the pick that takes it.
    std::optional<std::size_t> tie = {};
    command::Picks picks = {};
    std::string given = {};  ///< A rule that the answer turns on, and that no view shows.
};

/// What to ask about: the algorithm's decisions, or the region of each node that a search finds.
enum class Subject : std::uint8_t { decisions, regions };

/// A command with more decisions than this is asked only about the first of them.
inline constexpr std::size_t most_questions = 200;

/// The questions on one entry's first tree, in order. Moves the playhead.
std::vector<Question> questions_on(Workspace& workspace, std::size_t entry, Subject subject);

/// A reply in the terms of `Question::right`; or nothing, if it is not of the question's form.
std::optional<Reply> understood(const Question& question, const Tree& tree, const Reply& reply);

/// The delete that a question on a replacement is about, with a right reply written into it as its choice.
/// The playhead must be at the step that is shown.
command::Delete taking(const Workspace& workspace, const Question& question, const Reply& reply);

/// The same for a question on an open tie, and any command.
Command picking(const Workspace& workspace, const Question& question, const Reply& reply);

/// The frame of the step that is shown, with the question in place of all that the step itself points out.
Frame posed(const Question& question, Frame frame);

/// "Click a node, in either view."
std::string_view instruction(Form form);
std::string_view instruction(const Question& question);
/// The same, in the words of the tree that is shown.
std::string_view instruction(const Question& question, const Tree& tree);

}  // namespace treeplane::practice
