#include "tests/bench/window/bare.hpp"

#include <GLFW/glfw3.h>
#include <glad/gl.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>
#include <imgui_impl_opengl3.h>

#include <random>
#include <stdexcept>

namespace treeplane::bench {
namespace {

GLFWwindow* open_bare() {
    glfwInit();
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    GLFWwindow* window = glfwCreateWindow(window_width, window_height, "Bare", nullptr, nullptr);
    if (window == nullptr) throw std::runtime_error("There is no display with OpenGL 3.3.");
    return window;
}

}  // namespace

BareWindow::BareWindow() : window_(open_bare()) {
    glfwMakeContextCurrent(window_);
    gladLoadGL(glfwGetProcAddress);
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;
    ImGui_ImplGlfw_InitForOpenGL(window_, true);
    ImGui_ImplOpenGL3_Init("#version 330 core");
}

BareWindow::~BareWindow() {
    ImGui_ImplOpenGL3_Shutdown();
    ImGui_ImplGlfw_Shutdown();
    ImGui::DestroyContext();
    glfwTerminate();
}

void BareWindow::draw(int circles) {
    glfwPollEvents();
    ImGui_ImplOpenGL3_NewFrame();
    ImGui_ImplGlfw_NewFrame();
    ImGui::NewFrame();
    // With a size, the panel is drawn in the very first frame.
    ImGui::SetNextWindowSize({400, 200});
    ImGui::Begin("Bare");
    ImGui::TextUnformatted("Hello");
    ImGui::Button("Button");
    ImGui::End();
    std::minstd_rand dice;
    for (int i = 0; i < circles; ++i) {
        const ImVec2 centre{static_cast<float>(dice() % window_width),
                            static_cast<float>(dice() % window_height)};
        ImGui::GetBackgroundDrawList()->AddCircleFilled(centre, 2, IM_COL32_BLACK);
    }
    ImGui::Render();
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    glfwSwapBuffers(window_);
}

}  // namespace treeplane::bench
