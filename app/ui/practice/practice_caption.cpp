// The question, the score or the verdict, in place of the sentence.
#include "app/ui/practice/practice_question.hpp"

#include <fmt/format.h>

#include "app/scene/caption.hpp"
#include "app/session/guide.hpp"
#include "app/ui/practice/practice_panel.hpp"

namespace treeplane {
namespace {

using practice::Feedback;
using practice::Form;

struct Caption {
    struct Button {
        const char* words;
        const char* key;
        std::function<void()> action;

        bool is_default() const { return std::string_view(key) == "Enter"; }
        bool has_letter() const { return std::string_view(key).size() == 1; }
        double width() const { return std::max(82.0, text_width(words, Font::regular, 14.5) + 24); }
    };
    std::string what;
    std::string why;
    Colour ink;
    Colour why_ink;
    std::vector<Button> buttons = {};
};

void add_feedback(const Ui& ui, Caption& caption) {
    const std::optional<Feedback>& feedback = ui.session.practice.feedback();
    if (!feedback) return;
    constexpr std::array openings{"✓ Correct. ", "✗ Not so. ", "Hint: ", "The answer was: ", ""};
    const std::array colours{ui.theme.answer, ui.theme.leaving, ui.theme.query, ui.theme.soft_ink,
                             ui.theme.query};
    caption.why = openings.at(feedback->kind) + feedback->text;
    caption.why_ink = colours.at(feedback->kind);
}

Caption question_caption(const Ui& ui, const practice::Question& question) {
    Practice& practice = ui.session.practice;
    Caption caption{question.text, practice.frame(0).now.why, ui.theme.ink, ui.theme.soft_ink};
    if (question.form == Form::corner || question.form == Form::point) {
        caption.why += " Or press / and type it.";
    } else if (question.form != Form::yes_no) {
        caption.why += " Or choose with Tab and Enter.";
    }
    add_feedback(ui, caption);
    if (practice.answered()) {
        caption.buttons.push_back({"Go on", "Enter", [&] { practice.go_on(); }});
        return caption;
    }
    if (question.form == Form::yes_no)
        caption.buttons.push_back({"Yes", "Y", [&] { practice.reply({.yes = true}); }});
    if (question.form == Form::yes_no || question.form == Form::node_or_none)
        caption.buttons.push_back(
            {question.form == Form::yes_no ? "No" : "None", "N", [&] { practice.reply({.yes = false}); }});
    caption.buttons.push_back({"Hint", "H", [&] { practice.hint(); }});
    return caption;
}

Caption score_caption(const Ui& ui, const practice::Score& score) {
    Practice& practice = ui.session.practice;
    Caption caption{fmt::format("Finished: {} of {} right at the first try.", score.right, score.total), "",
                    ui.theme.ink, ui.theme.soft_ink};
    if (practice.in_exercise() && practice.place_in_set() > 0) {
        if (practice.next_due() != nullptr) {
            caption.why = "Another exercise that was set is still to do.";
            caption.buttons.push_back({"Next", "Enter", [&] { start_next(ui); }});
        } else {
            caption.why = "You have done all that was set. Hand in saves it for your lecturer.";
            caption.buttons.push_back(
                {"Hand in…", "Enter", [&] { ui.documents.question = question::HandIn{}; }});
        }
    } else if (practice.in_exercise()) {
        caption.why = practice.repeats()
                          ? "You had done this one before, and it is the first time that counts."
                          : "It is kept with your progress. Practice > Hand in saves it for your lecturer.";
        if (const Lesson* lesson = practice.follows_lesson() ? lesson_to_do(ui.session.settings) : nullptr) {
            caption.buttons.push_back({"Next lesson", "Enter", [&documents = ui.documents, lesson] {
                                           documents.open_lesson(*lesson);
                                       }});
        } else {
            caption.buttons.push_back({"Next", "Enter", [&] { start_next(ui); }});
        }
        caption.buttons.push_back(
            {"Another like it", "The same topic and difficulty, with a fresh seed", [&] {
                 practice.choose_fresh_seed();
                 start_exercise(ui);
             }});
    }
    caption.buttons.push_back({"Replay", "Play the operation from its start", [&session = ui.session] {
                                   session.practice.stop();
                                   session.replay(session.workspace().end().entry);
                               }});
    return caption;
}

std::optional<Caption> caption_of(const Ui& ui) {
    Practice& practice = ui.session.practice;
    const Workspace& workspace = ui.session.workspace();
    if (const practice::Marking* marking = practice.marking(); marking != nullptr && !marking->right) {
        const Moment& now = ui.session.workspace().frame().now;
        const auto reopen = [&](bool marked) {
            return [&documents = ui.documents, marked] { documents.question = question::Homework{marked}; };
        };
        return Caption{"Here yours goes another way. " + now.what,
                       now.why,
                       ui.theme.leaving,
                       ui.theme.soft_ink,
                       {{"Compare", "Your result beside the right one", reopen(true)},
                        {"Edit", "Change what you entered", reopen(false)}}};
    }
    if (practice.at_question()) return question_caption(ui, *practice.question());
    if (practice.quiz() != nullptr && practice.question() == nullptr &&
        workspace.playhead() == workspace.end())
        return score_caption(ui, practice.quiz()->score());
    return std::nullopt;
}

}  // namespace

bool enter_in_practice_caption(const Ui& ui) {
    const std::optional<Caption> caption = ui.session.notice ? std::nullopt : caption_of(ui);
    if (!caption || caption->buttons.empty() || !caption->buttons[0].is_default()) return false;
    caption->buttons[0].action();
    return true;
}

bool draw_practice_caption(const Ui& ui, const Rect& rect, double type_size, Canvas& canvas, Spoken& spoken) {
    const std::optional<Caption> caption = caption_of(ui);
    if (!caption) return false;
    spoken = {caption->what, caption->why};
    double buttons = 0;
    for (const Caption::Button& button : caption->buttons) buttons += button.width() + 6;
    Theme theme = ui.theme;
    theme.ink = caption->ink;
    theme.soft_ink = caption->why_ink;
    const Vec size = rect.size() - Vec{buttons + 8, 0};
    canvas.set(ui, caption_scene({.what = caption->what, .why = caption->why}, theme, size, type_size),
               false);
    canvas.show(ui, rect.min);

    Vec corner{rect.max.x - buttons + 12, rect.min.y + 4};
    for (const Caption::Button& button : caption->buttons) {
        ui.go_to(corner);
        const std::string label =
            button.has_letter() ? fmt::format("{} ({})", button.words, button.key) : button.words;
        const bool lit = button.is_default() || (button.has_letter() && *button.key != 'H');
        if (ui.button(label.c_str(), lit, button.width())) button.action();
        if (!button.has_letter()) ui.tip(button.key);
        corner.x += button.width() + 6;
    }
    return true;
}

}  // namespace treeplane
