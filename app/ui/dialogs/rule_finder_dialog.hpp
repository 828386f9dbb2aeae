// "Which rules are mine?": a worked example goes in, typed or drawn, and the rules that reproduce it come
// out.
#pragma once

#include "app/session/rule_finder.hpp"
#include "app/ui/practice/drawing_board.hpp"

namespace treeplane {

class RuleFinderDialog {
public:
    void open(const Tree& tree);
    void close() { fields_ = {}; }
    Sequel draw(const Ui& ui, std::span<const InputEvent> events);
    bool starting() const;
    bool drawing() const { return finder_.drawing.has_value(); }

private:
    enum Field : std::uint8_t { world, points, operation, result, fields };

    /// True if Enter was pressed in it.
    bool draw_field(const Ui& ui, Field field, const char* title, const std::string& example,
                    std::string& text);
    void draw_drawing(const Ui& ui, std::span<const InputEvent> events);
    Sequel draw_findings(const Ui& ui) const;
    void find(const Ui& ui);

    RuleFinder finder_;
    DrawingBoard board_;
    std::array<TextField, fields> fields_;
};

}  // namespace treeplane
