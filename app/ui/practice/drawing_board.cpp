#include "app/ui/practice/drawing_board.hpp"

#include "core/explain/wording.hpp"
#include "core/practice/reading.hpp"
#include "core/queries/search.hpp"

namespace treeplane {
namespace {

using practice::Drawing;
using practice::Piece;

constexpr double board_gap = 8;
constexpr double tools_height = 38;

std::optional<Cut> line_in(const std::string& text, const Tree& tree) {
    try {
        const std::vector<practice::Part> row = practice::read_row(text, tree);
        return row.size() == 1 ? row[0].line : std::nullopt;
    } catch (const SyntaxError&) {
        return std::nullopt;
    }
}

bool is_command_key(const InputEvent& event, char letter, bool shift) {
    const auto* key = std::get_if<KeyEvent>(&event);
    return key != nullptr && key->action != KeyAction::release && key->modifiers.command() &&
           key->letter == letter && key->modifiers.shift == shift;
}

bool tool(const Ui& ui, const char* label, bool enabled, const char* hint) {
    const bool pressed = ui.button_if(enabled, label);
    ui.tip(hint);
    ImGui::SameLine();
    return pressed;
}

}  // namespace

void show_framed(const Ui& ui, Canvas& canvas, const Rect& rect) {
    ui.fill(rect, ui.theme.pane, 8);
    canvas.show(ui, rect.min);
    // Last, since ImGui 1.86 cannot dim the screen behind a dialog that ends with a scene.
    ImGui::GetWindowDrawList()->AddRect(ui.at(rect.min), ui.at(rect.max), packed(ui.theme.border()), ui.px(8),
                                        0, ui.px(1));
}

std::string_view DrawingBoard::how_to(const Tree& tree) {
    if (tree.is_tiled()) return "Drag a point into a cell, or below the array to take it out.";
    if (!tree.has_leaves()) {
        return "Drag a point onto a node, to take its place; or onto an empty slot, with all that hangs "
               "from it. Drag a node below the tree to take it off.";
    }
    if (!tree.has_world()) {
        return "To cut a leaf, click it, type its line and press Divide; then drag each point to its side. "
               "Merge takes a line away.";
    }
    return "Drag a point into a leaf, or below the tree to take it out. Click a node or its cell, and then "
           "divide it or merge what is under it.";
}

std::optional<Piece> DrawingBoard::piece_in_tree(const Tree& tree, Vec at) const {
    if (tree.root() == no_node && scene().window.contains(at)) return Piece{Slot{}};
    // What is being dragged covers its target, so it need only come near.
    double least = dragging_ ? 45 : 14;
    std::optional<Piece> nearest;
    for (const Target& target : scene().targets) {
        if (target.kind == Target::Kind::waiting && target.area.contains(at))
            return Piece{.point = target.point};
        if (target.kind != Target::Kind::node || !scene().window.contains(at)) continue;
        const double distance = (target.area.nearest_to(at) - at).length();
        if (distance < least)
            std::tie(least, nearest) = std::pair(distance, Piece{target.slot, target.point});
    }
    return nearest;
}

/// A point; or where the points are in leaves, a cell.
std::optional<Piece> DrawingBoard::piece_on_plane(const Drawing& drawing, Vec at) const {
    const Tree& tree = drawing.tree();
    const Projection plane(camera_, plane_rect_.size(), tree.rules().y);
    for (PointId point = 0; point < tree.points().next_id() && !dragging_; ++point) {
        if ((plane.to_screen(plane.facing().flat(tree.points()[point])) - at).length() > 9) continue;
        if (drawing.waits(point)) return Piece{.point = point};
        for (const Target& target : scene().targets) {
            if (target.kind == Target::Kind::node && target.point == point) return Piece{target.slot, point};
        }
    }
    if (!tree.has_leaves() || tree.dims() != 2) return std::nullopt;
    const Vec place = plane.to_plane(at);
    return Piece{search(tree, Point{place.x, place.y}).slot};
}

/// A click selects; but with something selected, a click where it can go puts it there.
void DrawingBoard::click(Drawing& drawing, const std::optional<Piece>& piece) {
    const Tree& tree = drawing.tree();
    const std::optional<Piece> earlier = std::exchange(selected_, piece == selected_ ? std::nullopt : piece);
    if (!earlier || !piece || !piece->slot || earlier->slot == piece->slot) return;
    const bool is_empty =
        tree.count(tree.at(*piece->slot)) == 0 && tree.node_count(tree.at(*piece->slot)) <= 1;
    if (earlier->slot && (!is_empty || earlier->point == no_point)) return;
    drawing.move(*earlier, *piece->slot);
    selected_.reset();
}

void DrawingBoard::drop(Drawing& drawing, Vec at) {
    if (pressed_ && hovered_) {
        drawing.move(*pressed_, *hovered_);
    } else if (pressed_ && at.y > scene().window.max.y) {
        drawing.remove(*pressed_);
    }
    selected_.reset();
    hovered_.reset();
}

void DrawingBoard::take_mouse(const Ui& ui, Drawing& drawing) {
    const Vec corner{plane_rect_.min.x, rect_.min.y};
    ui.go_to(corner);
    ImGuiHost::mouse_area("drawing", vec(ui.at(rect_.max - corner)));
    const Vec mouse = ImGui::IsMousePosValid() ? ui.mouse() : pointer_away;
    const Vec at = mouse - rect_.min;
    const bool held = ImGui::IsItemActive() || ImGui::IsItemDeactivated();
    const std::optional<Piece> piece = !held && !ImGui::IsItemHovered() ? std::nullopt
                                       : plane_rect_.contains(mouse)
                                           ? piece_on_plane(drawing, mouse - plane_rect_.min)
                                           : piece_in_tree(drawing.tree(), at);
    hovered_ = piece ? piece->slot : std::nullopt;
    if (piece) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (ImGui::IsItemActivated()) pressed_ = piece;
    dragging_ = held && pressed_ && (dragging_ || (vec(ImGui::GetMouseDragDelta()) / ui.scale).length() > 6);
    if (!ImGui::IsItemDeactivated()) return;
    if (std::exchange(dragging_, false)) {
        drop(drawing, at);
    } else {
        click(drawing, piece);
    }
    hovered_.reset();
}

void DrawingBoard::draw_dragged(const Ui& ui, const Tree& tree) const {
    if (!dragging_ || !pressed_) return;
    const NodeId node = pressed_->slot ? tree.at(*pressed_->slot) : no_node;
    if (pressed_->point == no_point && node == no_node) return;
    ImGui::BeginTooltip();
    ui.text(pressed_->point != no_point ? full_label(tree, pressed_->point) : node_text(tree, node),
            ui.theme.query, UiFont::bold);
    ImGui::EndTooltip();
}

void DrawingBoard::draw_leaf_tools(const Ui& ui, Drawing& drawing) {
    const Tree& tree = drawing.tree();
    const bool empty = tree.root() == no_node;
    const std::optional<Slot> slot = empty ? Slot{} : selected_ ? selected_->slot : std::nullopt;
    const NodeId node = slot ? tree.at(*slot) : no_node;
    const bool divided = node != no_node && tree[node].kind == NodeKind::divider;
    bool entered = false;
    if (!tree.has_world()) {
        ImGui::SetNextItemWidth(ui.px(130));
        entered = line_field_.draw("##line", "a line, as x = 5", line_);
        ImGui::SameLine();
    }
    const std::optional<Cut> line = tree.has_world() ? std::nullopt : line_in(line_, tree);
    const bool can_divide = slot && (tree.has_world() ? !divided : line.has_value());
    const bool divides =
        tool(ui, "Divide", can_divide, "The selected node gets children, and its points wait to be placed");
    const bool merges =
        tool(ui, "Merge", divided, "One leaf takes the place of the selected node, with all its points");
    if (!slot) return;
    if (divides || (entered && can_divide)) drawing.divide(*slot, line);
    if (merges) drawing.merge(*slot);
}

void DrawingBoard::draw_tools(const Ui& ui, Drawing& drawing, std::span<const InputEvent> events) {
    const auto pressed = [&](const auto& is_it) {
        return !ImGuiHost::text_field_is_active() && std::any_of(events.begin(), events.end(), is_it);
    };
    const std::string before = drawing.text();
    if (tool(ui, "Undo", drawing.can_undo(), "Ctrl+Z") ||
        pressed([](const InputEvent& e) { return is_command_key(e, 'z', false); }))
        drawing.undo();
    if (tool(ui, "Redo", drawing.can_redo(), "Ctrl+Y") || pressed([](const InputEvent& e) {
            return is_command_key(e, 'y', false) || is_command_key(e, 'z', true);
        }))
        drawing.redo();
    if (tool(ui, "Clear", drawing.tree().root() != no_node, "Take every point off")) drawing.start_from({});
    if (drawing.text() != before) selected_.reset();
    const bool takes_off =
        tool(ui, "Take off", selected_ && selected_->slot, "The selected node, and all below it (Delete)") ||
        pressed([](const InputEvent& e) {
            return is_press_of(KeyName::del, e) || is_press_of(KeyName::backspace, e);
        });
    if (takes_off && selected_) drawing.remove(*selected_);
    if (drawing.tree().has_leaves() && !drawing.tree().is_tiled()) draw_leaf_tools(ui, drawing);
    const auto on_show = static_cast<std::size_t>(
        std::count_if(scene().targets.begin(), scene().targets.end(),
                      [](const Target& target) { return target.kind == Target::Kind::waiting; }));
    const std::size_t waiting = drawing.tree().points().next_id() - drawing.tree().size();
    if (drawn_.tree == drawing.text() && on_show < waiting &&
        tool(ui, "More points", true, "Show the next of those that wait"))
        first_waiting_ += on_show;
    if (drawing.text() == before) return;
    // Their slots may be gone, as after an undo in the middle of a drag.
    selected_ = pressed_ = std::nullopt;
    hovered_.reset();
}

void DrawingBoard::draw(const Ui& ui, Drawing& drawing, const Tree* given, double height,
                        std::span<const InputEvent> events) {
    const Vec corner = ui.cursor();
    const Rect all{corner, corner + Vec{ui.width_left(), height - tools_height}};
    const double column = all.min.x + std::floor(all.width() * 0.36);
    const double middle =
        given != nullptr && given->size() > 0 ? std::floor(all.centre().y) : all.min.y - board_gap / 2;
    const Rect given_rect{all.min, {column, middle - board_gap / 2}};
    plane_rect_ = {{all.min.x, middle + board_gap / 2}, {column, all.max.y}};
    rect_ = {{column + board_gap, all.min.y}, all.max};
    take_mouse(ui, drawing);
    ui.go_to({all.min.x, all.max.y + board_gap});
    draw_tools(ui, drawing, events);

    if (const Inputs inputs{drawing.text(), selected_, hovered_, first_waiting_, all.size(), &ui.theme};
        std::exchange(drawn_, inputs) != inputs) {
        Frame frame = drawing.frame();
        std::vector<Tray::Item>& items = frame.now.tray.items;
        if (!items.empty())
            std::rotate(items.begin(),
                        items.begin() + static_cast<std::ptrdiff_t>(first_waiting_ % items.size()),
                        items.end());
        for (Tray::Item& item : items)
            item.role = selected_ == Piece{.point = item.point} ? Role::current : Role::plain;
        camera_ = home_camera(frame);
        Pointing pointing;
        if (drawing.tree().root() == no_node) pointing.landing = Slot{};
        if (hovered_) pointing.hovered = Spot{*hovered_};
        if (selected_ && selected_->slot) pointing.selected = Spot{*selected_->slot, selected_->point};
        tree_.set(ui, tree_scene(frame, ui.theme, rect_.size(), {.folds = false}, pointing, "Your result"),
                  false);
        frame.now.tags.clear();
        plane_.set(ui, plane_scene(frame, ui.theme, plane_rect_.size(), camera_, pointing), false);
        if (middle > all.min.y)
            given_.set(
                ui, tree_scene({given}, ui.theme, given_rect.size(), {.folds = false}, {}, "The given tree"),
                false);
    }
    if (middle > all.min.y) show_framed(ui, given_, given_rect);
    show_framed(ui, plane_, plane_rect_);
    show_framed(ui, tree_, rect_);
    draw_dragged(ui, drawing.tree());
}

}  // namespace treeplane
