#include "app/window/application.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>

#include "app/lessons.hpp"
#include "app/ui/style.hpp"

namespace treeplane {
namespace {

/// Dear ImGui needs a frame or two to settle after input: a popup, for one, is measured before it is shown.
constexpr int frames_after_input = 3;
constexpr double frame_time = 1.0 / 60;

}  // namespace

Application::Application(const LaunchOptions& options) : window(options.width, options.height) {
    if (!options.theme.empty()) session.settings.theme = options.theme;
    session.open(options.script ? *options.script : welcome_script(), options.file);
}

double Application::scale() const {
    // The design is for 1280 by 720. A larger window is most likely on a projector, so everything grows with
    // it, though by less than the window does. Steps of a twentieth spare the fonts during a resize.
    const double fit = std::min(window.size().x / 1280, window.size().y / 720);
    const double natural =
        fit < 1 ? std::max(fit, 0.75) : std::clamp(window.monitor_scale(), 1 + 0.6 * (fit - 1), fit);
    return std::round(natural * session.settings.zoom * 20) / 20;
}

bool Application::busy() const {
    return frames_owed_ > 0 || !window.input.empty() || screen.moving() || session.playback.playing();
}

bool Application::tick(double patience) {
    // Where the display does not pace the frames, this does.
    const double due =
        frames_owed_ > 0 || screen.moving() ? last_frame_ + frame_time : session.playback.next_step_due();
    if (window.wait(std::min(patience, due - glfwGetTime()))) {
        frames_owed_ = frames_after_input;
    } else if (glfwGetTime() < due) {
        return false;
    }
    draw();
    return true;
}

void Application::draw(const std::function<void()>& inspect) {
    last_frame_ = glfwGetTime();
    frames_owed_ = std::max(0, frames_owed_ - 1);
    session.advance_to(last_frame_);

    const std::vector<InputEvent> events = window.input.take_frame(screen.typing());
    apply_style(session.theme(), scale());
    host_.begin_frame(events, scale());
    const Ui ui{
        session, session.theme(), host_, renderer_, scale(), window.pixels_per_unit(), window.framebuffer()};
    screen.draw(ui, window.size(), events);

    const Colour ground = ui.theme.ground;
    glDisable(GL_SCISSOR_TEST);
    glClearColor(ground.r, ground.g, ground.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    host_.end_frame();
    if (inspect) inspect();
    window.show_frame();

    window.set_title(session.title().empty() ? "Treeplane" : session.title() + " – Treeplane");
    if (session.quitting) window.close();
}

void launch(const LaunchOptions& options) {
    Application application(options);
    while (!application.window.closing()) application.tick(infinity);
}

}  // namespace treeplane
