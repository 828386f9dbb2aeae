#include "app/export/deck.hpp"

#include <fmt/format.h>

#include "app/export/bad_export.hpp"
#include "app/lessons.hpp"
#include "core/base/decode.hpp"
#include "core/explain/wording.hpp"
#include "core/geometry/number.hpp"
#include "core/workspace/telling.hpp"

namespace treeplane {
namespace {

std::string title_for(const Workspace& workspace, const std::string& name) {
    for (const Entry& entry : workspace.entries()) {
        if (const auto* title = std::get_if<command::Title>(&entry.command)) return excerpt(title->text, 200);
    }
    return name.empty() ? with_article(title_of(workspace.entries().back().tree()), true)
                        : excerpt(name, 200);
}

/// As large as will fit, over a rule and a line of small type.
void add_title(Scene& scene, const Rect& rect, const std::string& title, const std::string& note,
               const Theme& theme) {
    constexpr double leading = 1.2;
    constexpr double below = 56;
    double em = 46;
    std::vector<std::string> lines = wrapped(title, Font::bold, em, rect.width());
    const auto height = [&] { return static_cast<double>(lines.size()) * em * leading + below; };
    while (em > 16 && height() > rect.height()) {
        em -= 2;
        lines = wrapped(title, Font::bold, em, rect.width());
    }
    Vec at{rect.min.x, rect.centre().y - height() / 2 + em * leading / 2};
    for (const std::string& line : lines) {
        scene.add(Layer::frame, {},
                  Text{at, fitted(line, Font::bold, em, rect.width()), theme.ink, em, Font::bold});
        at.y += em * leading;
    }
    at.y -= em * leading / 2;
    scene.add(Layer::frame, {}, Marker{at + Vec{36, 16}, {36, 2.5}, 2, theme.query});
    scene.add(Layer::frame, {}, Text{at + Vec{0, 44}, note, theme.soft_ink, 20});
}

}  // namespace

Deck::Deck(Workspace& workspace, ExportRequest request, std::size_t most, std::string_view ending)
    : workspace_(workspace), bookmark_(workspace), request_(std::move(request)) {
    const std::deque<Entry>& entries = workspace.entries();
    request_.style.as_presented = !request_.detail;
    if (request_.whole) {
        request_.style.large_type = true;
        title_ = title_for(workspace, request_.name);
        for (std::size_t entry = 1; entry < entries.size() && steps_.size() <= most; ++entry) {
            if (!entries[entry].silent() && !is_greeting(entries[entry].command)) add_steps_of(entry);
        }
        if (steps_.empty()) throw BadExport("There is no step to show: give a command or a remark first.");
        if (steps_.size() <= most) return;
        throw BadExport(
            fmt::format("The whole has more than {} steps, the limit for {}. Choose the key steps, or "
                        "put the first commands between `setup` and `start`.",
                        count_text(most), ending));
    }
    if (request_.entry >= entries.size()) throw BadExport("There is no such command in the history.");
    add_steps_of(request_.entry);
    if (const std::optional<std::size_t> step = request_.step) {
        if (*step >= entries[request_.entry].steps())
            throw BadExport(fmt::format("There is no step {}: the command has {}.", *step + 1,
                                        count_text(entries[request_.entry].steps(), "step")));
        steps_ = {{request_.entry, *step}};
    }
    if (steps_.size() > most) {
        throw BadExport(fmt::format(
            "The command has {}, and the limit for {} is {}. Choose one step, or a shorter command.",
            count_text(steps_.size(), "step"), ending, count_text(most)));
    }
}

void Deck::add_steps_of(std::size_t entry) {
    // A postponed query gets its steps when the playhead comes to it.
    if (workspace_.entries()[entry].postponed) workspace_.seek({entry, 0});
    const Entry& shown = workspace_.entries()[entry];
    for (std::size_t step = 0; step < shown.steps(); ++step) {
        if (is_told(shown, step, request_.detail.value_or(shown.detail))) steps_.push_back({entry, step});
    }
}

Page Deck::at(std::size_t page) {
    if (request_.whole && page == 0) return title_page();
    const Playhead place = steps_.at(request_.whole ? page - 1 : page);
    if (std::exchange(storyboard_entry_, place.entry) != place.entry || !storyboard_)
        storyboard_.emplace(workspace_, place.entry, request_.style);
    if (!request_.whole) return storyboard_->at(place.step);
    return storyboard_->at(place.step, Footer{title_, fmt::format("{} / {}", page + 1, size())});
}

/// The title, beside the plane as the lesson leaves it.
Page Deck::title_page() {
    const Theme& theme = *request_.style.theme;
    Page page = blank_slide(request_.style.size.value_or(slide_size), false);
    page.ground = theme.pane;
    page.title = page.sentence = title_;
    page.outlines = request_.style.outlines;

    const auto axis = page.size.x > 1.15 * page.size.y ? &Vec::x : &Vec::y;
    Rect words = Rect{{}, page.size}.grown(-48);
    Rect picture = Rect{{}, page.size}.grown(-32);
    words.max.*axis = page.size.*axis * 0.52;
    picture.min.*axis = page.size.*axis * 0.54;
    picture = Rect::around(picture.centre(), Vec{0.5, 0.5} * std::min(picture.width(), picture.height()));

    workspace_.seek(workspace_.end());
    const Frame bare{&workspace_.tree(), {}, {}};
    page.panels.push_back({{}, Scene::of_size(page.size)});
    add_title(page.panels[0].scene, words, title_,
              title_of(workspace_.tree()) + "  ·  " + count_text(steps_.size(), "step"), theme);
    page.panels[0].scene.finish();
    page.panels.push_back({picture.min, plane_scene(bare, theme, picture.size(), home_camera(bare))});
    return page;
}

}  // namespace treeplane
