find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

treeplane_sources(sources cli window)
add_library(treeplane_app STATIC ${sources})
treeplane_target(treeplane_app)
target_compile_definitions(treeplane_app PRIVATE TREEPLANE_VERSION="${PROJECT_VERSION}")
target_link_libraries(treeplane_app PUBLIC treeplane_core PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)

add_executable(treeplane main.cpp)
treeplane_target(treeplane)
target_link_libraries(treeplane PRIVATE treeplane_app)
add_custom_target(treeplane_generated)
