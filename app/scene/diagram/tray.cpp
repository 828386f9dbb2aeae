// A row of points below the diagram: a queue, a sorted list, points that wait.
#include <fmt/format.h>

#include "app/scene/diagram/parts.hpp"
#include "core/geometry/number.hpp"

namespace treeplane {
namespace {

class TrayRows : Picture {
public:
    explicit TrayRows(const Picture& picture) : Picture(picture) {}

    /// Returns its top. A long tray shows the stretch around its marked point.
    double draw(double bottom) {
        const std::size_t most_rows = low_ ? 1 : !marks.query ? 2 : scene.size.x < 300 ? 4 : 3;
        const auto marked = std::find_if(tray_.items.begin(), tray_.items.end(),
                                         [](const Tray::Item& item) { return item.role != Role::plain; });
        const std::size_t wanted = marked == tray_.items.end() ? 0 : marked - tray_.items.begin();
        // A queue is read by its names and distances, so it gives up coordinates before it takes a second
        // row.
        arrange(0, marks.query ? 1 : most_rows);
        brief_ = tray_.sorted_by == no_axis && chips_.size() < tray_.items.size() + tray_.empty_places;
        arrange(0, most_rows);
        if (wanted + 1 >= chips_.size() && chips_.size() < tray_.items.size() && wanted > 0)
            arrange(wanted - std::min(wanted, chips_.size() / 2), most_rows);

        const double top = bottom - (chips_.empty() ? 0 : chips_.back().at.y) - row_height - (low_ ? 0 : 22);
        std::string title = tray_.title;
        if (chips_.size() < std::max(tray_.items.size(), now.queued) && !low_)
            title += fmt::format(" ({} to {} of {})", first_ + 1, first_ + chips_.size(),
                                 count_text(std::max(tray_.items.size(), now.queued)));
        draw_rule(*this, Key("tray rule"), top);
        scene.add(Layer::frame, Key("tray title"),
                  Text{{footer_inset, top + (low_ ? 17 : 13)},
                       fitted(title, Font::bold, footer_type_size, scene.size.x - footer_inset - 4),
                       theme.soft_ink,
                       footer_type_size,
                       Font::bold});
        if (low_ && !chips_.empty() && first_ + chips_.size() < tray_.items.size()) {
            const Vec after{chips_.back().at.x + chips_.back().width() + 3, top + 17};
            scene.add(Layer::frame, {}, Text{after, "…", theme.ink, footer_type_size, Font::bold});
        }
        for (std::size_t i = 0; i < chips_.size(); ++i)
            draw_chip(first_ + i, chips_[i], top + (low_ ? 3 : 24) + row_height / 2);
        return top;
    }

private:
    static constexpr double row_height = 29;

    struct Chip {
        NodeFace face;
        double note_width = 0;
        Vec at = {};  // Its left end, and its row's offset.
        double width() const { return 2 * face.half.x + note_width; }
    };

    void arrange(std::size_t first, std::size_t most_rows) {
        first_ = first;
        chips_.clear();
        const double left =
            footer_inset + (low_ ? text_width(tray_.title, Font::bold, footer_type_size) + 8 : 0);
        Vec at{left, 0};
        for (std::size_t i = first; i < tray_.items.size() + tray_.empty_places; ++i) {
            Chip chip{{{}, {22, 12}}};
            if (i < tray_.items.size()) {
                const Tray::Item& item = tray_.items[i];
                chip = {item.point == no_point
                            ? face_of_label(item.label)
                            : face_of_point(tree, digits, item.point, tray_.sorted_by, brief_),
                        item.note.empty() ? 0 : text_width(item.note, Font::bold, 14) + 9};
            }
            if (at.x > left && at.x + chip.width() > scene.size.x - footer_inset)
                at = {left, at.y + row_height};
            if (at.y >= row_height * static_cast<double>(most_rows)) return;
            chip.at = at;
            at.x += chip.width() + 5;
            chips_.push_back(std::move(chip));
        }
    }

    void draw_chip(std::size_t index, const Chip& chip, double first_row) {
        const Vec centre{chip.at.x + chip.width() / 2, first_row + chip.at.y};
        const Vec half{chip.width() / 2, 12};
        if (index >= tray_.items.size()) {
            scene.add(Layer::frame, Key("empty place", index),
                      Marker{centre, half, 12, {}, theme.edge(), 1.2, 3});
            scene.add(Layer::frame, Key("empty place", index, 1),
                      Text{centre - Vec{6.5, 0}, "∞", theme.soft_ink, 14});
            return;
        }
        const auto& [point, note, role, label, node] = tray_.items[index];
        const bool is_point = point != no_point;
        // A chip without a point has corners, and is known by its cell or its label.
        const Key key = is_point ? Key("chip", point) : Key(label, node);
        const bool plain = role == Role::plain;
        const Marker pill{centre,
                          half,
                          is_point ? 12.0 : 3.0,
                          plain ? theme.pane : theme.tint(theme.of(role), 0.12),
                          plain ? theme.edge() : theme.of(role),
                          plain ? 1.2 : 2,
                          role == Role::leaving ? 4.0 : 0.0};
        scene.add(Layer::frame, key, pill, is_point ? Key("point box", point) : Key());
        if (is_point) scene.targets.push_back({Target::Kind::waiting, Rect::around(centre, half), {}, point});
        write_face(scene, Layer::frame, is_point ? Key("chip text") : key[0], chip.face,
                   {chip.at.x + chip.face.half.x, centre.y}, 1, theme, theme.ink, true);
        const Vec after{chip.at.x + 2 * chip.face.half.x, centre.y};
        if (!note.empty())
            scene.add(Layer::frame, key[1], Text{after, note, theme.ink_of(role), 14, Font::bold});
    }

    const Tray& tray_ = now.tray;
    bool low_ = is_low(scene.size);
    bool brief_ = false;
    std::size_t first_ = 0;
    std::vector<Chip> chips_;
};

}  // namespace

double draw_tray(const Picture& picture, double bottom) {
    return TrayRows(picture).draw(bottom);
}

}  // namespace treeplane
