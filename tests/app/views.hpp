// The two views of a script, and what is in their scenes.
#pragma once

#include <doctest/doctest.h>

#include "app/scene/views.hpp"
#include "tests/support/properties.hpp"

namespace treeplane::test {

/// The panes of the smallest window.
inline constexpr Vec pane{468, 516};

struct Views {
    explicit Views(const std::string& script) { REQUIRE(workspace.run(parse_script(script)).empty()); }

    void go_to(std::string_view sentence) {
        workspace.seek({workspace.end().entry, 0});
        while (!has(workspace.frame().now.what, sentence)) REQUIRE(workspace.step_forward());
    }
    Projection projection() { return {home_camera(workspace.frame()), pane, workspace.tree().rules().y}; }
    Scene plane() {
        return plane_scene(workspace.frame(), light_theme(), pane, home_camera(workspace.frame()));
    }
    Scene tree() { return tree_scene(workspace.frame(), light_theme(), pane); }

    Workspace workspace;
};

template <class Shape>
std::vector<Shape> shapes(const Scene& scene, std::optional<Layer> layer = std::nullopt) {
    std::vector<Shape> found;
    for (const Item& item : scene.items) {
        if (std::holds_alternative<Shape>(item.shape) && item.layer == layer.value_or(item.layer))
            found.push_back(std::get<Shape>(item.shape));
    }
    return found;
}

inline std::string words(const Scene& scene) {
    std::string all;
    for (const Text& text : shapes<Text>(scene)) all += text.text + "|";
    return all;
}

}  // namespace treeplane::test
