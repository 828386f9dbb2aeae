// What the window is measured against: Dear ImGui on GLFW and OpenGL, with nothing of Treeplane.
#pragma once

struct GLFWwindow;

namespace treeplane::bench {

inline constexpr int window_width = 1600;
inline constexpr int window_height = 900;

class BareWindow {
public:
    BareWindow();
    ~BareWindow();
    BareWindow(const BareWindow&) = delete;
    BareWindow& operator=(const BareWindow&) = delete;

    /// One small panel with a line of text and a button, over so many `ImDrawList` circles.
    void draw(int circles = 0);

private:
    GLFWwindow* window_;
};

}  // namespace treeplane::bench
