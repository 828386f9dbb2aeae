#include "app/scene/plot/bars.hpp"

namespace treeplane {
namespace {

class BarTable {
public:
    BarTable(Scene& scene, const std::vector<experiment::Plot>& plots, const Theme& theme, const Rect& room)
        : scene_(scene),
          plots_(plots),
          names_(plots[0].x.names),
          theme_(theme),
          room_(room),
          rows_top_(room.min.y + 2 * heading_row),
          row_((room.max.y - rows_top_) / static_cast<double>(names_.size())),
          bar_((row_ - 3) / static_cast<double>(plots[0].series.size())) {
        for (const std::string& name : names_)
            left_ = std::max(left_, room.min.x + text_width(name, Font::bold, 14) + 18);
        column_ = (room.max.x - left_) / static_cast<double>(plots.size());
    }

    void draw() {
        draw_legend();
        for (std::size_t row = 0; row < names_.size(); ++row) {
            const double top = rows_top_ + row_ * static_cast<double>(row);
            if (row % 2 == 0)
                scene_.add(Layer::grid, {},
                           Area::of({{room_.min.x - 4, top}, {room_.max.x, top + row_}},
                                    theme_.tint(theme_.soft_ink, 0.07)));
            write({room_.min.x, top + row_ / 2}, names_[row], theme_.ink, 14, Font::bold);
        }
        for (std::size_t plot = 0; plot < plots_.size(); ++plot) draw_column(plot);
    }

private:
    static constexpr double heading_row = 20;
    static constexpr double for_a_number = 42;

    void write(Vec at, const std::string& words, Colour colour, double size, Font font = Font::regular) {
        scene_.add(Layer::labels, {}, Text{at, words, colour, size, font});
    }

    /// Solid, pale and hollow, so that series differ in print too.
    void draw_bar(const Rect& bar, std::size_t series) {
        const Colour colour = theme_.axes[series];
        const Colour fill = series == 0 ? colour : series == 1 ? theme_.tint(colour, 0.5) : theme_.pane;
        scene_.add(Layer::points, {}, Marker::box(bar, 1, fill, colour, 1.2));
    }

    void draw_legend() {
        Vec at{left_, room_.min.y + heading_row / 2 - 2};
        for (std::size_t series = 0; series < plots_[0].series.size(); ++series) {
            draw_bar({at - Vec{0, 4}, at + Vec{22, 4}}, series);
            const std::string& name = plots_[0].series[series].brief_name;
            write(at + Vec{28, 0}, name, theme_.ink, 14);
            at.x += text_width(name, Font::regular, 14) + 50;
        }
        write(at, "Shorter is better.", theme_.soft_ink, 14);
    }

    void draw_column(std::size_t number) {
        const experiment::Plot& plot = plots_[number];
        const double left = left_ + column_ * static_cast<double>(number);
        write({left, rows_top_ - heading_row / 2}, fitted(plot.y.label, Font::bold, 13, column_ - 4),
              theme_.ink, 13, Font::bold);
        double longest = 1;
        std::vector<bool> measured(names_.size());
        for (const experiment::Series& series : plot.series) {
            for (const experiment::Sample& sample : series.samples) {
                longest = std::max(longest, sample.mean);
                measured.at(static_cast<std::size_t>(sample.x)) = true;
            }
        }
        for (std::size_t row = 0; row < names_.size(); ++row) {
            if (!measured[row])
                write({left, rows_top_ + row_ * (static_cast<double>(row) + 0.5)}, "has none",
                      theme_.soft_ink, 13);
        }
        for (std::size_t series = 0; series < plot.series.size(); ++series) {
            PointId index = 0;
            for (const experiment::Sample& sample : plot.series[series].samples) {
                const double y =
                    rows_top_ + row_ * sample.x + 1.5 + bar_ * (static_cast<double>(series) + 0.5);
                const Vec end{left + std::max(1.0, (column_ - for_a_number) * sample.mean / longest), y};
                draw_bar({{left, y - bar_ * 0.32}, end + Vec{0, bar_ * 0.32}}, series);
                write(end + Vec{5, 0}, experiment::brief_amount_text(sample.mean), theme_.ink,
                      std::min(bar_ / 1.21, 13.0));
                scene_.targets.push_back({Target::Kind::node,
                                          {{left, y - bar_ / 2}, end + Vec{for_a_number - 12, bar_ / 2}},
                                          {},
                                          index++,
                                          static_cast<int>(number * series_per_plot + series)});
            }
        }
    }

    Scene& scene_;
    const std::vector<experiment::Plot>& plots_;
    const std::vector<std::string>& names_;
    const Theme& theme_;
    Rect room_;
    double rows_top_;
    double row_;
    double bar_;
    double left_ = 0;
    double column_ = 0;
};

}  // namespace

void draw_bars(Scene& scene, const std::vector<experiment::Plot>& plots, const Theme& theme,
               const Rect& room) {
    BarTable(scene, plots, theme, room).draw();
}

}  // namespace treeplane
