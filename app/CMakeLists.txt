find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(glfw3 3.3 REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(imgui REQUIRED IMPORTED_TARGET imgui stb)
include(Generated)

treeplane_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(treeplane_app STATIC ${sources})
treeplane_target(treeplane_app)
target_compile_definitions(treeplane_app PUBLIC GLFW_INCLUDE_NONE TREEPLANE_VERSION="${PROJECT_VERSION}")
target_link_libraries(treeplane_app
  PUBLIC treeplane_core treeplane_generated PkgConfig::imgui glfw nlohmann_json::nlohmann_json
  PRIVATE Threads::Threads CLI11::CLI11 ${CMAKE_DL_LIBS})

add_executable(treeplane main.cpp)
treeplane_target(treeplane)
target_link_libraries(treeplane PRIVATE treeplane_app)
