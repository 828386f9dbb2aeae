// "Which rules are mine?", without its widgets: the example as it is entered, and what the search came to.
#pragma once

#include "core/practice/drawing.hpp"
#include "core/practice/homework.hpp"
#include "core/workspace/rule_search.hpp"

namespace treeplane {

class RuleFinder {
public:
    /// Takes the structure and the rules of this tree. What has been typed stays.
    void begin(const Tree& tree);

    // A refusal goes to `problem`.
    void find();
    /// From the result, if there is one; or else from an empty tree.
    void begin_drawing();
    /// Writes the drawing into the result.
    void end_drawing();

    /// Once there is a finding: in a sentence, and then what else there is to say.
    std::string verdict() const;
    std::vector<std::string> remarks() const;

    practice::Homework example;  ///< Its operation may be left out.
    Setup setup;
    std::optional<Axis> root_axis;  ///< If the notes say which it is.
    std::string problem;
    std::optional<practice::Drawing> drawing;
    std::optional<RulesFound> found;

private:
    /// The example, with its points as the operation if it has none.
    practice::Homework as_homework() const;
    command::Given written_result() const;
    /// The setup that the student's tree is drawn under.
    Setup as_in_the_notes() const;
};

}  // namespace treeplane
