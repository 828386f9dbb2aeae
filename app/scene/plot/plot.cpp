#include "app/scene/plot/plot.hpp"

#include "app/scene/plot/axis.hpp"
#include "app/scene/plot/bars.hpp"
#include "core/base/lists.hpp"

namespace treeplane {
namespace {

constexpr double plot_type_size = 14;
constexpr double plot_row_height = 21;
constexpr double plot_margin = 8;
/// The first and last data points stand this far inside the axes.
constexpr double plot_inset = 22;

double plot_text_width(std::string_view words, Font font = Font::regular) {
    return text_width(words, font, plot_type_size);
}

std::string plot_axis_title(const experiment::Quantity& quantity) {
    return quantity.label + (quantity.scale == experiment::Scale::log ? " (log scale)" : "");
}

/// A disc, a square, a diamond or a ring, so that series differ in print too.
Marker series_marker(std::size_t series, Vec centre, const Theme& theme) {
    const Colour colour = theme.axes[series];
    switch (series % series_per_plot) {
        case 0: return Marker::disc(centre, 4.5, colour);
        case 1: return {.centre = centre, .half = {4, 4}, .fill = colour};
        case 2: return {.centre = centre, .half = {5.5, 5.5}, .fill = colour, .diamond = true};
        default: return Marker::disc(centre, 4.5, {}, colour, 1.8);
    }
}

class PlotDrawing {
public:
    /// `names` gathers the series of all the plots, so that one look never has two meanings.
    PlotDrawing(Scene& scene, const Theme& theme, const experiment::Plot& plot, const Rect& room,
                std::vector<std::string_view>& names)
        : scene_(scene),
          theme_(theme),
          plot_(plot),
          room_(room),
          x_(axis_across(plot)),
          y_(axis_upward(plot)) {
        const double labels = plot_text_width(experiment::amount_text(y_.high)) + 12;
        const double legend = plot_row_height * static_cast<double>(plot.series.size() + 1);
        frame_ = {room.min + Vec{labels, 30}, room.max - Vec{10, legend + 52}};
        for (const experiment::Series& series : plot.series) {
            if (!contains(names, series.name)) names.emplace_back(series.name);
            looks_.push_back((std::find(names.begin(), names.end(), series.name) - names.begin()) %
                             theme.axes.size());
        }
    }

    void draw(int first_handle) {
        draw_axis_across();
        draw_axis_upward();
        for (std::size_t series = 0; series < plot_.series.size(); ++series) {
            if (plot_.series[series].prediction.curve) draw_prediction(series);
            draw_samples(series, first_handle + static_cast<int>(series));
        }
        draw_legend();
    }

private:
    Vec place(double x, double y) const {
        return {std::lerp(frame_.min.x + plot_inset, frame_.max.x - plot_inset, x_.share(x)),
                std::lerp(frame_.max.y, frame_.min.y, y_.share(y))};
    }

    /// `anchor` is 0 for text that starts at the place, 0.5 for centred text, and 1 for text that ends there.
    void write(Vec at, const std::string& words, Colour colour, double anchor = 0,
               Font font = Font::regular) {
        at.x -= anchor * plot_text_width(words, font);
        if (!words.empty()) scene_.add(Layer::labels, {}, Text{at, words, colour, plot_type_size, font});
    }

    void draw_axis_across() {
        const double widest = plot_text_width(experiment::amount_text(x_.high)) + 12;
        const double gap = place(x_.ticks[1], 0).x - place(x_.ticks[0], 0).x;
        const auto stride = static_cast<std::size_t>(std::ceil(widest / std::max(gap, 1.0)));
        for (std::size_t i = 0; i < x_.ticks.size(); i += stride) {
            const double x = place(x_.ticks[i], 0).x;
            scene_.add(Layer::grid, {}, Line{{x, frame_.min.y}, {x, frame_.max.y + 4}, theme_.border()});
            write({x, frame_.max.y + 15}, experiment::amount_text(x_.ticks[i]), theme_.soft_ink, 0.5);
        }
        scene_.add(Layer::cells, {}, Line{{frame_.min.x, frame_.max.y}, frame_.max, theme_.edge()});
        write({frame_.centre().x, frame_.max.y + 36}, plot_axis_title(plot_.x), theme_.ink, 0.5, Font::bold);
    }

    void draw_axis_upward() {
        double last_label = infinity;
        for (const double tick : y_.ticks) {
            const double y = place(x_.low, tick).y;
            scene_.add(Layer::grid, {}, Line{{frame_.min.x - 4, y}, {frame_.max.x, y}, theme_.border()});
            if (last_label - y < plot_type_size * 1.25) continue;
            write({frame_.min.x - 8, y}, experiment::amount_text(tick), theme_.soft_ink, 1);
            last_label = y;
        }
        scene_.add(Layer::cells, {}, Line{frame_.min, {frame_.min.x, frame_.max.y}, theme_.edge()});
        write(room_.min + Vec{0, 9}, plot_axis_title(plot_.y), theme_.ink, 0, Font::bold);
    }

    /// Every other piece of the curve is drawn, which makes the dashes.
    void draw_prediction(std::size_t series) {
        const int pieces = static_cast<int>(frame_.width() / 12) * 2 + 1;
        const auto on_curve = [&](int piece) {
            const double x = x_.value_at(static_cast<double>(piece) / pieces);
            return place(x, predicted(plot_.series[series], x));
        };
        for (int piece = 0; piece < pieces; piece += 2) {
            const Line dash{on_curve(piece), on_curve(piece + 1), theme_.axes[looks_[series]], 1.5};
            // What falls below the axis is left out.
            if (std::min(dash.from.y, dash.to.y) < frame_.max.y) scene_.add(Layer::lines, {}, dash);
        }
    }

    void draw_samples(std::size_t series, int handle) {
        const Colour colour = theme_.axes[looks_[series]];
        PointId index = 0;
        for (const experiment::Sample& sample : plot_.series[series].samples) {
            const Vec centre = place(sample.x, sample.mean);
            const Vec top = place(sample.x, sample.mean + sample.spread);
            const Vec bottom = place(sample.x, sample.mean - sample.spread);
            if (bottom.y - top.y > 9) {  // A shorter bar would only blur the marker's shape.
                scene_.add(Layer::marks, {}, Line{top, bottom, colour, 1.2});
                for (const Vec end : {top, bottom})
                    scene_.add(Layer::marks, {}, Line{end - Vec{4, 0}, end + Vec{4, 0}, colour, 1.2});
            }
            scene_.add(Layer::points, {}, series_marker(looks_[series], centre, theme_));
            scene_.targets.push_back({Target::Kind::point, {centre, centre}, {}, index++, handle});
        }
    }

    /// A table of three columns: the series, its fit, and its prediction.
    void draw_legend() {
        std::vector<std::array<std::string, 3>> rows{{"Mean ± 1 s.d.", "", ""}};
        for (const experiment::Series& series : plot_.series) {
            rows.push_back({series.name, fit_text(plot_, series), prediction_text(series)});
            if (series.prediction.curve) rows[0] = {rows[0][0], "Fit", "Predicted shape"};
        }
        const Vec corner{room_.min.x, frame_.max.y + 62};
        double left = corner.x;
        for (std::size_t column = 0; column < 3; ++column) {
            constexpr std::array indents{20.0, 0.0, 30.0};
            double width = 0;
            for (std::size_t row = 0; row < rows.size(); ++row) {
                const Vec at{left, corner.y + plot_row_height * static_cast<double>(row)};
                const double indent = row == 0 ? 0 : indents[column];
                if (rows[row][column].empty() || at.x + indent + 20 > room_.max.x) continue;
                const std::string words =
                    fitted(rows[row][column], Font::regular, plot_type_size, room_.max.x - at.x - indent);
                write(at + Vec{indent, 0}, words, row == 0 ? theme_.soft_ink : theme_.ink);
                width = std::max(width, indent + plot_text_width(words));
                if (row > 0 && column == 0)
                    scene_.add(Layer::points, {}, series_marker(looks_[row - 1], at + Vec{6, 0}, theme_));
                if (row > 0 && column == 2)
                    scene_.add(Layer::lines, {},
                               Line{at, at + Vec{24, 0}, theme_.axes[looks_[row - 1]], 1.5, 5.5});
            }
            left += width + 22;
        }
    }

    Scene& scene_;
    const Theme& theme_;
    const experiment::Plot& plot_;
    Rect room_;
    PlotAxis x_;
    PlotAxis y_;
    Rect frame_;
    std::vector<std::size_t> looks_;  // For each series.
};

void draw_side_by_side(Scene& scene, const std::vector<experiment::Plot>& plots, const Theme& theme,
                       const Rect& room) {
    constexpr double between = 28;
    const double each = (room.width() + between) / static_cast<double>(plots.size());
    Vec corner = room.min;
    int first_handle = 0;
    std::vector<std::string_view> names;
    for (const experiment::Plot& plot : plots) {
        PlotDrawing(scene, theme, plot, {corner, {corner.x + each - between, room.max.y}}, names)
            .draw(first_handle);
        corner.x += each;
        first_handle += series_per_plot;
    }
}

/// Wraps the text to a width, in lines that are `pitch` apart. Returns where a next line would be.
double add_paragraph(Scene& scene, Text text, double width, double pitch) {
    for (std::string& line : wrapped(text.text, text.font, text.size, width)) {
        text.text = std::move(line);
        scene.add(Layer::labels, {}, text);
        text.at.y += pitch;
    }
    return text.at.y;
}

/// In a column at the right, each piece under the words before its first full stop. Returns where that
/// begins.
double draw_advice(Scene& scene, const std::vector<std::string>& advice, const Theme& theme,
                   const Rect& room) {
    constexpr double size = 13.5;
    const double width = room.width() * 0.225;
    Vec pen{room.max.x - width, room.min.y + 6};
    for (const std::string& piece : advice) {
        const std::size_t stop = piece.find(". ") + 1;
        pen.y = add_paragraph(scene, {pen, piece.substr(0, stop), theme.ink, size, Font::bold}, width,
                              size * 1.3);
        pen.y = add_paragraph(scene, {pen, piece.substr(stop + 1), theme.ink, size}, width, size * 1.3) + 9;
    }
    return pen.x - 14;
}

}  // namespace

Scene plot_scene(const experiment::Report& report, const Theme& theme, Vec size) {
    Scene scene = Scene::of_size(size);
    Vec pen{plot_margin, plot_margin + 6};
    const std::string words = report.conditions + ". " + report.method;
    pen.y = add_paragraph(scene, {pen, words, theme.soft_ink, plot_type_size}, size.x - 2 * plot_margin,
                          plot_row_height);
    Rect room{pen, {size.x - plot_margin, size.y}};
    if (!report.advice.empty()) room.max.x = draw_advice(scene, report.advice, theme, room);
    if (report.plots.at(0).x.names.empty()) {
        draw_side_by_side(scene, report.plots, theme, room);
    } else {
        draw_bars(scene, report.plots, theme, {room.min - Vec{0, 6}, room.max});
    }
    scene.finish();
    return scene;
}

DataPoint data_point(const experiment::Report& report, const Target& target) {
    const experiment::Plot& plot = report.plots.at(target.handle / series_per_plot);
    const experiment::Series& series = plot.series.at(target.handle % series_per_plot);
    return {plot, series, series.samples.at(target.point)};
}

}  // namespace treeplane
