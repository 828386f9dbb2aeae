#include "tests/window/robot.hpp"

#include <doctest/doctest.h>
#include <fmt/format.h>
#include <glad/gl.h>

#include <cstdlib>

#include "core/queries/search.hpp"
#include "core/script/notation.hpp"

namespace treeplane::test {
namespace {

LaunchOptions options_for(const std::string& script) {
    return {.script = parse_script(script), .width = 1280, .height = 720};
}

}  // namespace

void xdotool(const std::string& arguments) {
    REQUIRE_MESSAGE(std::getenv("TREEPLANE_TEST_DISPLAY") != nullptr,
                    "These tests take over mouse and keyboard. Run them through ./run test.");
    REQUIRE(std::system(("xdotool " + arguments).c_str()) == 0);
}

Picture::Picture(Vec size)
    : width_(static_cast<std::size_t>(size.x)),
      height_(static_cast<std::size_t>(size.y)),
      bytes_(4 * width_ * height_) {
    glReadPixels(0, 0, static_cast<GLsizei>(width_), static_cast<GLsizei>(height_), GL_RGBA, GL_UNSIGNED_BYTE,
                 bytes_.data());
}

Colour Picture::at(Vec position) const {
    const std::size_t first = 4 * ((height_ - 1 - static_cast<std::size_t>(position.y)) * width_ +
                                   static_cast<std::size_t>(position.x));
    return Colour::hex(bytes_.at(first) << 16U | bytes_[first + 1] << 8U | bytes_[first + 2]);
}

int Picture::count(const Rect& rect, Colour colour) const {
    int found = 0;
    for (int y = 0; y < rect.height(); ++y) {
        for (int x = 0; x < rect.width(); ++x)
            found += alike(at(rect.min + Vec{1.0 * x, 1.0 * y}), colour) ? 1 : 0;
    }
    return found;
}

std::string Picture::difference(const Rect& rect, const Picture& other, int levels) const {
    std::optional<Rect> where;
    double most = 0;
    for (int y = 0; y < rect.height(); ++y) {
        for (int x = 0; x < rect.width(); ++x) {
            const Vec position = rect.min + Vec{1.0 * x, 1.0 * y};
            const auto [a, b] = std::pair(at(position), other.at(position));
            if (a == b) continue;
            where = where.value_or(Rect{position, position}).with(position);
            most = std::max<double>({most, std::abs(a.r - b.r), std::abs(a.g - b.g), std::abs(a.b - b.b)});
        }
    }
    if (!where || std::lround(most * 255) <= levels) return "";
    return fmt::format("by up to {:.0f} of 255, from ({}, {}) to ({}, {})", most * 255, where->min.x,
                       where->min.y, where->max.x, where->max.y);
}

std::string flaw_in_patching(Application& app) {
    const Vec size = app.window.framebuffer();
    const Picture patched(size);
    app.redraw_whole();
    // The first column has the frame's number. The driver can round a whole tile of its own to the next
    // level.
    return patched.difference({{1, 0}, size}, Picture(size), 1);
}

bool alike(Colour a, Colour b) {
    return std::abs(a.r - b.r) + std::abs(a.g - b.g) + std::abs(a.b - b.b) < 0.08;
}

PrivateHome::PrivateHome() {
    setenv("XDG_STATE_HOME", (folder / "state").c_str(), 1);
    setenv("XDG_CONFIG_HOME", (folder / "config").c_str(), 1);
}

Robot::Robot(const std::string& script, const PrivateHome* shared_home)
    : home(shared_home == nullptr ? std::make_unique<PrivateHome>() : nullptr), desktop(options_for(script)) {
    session().settings.opening = Opening::waits;  // The tests step by hand.
    app.draw();
    send("search --sync --onlyvisible --class treeplane windowmove 0 0 windowfocus --sync " +
         move_to({700, 10}));
    REQUIRE(app.scale() == 1);
}

void Robot::send(const std::string& arguments) {
    xdotool(arguments);
    settle();
}

void Robot::settle() {
    for (int frames = 0; frames < 5000; ++frames) {
        const bool drew = app.tick(0.05);
        if (!app.busy() && !drew) return;
    }
    FAIL("the window never came to rest");
}

void Robot::enter(const std::string& text) {
    type(text);
    keys("Return");
}

void Robot::command(const std::string& line) {
    enter("/" + line);
    const CommandBar& bar = app.screen.command_bar;
    if (bar.typing() != Typing::no && bar.text().empty()) keys("Escape");
}

std::string Robot::move_to(Vec position) {
    return fmt::format("mousemove {} {} ", std::lround(position.x), std::lround(position.y));
}

void Robot::click(Vec position, int button) {
    send(move_to(position) + fmt::format("click {}", button));
}

void Robot::press(std::initializer_list<std::string_view> labels) {
    for (const std::string_view label : labels) press(label);
}

void Robot::press_beside(std::string_view label) {
    const std::optional<Vec> place = find(label).beside;
    REQUIRE_MESSAGE(place.has_value(), "nothing is beside " << std::string(label));
    click(place.value_or(Vec{}));
}

void Robot::fill(std::string_view label, const std::string& text) {
    press_beside(label);
    keys("ctrl+a");
    type(text);
}

Words Robot::find(std::string_view label) {
    app.draw();
    const std::vector<Words> all = words_on_screen();
    for (const bool whole : {true, false}) {
        const auto found = std::find_if(all.rbegin(), all.rend(), [&](const Words& words) {
            return whole ? words.text == label : words.text.find(label) != std::string::npos;
        });
        if (found != all.rend()) return *found;
    }
    FAIL("nothing says " << std::string(label) << " in: " << text());
    return {};
}

std::string Robot::text() {
    app.draw();
    std::string all;
    for (const Words& words : words_on_screen()) all += words.text + " ";
    return all;
}

Vec Robot::on_plane(Vec place) const {
    return app.screen.planes[0].rect().min + app.screen.planes[0].projection().to_screen(place);
}

Vec Robot::on_tree(Vec place) const {
    const PointId point = point_at(app.session.workspace().tree(), Point{place.x, place.y});
    for (const Target& target : app.screen.trees[0].scene().targets) {
        if (target.point == point) return app.screen.trees[0].rect().min + target.area.centre();
    }
    FAIL("the tree diagram has no such point");
    return {};
}

Picture Robot::look() {
    Picture picture;
    app.draw([&] { picture = Picture(app.window.framebuffer()); });
    return picture;
}

std::string Robot::shape() {
    return notation(workspace().tree());
}

}  // namespace treeplane::test
