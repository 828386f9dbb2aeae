#include "app/ui/window/application.hpp"

#include "app/lessons.hpp"
#include "app/scene/slide.hpp"
#include "app/session/typing.hpp"
#include "app/ui/backdrop.hpp"
#include "app/ui/style.hpp"
#include "app/ui/window/waiting.hpp"
#include "core/base/file.hpp"

namespace treeplane {
namespace {

/// Dear ImGui needs a frame or two to settle after input: a popup, for one, is measured before it is shown.
constexpr int frames_after_input = 3;
constexpr double frame_time = 1.0 / 60;
/// A progress bar at the full rate would take the processor from the work that it shows.
constexpr double progress_frame_time = 0.1;

}  // namespace

Application::Application(Window& shown_in, System& system, const std::string& theme)
    : window(shown_in), session(&system) {
    session.settings = settings_from(system.stored_settings());
    if (!theme.empty()) session.settings.theme = theme;
    stored_settings_ = session.settings;
    session.jobs.waiter = [this](const std::string& what, Progress& progress) -> Meanwhile {
        if (!window.traits.can_breathe) return [] {};
        const Waiting::Setting setting{window, graphics_->renderer, graphics_->compositor.give_way(),
                                       theme_named(stored_settings_.theme), drawn_scale_};
        return [waiting = std::make_shared<Waiting>(setting, what, progress)] { waiting->refresh(); };
    };
    drawn_scale_ = scale();
}

void Application::open_at_start(const LaunchOptions& options) {
    if (!options.read_file) {
        open_script(options);
        return;
    }
    LaunchOptions read = options;
    const std::string name = path_text(path_from(options.file).filename());
    if (session.patiently("Opening " + name, [&] { options.read_file(read); })) open_script(read);
}

void Application::open_script(const LaunchOptions& options) {
    const bool has_file = !options.file.empty() && options.file != "-";
    if (!options.exercises.empty()) {
        session.open(welcome_script(), {});
        documents.take_exercises(practice::read_exercise_set(options.exercises));
    } else if (options.is_lesson && options.script) {
        session.open(welcome_script(), {});
        session.open_lesson(*options.script);
    } else if (!options.is_point_file) {
        session.open(options.script ? *options.script : welcome_script(),
                     has_file ? path_from(options.file) : "");
        if (has_file) documents.remember(path_from(options.file));
        if (options.script) tell_guesses(session, *options.script);
    } else if (options.script) {
        open_points(options.script->front(), has_file ? path_from(options.file) : "");
    }
}

/// They are shown at once as they were understood, with the preview a click away; or if they were not, in the
/// preview.
void Application::open_points(const ScriptLine& load, const std::filesystem::path& file) {
    session.note_input(file);
    ScriptLine labelled = load;
    // The folders would only crowd the history, and tell of this machine in a saved document.
    if (!file.empty()) std::get<command::Load>(labelled.command).file = path_text(file.filename());
    if (!session.open({labelled}, {}) || file.empty()) return;
    if (session.notice) {
        documents.open(file);
        return;
    }
    documents.remember(file);
    const Outcome& outcome = session.workspace().entry().outcome();
    session.notice = Notice::news(outcome.message, outcome.detail,
                                  {{"Change columns…", [this, file] { documents.open(file); }}});
}

Application::~Application() {
    session.work().autosave_now(*session.system);
}

double Application::scale() const {
    const double projected = slide_scale(window.size(), session.comparing());
    if (session.presenter.on) return std::max(0.5, std::round(projected * session.settings.zoom * 20) / 20);

    // The design is for 1280 by 720. A larger window is most likely on a projector, so everything grows with
    // it, though by less than the window does. Steps of a twentieth spare the fonts during a resize.
    const double fit = std::min(window.size().x / 1280, window.size().y / 720);
    const double natural =
        fit < 1 ? std::max(fit, 0.75) : std::clamp(window.monitor_scale(), 1 + 0.6 * (fit - 1), fit);
    return std::round(natural * session.settings.zoom * 20) / 20;
}

double Application::next_frame() const {
    // Where the display does not pace the frames, this does.
    if (frames_owed_ > 0 || screen.moving() || host_.animating()) return last_frame_ + frame_time;
    return std::min(session.next_due(),
                    screen.shows_progress() ? last_frame_ + progress_frame_time : infinity);
}

void Application::disturb() {
    frames_owed_ = frames_after_input;
}

bool Application::tick(double patience) {
    const double due = next_frame();
    if (window.wait(std::min(patience, due - window.now()))) {
        disturb();
    } else if (window.now() < due) {
        return false;
    }
    draw();
    return true;
}

void Application::draw(const std::function<void()>& inspect) {
    last_frame_ = window.now();
    frames_owed_ = std::max(0, frames_owed_ - 1);
    drawn_scale_ = scale();
    session.advance_to(last_frame_);
    if (std::exchange(window.close_requested, false)) documents.quit();

    std::vector<InputEvent> events = window.input.take_frame(screen.typing(documents));
    screen.focus.take(events, documents, screen.typing(documents), window.traits.mac);
    apply_style(session.theme(), scale());
    host_.begin_frame(events, scale(), screen.focus.navigating());
    Backdrop backdrop;
    const Ui ui{session,
                documents,
                session.theme(),
                host_,
                window,
                graphics_->renderer,
                backdrop,
                scale(),
                window.pixels_per_unit(),
                window.framebuffer(),
                screen.focus};
    screen.draw(ui, window.size(), events);

    host_.end_frame();
    graphics_->compositor.draw(ui.framebuffer, ui.theme.pane);
    if (inspect) inspect();
    window.show_frame();

    show_state();
    // Not while a splitter is still being dragged.
    if (session.settings != stored_settings_ && !ImGui::IsAnyMouseDown())
        session.system->store_settings(settings_text(stored_settings_ = session.settings));
}

void Application::show_state() {
    const std::string title = session.work().title();
    const WindowState state{
        (session.work().modified() ? "*" : "") + title + (title.empty() ? "Treeplane" : " – Treeplane"),
        session.presenter.on,
        ImGuiHost::cursor(),
        ImGuiHost::text_field_is_active(),
        screen.spoken.what,
        screen.spoken.why};
    if (state != shown_state_) window.show_state(shown_state_ = state);
}

void Application::redraw_whole() {
    graphics_->compositor.draw_again();
}

void Application::renew_graphics() {
    graphics_.reset();
    ImGuiHost::renew_graphics();
    graphics_ = std::make_unique<Graphics>(host_, window.traits.software);
    disturb();
}

}  // namespace treeplane
