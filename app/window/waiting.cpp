#include "app/window/waiting.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>

#include "app/window/progress_card.hpp"

namespace treeplane {
namespace {

/// More frames would take the processor from the work.
constexpr double card_frame_time = 1.0 / 15;
/// Input during a wait this short is kept, as in any slow frame, so that a quick typist loses no letters.
constexpr double longest_type_ahead = 0.4;

/// A copy of what the window shows. The frame cannot be drawn again, since the worker has what it was made
/// of.
class LastPicture {
public:
    explicit LastPicture(Vec size) : width_(static_cast<GLint>(size.x)), height_(static_cast<GLint>(size.y)) {
        glGenRenderbuffers(1, &pixels_);
        glBindRenderbuffer(GL_RENDERBUFFER, pixels_);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGB8, width_, height_);
        glGenFramebuffers(1, &framebuffer_);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer_);
        glFramebufferRenderbuffer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, pixels_);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        // Some systems keep the last frame in the back buffer, others show only the front, and some neither.
        taken_ = take(GL_BACK) || take(GL_FRONT);
        glReadBuffer(GL_BACK);
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
    }
    ~LastPicture() {
        glDeleteFramebuffers(1, &framebuffer_);
        glDeleteRenderbuffers(1, &pixels_);
    }
    LastPicture(const LastPicture&) = delete;
    LastPicture& operator=(const LastPicture&) = delete;

    /// At the top left of a framebuffer, which may have been resized.
    void draw(Vec size) const {
        if (!taken_) return;
        const auto top = static_cast<GLint>(size.y);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_);
        glBlitFramebuffer(0, 0, width_, height_, 0, top - height_, width_, top, GL_COLOR_BUFFER_BIT,
                          GL_NEAREST);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
    }

private:
    /// No theme has a black ground, so a buffer with a black corner holds no frame.
    bool take(GLenum buffer) const {
        std::array<unsigned char, 4> corner{};
        glReadBuffer(buffer);
        glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, corner.data());
        if (corner[0] + corner[1] + corner[2] == 0) return false;
        glDisable(GL_SCISSOR_TEST);
        glBlitFramebuffer(0, 0, width_, height_, 0, 0, width_, height_, GL_COLOR_BUFFER_BIT, GL_NEAREST);
        return true;
    }

    GLint width_;
    GLint height_;
    GLuint pixels_ = 0;
    GLuint framebuffer_ = 0;
    bool taken_ = false;
};

/// Takes the window's events for as long as the card is up.
class HeldInput {
public:
    explicit HeldInput(Window& window) : window_(window) {
        glfwGetCursorPos(window.handle(), &pointer_.x, &pointer_.y);
        take({});
        earlier_ = events_.size();
    }

    bool over(const Rect& rect) const { return rect.contains(pointer_); }
    bool asks_to_cancel() const { return cancel_; }

    void take(const Rect& button) {
        for (InputEvent& event : window_.input.take_all()) {
            if (const auto* move = std::get_if<MouseMove>(&event)) pointer_ = move->to;
            const auto* click = std::get_if<MouseButton>(&event);
            cancel_ =
                cancel_ || is_press_of(GLFW_KEY_ESCAPE, event) ||
                (click != nullptr && click->button == GLFW_MOUSE_BUTTON_LEFT && click->down && over(button));
            events_.push_back(std::move(event));
        }
        // The request stays, for the frame loop to find.
        cancel_ = cancel_ || glfwWindowShouldClose(window_.handle()) == GLFW_TRUE;
    }

    /// What was given before the card came up is still meant. Of the rest, only what leaves the keys, the
    /// buttons and the pointer as they really are goes back.
    void give_back(bool all) {
        for (std::size_t i = 0; i < events_.size(); ++i) {
            const auto* key = std::get_if<KeyEvent>(&events_[i]);
            const auto* click = std::get_if<MouseButton>(&events_[i]);
            const bool release =
                (key != nullptr && key->action == GLFW_RELEASE) || (click != nullptr && !click->down);
            if (release || (!cancel_ && (all || i < earlier_))) window_.input.push(events_[i]);
        }
        window_.input.push(MouseMove{pointer_});
    }

private:
    Window& window_;
    std::vector<InputEvent> events_;
    std::size_t earlier_ = 0;
    Vec pointer_;
    bool cancel_ = false;
};

void show_card(const Scene& card, const LastPicture& behind, Window& window, Renderer& renderer,
               Colour ground) {
    const Vec pixels = window.framebuffer();
    glViewport(0, 0, static_cast<GLsizei>(pixels.x), static_cast<GLsizei>(pixels.y));
    glDisable(GL_SCISSOR_TEST);
    glClearColor(ground.r, ground.g, ground.b, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    behind.draw(pixels);
    renderer.draw(card, {{}, pixels.x / card.size.x, pixels, {{}, pixels}});
    window.show_frame();
}

/// Without the card, so that a wait which follows at once finds the picture as it was.
void show_again(const LastPicture& behind, Window& window, Colour ground) {
    for (int buffer = 0; buffer < 2; ++buffer) {
        glDisable(GL_SCISSOR_TEST);
        glClearColor(ground.r, ground.g, ground.b, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        behind.draw(window.framebuffer());
        if (buffer == 0) window.show_frame();
    }
}

}  // namespace

void wait_for_worker(const std::string& what, Worker& worker, Window& window, Renderer& renderer,
                     const Theme& theme, double scale) {
    const double began = glfwGetTime();
    const LastPicture behind(window.framebuffer());
    HeldInput input(window);
    Progress& progress = worker.progress;
    for (bool done = false; !done; done = worker.wait(card_frame_time)) {
        glfwPollEvents();
        const Vec size = window.size() / scale;
        const Rect button = ProgressCard::button(size);
        const Rect on_screen{button.min * scale, button.max * scale};
        input.take(on_screen);
        if (input.asks_to_cancel()) progress.cancelled = true;
        const ProgressCard card{what,
                                progress.activity.load(),
                                progress.share,
                                glfwGetTime() - began,
                                progress.cancelled,
                                input.over(on_screen)};
        if (size.x > 0) show_card(card.scene(theme, size), behind, window, renderer, theme.ground);
    }
    show_again(behind, window, theme.ground);
    glfwPollEvents();
    input.take({});
    input.give_back(glfwGetTime() - began < longest_type_ahead);
}

}  // namespace treeplane
