#include "app/export/storyboard.hpp"

#include <fmt/format.h>

#include "app/scene/arrangement.hpp"
#include "app/scene/caption.hpp"
#include "app/scene/slide.hpp"
#include "core/base/decode.hpp"
#include "core/geometry/number.hpp"
#include "core/workspace/telling.hpp"

namespace treeplane {
namespace {

constexpr double gap = 8;
constexpr double inset = 18;
constexpr double note_size = 13;

PixelSize natural_size(View view, std::size_t sides) {
    if (sides > 1 && view == View::both) return {1600, 900};
    return sides > 1 || view == View::both ? PixelSize{1280, 720} : PixelSize{800, 800};
}

/// A figure keeps the area of its natural size, in units. A small one gives up some room before its type
/// shrinks.
Page blank_page(PixelSize natural, PixelSize size) {
    double scale =
        std::sqrt(static_cast<double>(size.width) * size.height / (natural.width * natural.height));
    if (scale < 1) scale = std::min(1.0, scale / 0.75);
    return {{size.width / scale, size.height / scale}, scale};
}

/// One of so many equal parts along an axis, with gaps between them.
Rect part_of(Rect rect, double Vec::* axis, std::size_t which, std::size_t parts) {
    const double pitch = (rect.size().*axis + gap) / static_cast<double>(parts);
    rect.min.*axis += pitch * static_cast<double>(which);
    rect.max.*axis = rect.min.*axis + pitch - gap;
    return rect;
}

Panel note_panel(const Rect& rect, const Text& text) {
    Panel panel{rect.min, Scene::of_size(rect.size())};
    panel.scene.add(Layer::frame, {}, text);
    return panel;
}

void note_places(const Frame& frame, std::vector<Vec>& places) {
    for (const Point& place : places_in_play(frame)) places.push_back(flat(place));
    if (const std::optional<Box> box = frame.tree->points().bounds())
        places.insert(places.end(), {flat(box->low), flat(box->high)});
}

}  // namespace

Page blank_slide(PixelSize size, bool comparing) {
    const Vec pixels{static_cast<double>(size.width), static_cast<double>(size.height)};
    const double scale = slide_scale(pixels, comparing);
    return {pixels / scale, scale};
}

Storyboard::Storyboard(Workspace& workspace, std::size_t entry, const FigureStyle& style)
    : workspace_(workspace),
      bookmark_(workspace),
      entry_(entry),
      sides_(workspace.entries().at(entry).sides.size()),
      style_(style),
      theme_(*style.theme),
      command_(entry == 0 ? "" : command_excerpt(workspace.entries()[entry].command, 120)),
      camera_(style.camera ? *style.camera : steady_camera()) {}

/// A command adds points or drops them, so its two ends hold every place that it is about.
Camera Storyboard::steady_camera() {
    std::vector<Vec> places;
    std::vector<Rect> homes;
    workspace_.seek({entry_, std::numeric_limits<std::size_t>::max()});
    // Slides follow one another, where a figure stands alone.
    const std::optional<Box> ahead = style_.large_type ? inserts_ahead(workspace_) : std::nullopt;
    if (const Frame& last = workspace_.frame(sides_ - 1);
        dims_shown(*last.tree) == 3 || last.tree->has_text())
        return home_camera(last, {}, ahead);
    for (const std::size_t step : {workspace_.entries()[entry_].steps() - 1, std::size_t{0}}) {
        workspace_.seek({entry_, step});
        Rect home = home_camera(workspace_.frame(), {}, ahead).shown;
        for (std::size_t side = 0; side < sides_; ++side) {
            note_places(workspace_.frame(side), places);
            home = home.with(home_camera(workspace_.frame(side), {}, ahead).shown);
        }
        homes.push_back(home);
    }
    for (const Rect& home : homes) {
        if (std::all_of(places.begin(), places.end(), [&](Vec place) { return home.contains(place); }))
            return {home};
    }
    return {homes[0].with(homes[1])};
}

Page Storyboard::at(std::size_t step, const std::optional<Footer>& footer) {
    workspace_.seek({entry_, step});
    const PixelSize natural = natural_size(style_.code ? View::both : style_.view, sides_);
    Page page = style_.large_type ? blank_slide(style_.size.value_or(slide_size), sides_ > 1)
                                  : blank_page(natural, style_.size.value_or(natural));
    page.ground = theme_.ground;
    page.title = command_;
    page.outlines = style_.outlines;
    page.panels.push_back({{}, Scene::of_size(page.size)});  // For the cards.

    // The caption's height is the same at every step, or the panes would jump.
    const bool narrow = page.size.x / static_cast<double>(sides_) < 900;
    const double caption_height = style_.large_type ? 140 : narrow ? 128 : 108;
    const Rect caption{{gap, page.size.y - gap - caption_height}, page.size - Vec{gap, gap}};
    Rect views{{gap, gap}, {caption.max.x, style_.sentence ? caption.min.y - gap : caption.max.y}};
    const Rect code{{views.max.x - listing_width(views.width()), views.min.y}, views.max};
    if (style_.code) views.max.x = code.min.x - gap;
    for (std::size_t side = 0; side < sides_; ++side)
        add_views(page, side, part_of(views, &Vec::x, side, sides_));
    if (style_.code) add_code(page, code);
    if (!style_.sentence) return page;
    add_captions(page, caption);
    add_footer(page, caption, footer);
    return page;
}

void Storyboard::add_card(Page& page, const Rect& rect) const {
    const Colour outline = theme_.ground == theme_.pane ? theme_.border() : Colour{};
    page.panels.front().scene.add(Layer::frame, {}, Marker::box(rect, 10, theme_.pane, outline, 1));
}

void Storyboard::add_views(Page& page, std::size_t side, const Rect& column) {
    std::vector<Rect> rects{column};
    if (style_.view == View::both) {
        const auto axis = column.width() > 1.15 * column.height() ? &Vec::x : &Vec::y;
        rects = {part_of(column, axis, 0, 2), part_of(column, axis, 1, 2)};
        const Rect two_columns{column.min, column.max + Vec{column.width() + gap, 0}};
        if (sides_ == 1 && axis == &Vec::x) {
            const ViewPanes panes = arrange_views(column, workspace_.tree(), 1)[0];
            rects = {panes.plane, panes.tree};
        } else if (sides_ > 1 && style_.large_type && has_room_to_compare(two_columns)) {
            const ViewPanes panes = arrange_views(two_columns, workspace_.tree(), sides_)[0];
            rects = {panes.plane, panes.tree};
        }
    }
    for (std::size_t part = 0; part < rects.size(); ++part) {
        Rect rect = rects[part];
        add_card(page, rect);
        if (style_.view != View::tree && part == 0 && sides_ > 1) {
            const std::string heading =
                fitted(heading_of(workspace_.entry(), side), Font::bold, 14, rect.width() - 28);
            page.panels.push_back(note_panel(rect, {{14, 18}, heading, theme_.ink, 14, Font::bold}));
            rect.min.y += heading_height;
        }
        const bool is_tree = style_.view == View::tree || part == 1;
        page.panels.push_back(is_tree ? tree_panel(side, rect) : plane_panel(side, rect));
    }
}

Panel Storyboard::plane_panel(std::size_t side, const Rect& rect) {
    const Frame& frame = workspace_.frame(side);
    const Camera camera =
        style_.close_ups ? followers_.at(side).camera_for(frame, camera_, rect.size()) : camera_;
    return {rect.min, plane_scene(frame, theme_, rect.size(), camera, {.verdict = style_.sentence})};
}

Panel Storyboard::tree_panel(std::size_t side, const Rect& rect) {
    TreeCamera camera = style_.tree_cameras.at(side);
    if (const std::optional<Vec> pane = style_.tree_pane; pane && pane->x > 0 && pane->y > 0)
        camera.pan = {camera.pan.x * rect.width() / pane->x, camera.pan.y * rect.height() / pane->y};
    return {rect.min, tree_scene(workspace_.frame(side), theme_, rect.size(), camera, {},
                                 heading_of(workspace_.entry(), side))};
}

void Storyboard::add_code(Page& page, const Rect& card) {
    add_card(page, card);
    const std::array frames{&workspace_.frame(0), &workspace_.frame(sides_ - 1)};
    page.panels.push_back({card.min, listing_scene(std::span(frames).first(sides_), theme_, card.size())});
}

void Storyboard::add_captions(Page& page, const Rect& card) {
    add_card(page, card);
    // What both trees of a comparison say alike, such as a remark, is said once.
    const Moment& first = workspace_.frame(0).now;
    const Moment& last = workspace_.frame(sides_ - 1).now;
    const std::size_t columns = first.what == last.what && first.why == last.why ? 1 : 2;
    const double type_size =
        (style_.large_type ? slide_type_size : 24) - (columns > 1 ? comparison_type_step : 0);
    for (std::size_t side = 0; side < columns; ++side) {
        const Rect column = part_of(card, &Vec::x, side, columns);
        const Rect rect{column.min + Vec{inset, 10}, column.max - Vec{inset, 26}};
        const Moment now = style_.as_presented ? as_told(workspace_, side) : workspace_.frame(side).now;
        page.panels.push_back({rect.min, caption_scene(now, theme_, rect.size(), type_size)});
        for (const std::string& words : {now.what, now.why}) {
            if (!words.empty()) page.sentence += (page.sentence.empty() ? "" : " ") + excerpt(words, 400);
        }
    }
    // An animation moves each panel to the one of the same number.
    if (columns < sides_) page.panels.push_back({card.min, Scene::of_size(card.size())});
}

void Storyboard::add_footer(Page& page, const Rect& card, const std::optional<Footer>& footer) const {
    const bool remark = std::holds_alternative<command::Say>(workspace_.entry().command);
    const std::string subject = !remark ? command_ : footer ? footer->title : "";
    const std::string count = footer
                                  ? footer->number
                                  : fmt::format("step {} of {}", count_text(workspace_.playhead().step + 1),
                                                count_text(workspace_.entry().steps()));
    const double count_from = card.width() - inset - text_width(count, Font::regular, note_size);
    const double y = card.height() - 15;
    const std::string command = fitted(subject, Font::regular, note_size, count_from - 2 * inset);
    page.panels.push_back(note_panel(card, {{inset, y}, command, theme_.soft_ink, note_size}));
    page.panels.back().scene.add(Layer::frame, {}, Text{{count_from, y}, count, theme_.soft_ink, note_size});
}

}  // namespace treeplane
