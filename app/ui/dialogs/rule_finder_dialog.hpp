// "Which rules are mine?": a worked example goes in, typed or drawn, and the rules that reproduce it come
// out.
#pragma once

#include "app/session/rule_finder.hpp"
#include "app/ui/practice/drawing_board.hpp"

namespace treeplane {

class RuleFinderDialog {
public:
    void open(const Tree& tree);
    /// Returns what to do once the dialog has closed, if it is to close.
    std::function<void()> draw(const Ui& ui, std::span<const InputEvent> events);
    bool starting() const;
    double width() const { return finder_.drawing ? 1400 : 780; }

private:
    enum Field : std::uint8_t { world, points, operation, result, fields };

    /// True if Enter was pressed in it.
    bool draw_field(const Ui& ui, Field field, const char* title, const std::string& example,
                    std::string& text);
    void draw_drawing(const Ui& ui, std::span<const InputEvent> events);
    std::function<void()> draw_findings(const Ui& ui) const;
    void find(const Ui& ui);

    RuleFinder finder_;
    DrawingBoard board_;
    std::array<TextField, fields> fields_;
};

}  // namespace treeplane
