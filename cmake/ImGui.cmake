# The target treeplane_imgui: Dear ImGui with its GLFW and OpenGL backends, GLFW itself, and stb.
find_package(glfw3 3.3 REQUIRED)
pkg_check_modules(imgui REQUIRED IMPORTED_TARGET imgui stb)

add_library(treeplane_imgui INTERFACE)
target_link_libraries(treeplane_imgui INTERFACE PkgConfig::imgui glfw)
target_compile_definitions(treeplane_imgui INTERFACE GLFW_INCLUDE_NONE)
