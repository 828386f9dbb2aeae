#include "app/platform/web/page_window.hpp"

#include <emscripten.h>
#include <emscripten/html5.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

// Where the browser can suspend a module, page/engine.js puts a pause in the place of this.
EM_JS(void, page_breathe, (), {})

namespace treeplane {
namespace {

using emscripten::val;

template <class Choice>
Choice choice_in(const val& number) {
    return static_cast<Choice>(number.as<int>());
}

Vec vec_in(const val& message) {
    return {message["x"].as<double>(), message["y"].as<double>()};
}

KeyEvent key_in(const val& message) {
    const auto held = [&](const char* name) { return message[name].isTrue(); };
    return {choice_in<KeyName>(message["key"]),
            choice_in<KeyAction>(message["action"]),
            {held("shift"), held("control"), held("alt"), held("super")},
            message["letter"].as<std::string>()[0]};
}

}  // namespace

PageWindow::PageWindow(val host) : host_(std::move(host)) {
    // The page has made the context already. This has Emscripten's library adopt it.
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.enableExtensionsByDefault = EM_FALSE;
    if (emscripten_webgl_make_context_current(emscripten_webgl_create_context("canvas", &attributes)) != 0)
        throw std::runtime_error("The browser gave no WebGL 2 context.");

    const val given = host_["traits"];
    traits = {.mac = given["mac"].isTrue(),
              .in_browser = true,
              .embedded = given["embedded"].isTrue(),
              .software = given["software"].isTrue(),
              .can_breathe = given["canBreathe"].isTrue()};
    PageWindow::wait(0);
}

double PageWindow::now() const {
    return emscripten_get_now() / 1000;
}

void PageWindow::take(const val& message) {
    const auto kind = message["kind"].as<std::string>();
    if (kind == "move") {
        input.push(MouseMove{vec_in(message) * enlargement_});
    } else if (kind == "leave") {
        input.push(MouseMove{pointer_away});
    } else if (kind == "button") {
        input.push(MouseButton{choice_in<Button>(message["button"]), message["down"].isTrue(),
                               message["finger"].isTrue()});
    } else if (kind == "wheel") {
        input.push(MouseWheel{vec_in(message)});
    } else if (kind == "key") {
        input.push(key_in(message));
    } else if (kind == "character") {
        input.push(Character{message["code"].as<unsigned>()});
    } else if (kind == "dropped") {
        input.push(DroppedFile{message["path"].as<std::string>()});
    } else {
        errands.push_back(message);
    }
}

bool PageWindow::wait(double /*seconds*/) {
    const val measures = host_["surface"].call<val>("measure");
    const double ratio = measures["ratio"].as<double>();
    // Whole pixels to a unit keep the panels' text sharp. The rest of the ratio enlarges the design.
    density_ = std::max(1.0, std::floor(ratio + 0.01));
    enlargement_ = ratio / density_;
    const bool resized = std::exchange(framebuffer_, vec_in(measures)) != vec_in(measures);
    for (const val& message : emscripten::vecFromJSArray<val>(host_.call<val>("takeMessages"))) take(message);
    return resized || !input.empty() || !errands.empty();
}

void PageWindow::breathe() {
    page_breathe();
    wait(0);
}

void PageWindow::show_state(const WindowState& state) {
    host_.call<void>("showState", state.title, state.full_screen, static_cast<int>(state.cursor),
                     state.typing, state.what, state.why);
}

void PageWindow::choose_file(const question::File& asked) {
    on_chosen = asked.then;
    host_["files"].call<void>("choose", fmt::format("{}", fmt::join(asked.endings, ",")));
}

void PageWindow::copy_link(const std::string& text) {
    host_.call<void>("copyLink", std::string(), text, 0, 0);
}

}  // namespace treeplane
