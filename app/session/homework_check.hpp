// Check my homework, without its widgets: what was entered, the drawing, and the marking. The work on show is
// left alone until the student asks for the steps.
#pragma once

#include "core/practice/drawing.hpp"
#include "core/practice/homework.hpp"

namespace treeplane {

/// Where points are given and nothing is done next, to insert them is the operation.
practice::Homework with_an_operation(practice::Homework homework);

class HomeworkCheck {
public:
    enum class Page : std::uint8_t { form, drawing, review };

    /// Takes the structure, rules and world of this work if they have changed; and its homework, unless
    /// something else has been typed.
    void begin(Workspace& work, const Rules& rules);
    /// The operation at the work's playhead and the tree before it, if the form has something else.
    bool has_offer() const;
    void take_offer();

    /// If the operation is a sentence of homework and no command, fills the form from it, for the student to
    /// approve. False if it is no such sentence.
    bool read_question();

    // A refusal goes to `problem`, and leaves the form on show.
    void check();
    /// From the result, if there is one; or else from the given tree.
    void begin_drawing();
    /// Writes the drawing into the result.
    void end_drawing();

    /// While there is a drawing: the tree before the operation.
    const Tree* given() const { return given_.get(); }

    Page page = Page::form;
    practice::Homework homework;
    Setup setup;
    std::string problem;
    std::string note;  ///< What was made of a sentence.
    std::optional<practice::Drawing> drawing;
    std::optional<practice::Marking> marking;

private:
    practice::Homework offer_;
    practice::Homework taken_;
    Setup offered_setup_;
    std::unique_ptr<Tree> given_;
};

}  // namespace treeplane
