// The page's canvas as a window. The browser's side of it is in page/.
#pragma once

#include <emscripten/val.h>

#include <deque>

#include "app/ui/window/window.hpp"

namespace treeplane {

class PageWindow : public Window {
public:
    /// `host` is the Host of page/host.js.
    explicit PageWindow(emscripten::val host);

    Vec size() const override { return framebuffer_ / density_; }
    Vec framebuffer() const override { return framebuffer_; }
    double monitor_scale() const override { return enlargement_; }
    double now() const override;
    /// A page never waits: it returns to the browser between frames.
    bool wait(double seconds) override;
    void breathe() override;
    void show_frame() override {}
    void show_state(const WindowState& state) override;
    std::string clipboard() override { return host_["clipboard"]["pasted"].as<std::string>(); }
    void set_clipboard(const std::string& text) override { host_["clipboard"].call<void>("copy", text); }
    void request_paste() override { host_["clipboard"].call<void>("requestPaste"); }
    void choose_file(const question::File& asked) override;
    void copy_link(const std::string& text) override;

    /// The messages of page/messages.js that are not input.
    std::deque<emscripten::val> errands;
    /// What to do with the file that the browser was last asked for.
    std::function<void(const std::filesystem::path&)> on_chosen;

private:
    void take(const emscripten::val& message);

    emscripten::val host_;
    Vec framebuffer_;
    double density_ = 1;
    double enlargement_ = 1;
};

}  // namespace treeplane
