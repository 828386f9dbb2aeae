// The window's own small loop, for while a worker has the session.
#pragma once

#include "app/render/renderer.hpp"
#include "app/session/worker.hpp"
#include "app/window/window.hpp"

namespace treeplane {

/// Shows the last picture, veiled, under a card of progress until the worker is done. Esc, the card's button
/// and closing the window cancel the work. It may be called in the middle of a frame of Dear ImGui, which it
/// does not use. `scale` is the size of one unit of the design, in the window's units.
void wait_for_worker(const std::string& what, Worker& worker, Window& window, Renderer& renderer,
                     const Theme& theme, double scale);

}  // namespace treeplane
