// Check my homework: the form, the drawing, and the student's result beside the right one.
#pragma once

#include "app/ui/practice/drawing_board.hpp"

namespace treeplane {

class HomeworkDialog {
public:
    void open(const HomeworkCheck& check);
    /// A drawing is kept, as the result.
    void close(HomeworkCheck& check);
    Sequel draw(const Ui& ui, std::span<const InputEvent> events);
    bool starting() const;

    DrawingBoard board;

private:
    enum Field : std::uint8_t { world, given, operation, result, visits, selected, fields };

    /// True if Enter was pressed in it.
    bool draw_field(const Ui& ui, Field field, std::string_view title, std::string_view example,
                    std::string& text);
    /// True if Enter was pressed in the last.
    bool draw_result_fields(const Ui& ui, const std::optional<Command>& last);
    /// For a range tree. Where there is none, Enter in the field before it counts.
    bool draw_selected_field(const Ui& ui, const Command& last, bool entered_before);
    void draw_form(const Ui& ui);
    void draw_drawing(const Ui& ui, std::span<const InputEvent> events);
    Sequel draw_review(const Ui& ui, const practice::Marking& marking);

    std::array<TextField, fields> fields_;
    std::array<Canvas, 2> trees_;
    std::optional<Vec> reviewed_;  // The size of `trees_`, while they show the present marking.
};

}  // namespace treeplane
