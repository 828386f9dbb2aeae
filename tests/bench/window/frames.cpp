// Whole frames of the real window, from the input event to the swap of the buffers.
#include "app/platform/desktop/desktop.hpp"
#include "core/geometry/number.hpp"
#include "tests/bench/table.hpp"
#include "tests/bench/window/bare.hpp"
#include "tests/bench/window/rows.hpp"

namespace treeplane::bench {
namespace {

/// Between the middle and the mean: a frame that is slow now and then counts, unless it is among the slowest
/// tenth, where the other programs of the machine show.
double typical(std::vector<double> seconds) {
    std::sort(seconds.begin(), seconds.end());
    seconds.resize(seconds.size() - seconds.size() / 10);
    double sum = 0;
    for (const double one : seconds) sum += one;
    return sum / static_cast<double>(seconds.size());
}

template <class Frame>
double typical_of(int frames, Frame frame) {
    std::vector<double> seconds;
    seconds.reserve(frames);
    for (int i = 0; i < frames; ++i) seconds.push_back(seconds_for([&] { frame(i); }));
    return typical(seconds);
}

double bare_frame(int circles, int frames) {
    BareWindow bare;
    bare.draw(circles);
    return typical_of(frames, [&](int /*frame*/) { bare.draw(circles); });
}

class Driver {
public:
    explicit Driver(const std::string& script)
        : desktop({.script = parse_script(script), .width = window_width, .height = window_height}) {
        app.session.settings.opening = Opening::completes;
        settle();
    }

    void send(const InputEvent& event) {
        app.window.input.push(event);
        while (!app.window.input.empty()) app.draw();
    }
    void settle() {
        do app.draw();
        while (app.screen.moving());
    }
    /// A place in the plane's pane, which wanders as `i` rises.
    Vec wandering(int i) const {
        const Rect& pane = app.screen.planes[0].rect();
        return (pane.centre() + Vec{std::sin(i * 0.37), std::cos(i * 0.23)} * (pane.width() / 4)) *
               app.scale();
    }
    void run(const std::string& line) {
        if (!app.session.run_all(parse_line(line))) throw std::runtime_error("Refused: " + line);
    }

    double panning() {
        send(MouseMove{wandering(0)});
        send(MouseButton{Button::middle, true});
        const Camera before = app.session.view.camera;
        const double seconds = typical_of(80, [&](int i) { send(MouseMove{wandering(i + 1)}); });
        if (app.session.view.camera == before) throw std::runtime_error("The drag did not pan.");
        send(MouseButton{Button::middle, false});
        return refitted(seconds);
    }
    /// In until a few of a million points are in view, and out again, so through every level of detail.
    double zooming() {
        send(MouseMove{wandering(3)});
        return refitted(typical_of(104, [&](int i) { send(MouseWheel{{0, i % 52 < 26 ? 1.0 : -1.0}}); }));
    }
    double live_nearest() {
        app.session.settings.snap = false;
        app.session.choose_tool(Tool::nearest);
        const double seconds = typical_of(80, [&](int i) { send(MouseMove{wandering(i)}); });
        if (!app.session.trial()) throw std::runtime_error("The nearest search did not follow the mouse.");
        app.session.choose_tool(Tool::insert);
        send(MouseMove{pointer_away});
        return refitted(seconds);
    }
    double hovering() {
        const double seconds = typical_of(80, [&](int i) { send(MouseMove{wandering(i)}); });
        send(MouseMove{pointer_away});
        return refitted(seconds);
    }
    /// The mean for a few points, each taken once the view is close enough to show it as a dot.
    double dragging() {
        constexpr int points = 5;
        app.session.settings.snap = false;
        app.session.choose_tool(Tool::move);
        double seconds = 0;
        for (int i = 0; i < points; ++i) {
            send(MouseMove{wandering(7 * i)});
            while (!dot_near_centre()) send(MouseWheel{{0, 1}});
            const Vec dot = dot_near_centre().value_or(Vec{});
            send(MouseMove{dot});
            send(MouseButton{Button::left, true});
            seconds +=
                typical_of(20, [&](int step) { send(MouseMove{dot + Vec{9.0 + 5 * step, 3.0 * step}}); });
            // If it is too slow to be live, what counts is the time that the drop takes.
            const bool live = app.session.workspace().on_trial();
            const double drop = seconds_for([&] { send(MouseButton{Button::left, false}); });
            if (!std::holds_alternative<command::Move>(app.session.workspace().entry().command))
                throw std::runtime_error("The drag moved no point.");
            seconds += live ? 0 : drop;
            app.session.undo();
            refitted(0);
        }
        app.session.choose_tool(Tool::insert);
        return seconds / points;
    }
    /// Each step of a search, in one direction.
    double stepping(bool (Workspace::*move)()) {
        const Workspace& workspace = app.session.workspace();
        const bool has_nearest = workspace.tree().structure().lacks(Routine::nearest).empty();
        run(has_nearest ? "nearest (41.237,63.511) k=5" : "box (41.2,63.5) (44.9,66.1)");
        const std::size_t steps = std::min<std::size_t>(workspace.entry().steps() - 1, 120);
        app.session.seek({workspace.end().entry, move == &Workspace::step_forward ? 0 : steps});
        const double seconds = acting(static_cast<int>(steps), [&](int /*i*/) { app.session.step(move); });
        app.session.undo();
        return refitted(seconds);
    }
    double inserting() {
        const double seconds = acting(inserts, [&](int i) { insert(i); });
        for (int i = 0; i < inserts; ++i) app.session.undo();
        return refitted(seconds);
    }
    double undoing() {
        for (int i = 0; i < inserts; ++i) insert(i);
        return refitted(acting(inserts, [&](int /*i*/) { app.session.undo(); }));
    }
    /// The action, and the first frame that shows it.
    template <class Action>
    double acting(int times, Action action) {
        return typical_of(times, [&](int i) {
            action(i);
            app.draw();
        });
    }

    Desktop desktop;
    Application& app = desktop.app;

private:
    static constexpr int inserts = 40;

    void insert(int i) { run(fmt::format("insert ({}.1234,{}.4321)", 2 * i, 99 - 2 * i)); }
    std::optional<Vec> dot_near_centre() const {
        const PlanePane& pane = app.screen.planes[0];
        const Rect middle = Rect::around(pane.rect().size() / 2, pane.rect().size() / 8);
        for (auto target = pane.scene().targets.rbegin(); target != pane.scene().targets.rend(); ++target) {
            if (target->kind == Target::Kind::point && middle.contains(target->area.min))
                return (pane.rect().min + target->area.min) * app.scale();
        }
        return std::nullopt;
    }
    double refitted(double seconds) {
        app.session.fit();
        settle();
        return seconds;
    }
};

struct Action {
    std::string_view name;
    double (*measure)(Driver&);
    double at_most;  ///< Times what it takes with 1,000 points.
};

constexpr std::array<Action, 8> actions{{
    {"Panning", [](Driver& driver) { return driver.panning(); }, 1.8},
    {"Zooming", [](Driver& driver) { return driver.zooming(); }, 1.8},
    {"Step forward", [](Driver& driver) { return driver.stepping(&Workspace::step_forward); }, 1.4},
    {"Step back", [](Driver& driver) { return driver.stepping(&Workspace::step_back); }, 1.4},
    {"Hovering", [](Driver& driver) { return driver.hovering(); }, 1.8},
    {"Live nearest", [](Driver& driver) { return driver.live_nearest(); }, 3},
    {"Insert", [](Driver& driver) { return driver.inserting(); }, 4},
    {"Undo", [](Driver& driver) { return driver.undoing(); }, 4},
}};

struct Crowd {
    std::string_view structure;
    std::size_t points;
    std::size_t main_rows;  ///< How many of the actions, from the first, are in the short table, and
    std::size_t rows;       ///< in the long one.
};

constexpr std::array crowds{Crowd{"kd", 1'000'000, 3, 8}, Crowd{"quad", 1'000'000, 1, 3},
                            Crowd{"rtree", 100'000, 1, 3}, Crowd{"grid cells=300", 100'000, 0, 3},
                            Crowd{"range-leaf", 100'000, 0, 3}};

std::string crowd_script(std::string_view structure, std::size_t points) {
    return fmt::format("tree {}\nrandom {}", structure, points);
}

void against_few_points(const Crowd& crowd, Filter filter) {
    std::vector<std::pair<std::string, Action>> rows;
    for (std::size_t i = 0; i < crowd.rows; ++i) {
        const std::string row =
            fmt::format("{}, {} points, `{}`", actions[i].name, count_text(crowd.points), crowd.structure);
        if (filter.picks(row, i < crowd.main_rows)) rows.emplace_back(row, actions[i]);
    }
    if (rows.empty()) return;
    const auto times_at = [&](std::size_t points) {
        Driver driver(crowd_script(crowd.structure, points));
        std::vector<double> seconds(rows.size());
        for (std::size_t i = 0; i < rows.size(); ++i) seconds[i] = rows[i].second.measure(driver);
        return seconds;
    };
    const std::vector<double> few = times_at(1'000);
    const std::vector<double> many = times_at(crowd.points);
    for (std::size_t i = 0; i < rows.size(); ++i)
        print_ratio(rows[i].first, many[i], "1,000", few[i], rows[i].second.at_most);
}

void against_circles(const Action& action, Filter filter) {
    const std::string row = fmt::format("{}, 100,000 points, against plain circles", action.name);
    if (!filter.picks_detail(row)) return;
    const double circles = bare_frame(100'000, 7);
    Driver driver(crowd_script("kd", 100'000));
    const double seconds = action.measure(driver);
    print_row(row, time_text(seconds), "circles: " + time_text(circles),
              fmt::format("{:.1f}× faster", circles / seconds), "≥ 12× faster", circles >= 12 * seconds);
}

void drag_against_pan(std::string_view structure, Filter filter) {
    const std::string row = fmt::format("Dragging a point, 100,000 points, `{}`", structure);
    if (!filter.picks(row, structure == "kd")) return;
    Driver driver(crowd_script(structure, 100'000));
    const double panning = driver.panning();
    print_ratio(row, driver.dragging(), "panning", panning, 4);
}

}  // namespace

void small_frames(Filter filter) {
    constexpr std::string_view row = "Animated frame, 50 points";
    if (!filter.picks(row)) return;
    const double bare = bare_frame(0, 400);
    std::vector<double> seconds;
    {
        Driver driver("random 50");
        Workspace& workspace = driver.app.session.workspace();
        const Tree& tree = workspace.tree();
        driver.app.session.run(command::Delete{{Point(tree.points()[tree[tree.root()].point]), ""}});
        driver.app.session.seek({workspace.end().entry, 0});
        while (workspace.playhead() != workspace.end() && seconds.size() < 800) {
            driver.app.session.step(&Workspace::step_forward);
            do seconds.push_back(seconds_for([&] { driver.app.draw(); }));
            while (driver.app.screen.moving());
        }
    }
    print_ratio(row, typical(seconds), "bare window", (bare + bare_frame(0, 400)) / 2, 4);
}

void large_frames(Filter filter) {
    for (const Crowd& crowd : crowds) against_few_points(crowd, filter);
    for (const char* structure : {"kd", "quad", "point-quad"}) drag_against_pan(structure, filter);
    for (const Action& action : std::span(actions).first(2)) against_circles(action, filter);
}

}  // namespace treeplane::bench
