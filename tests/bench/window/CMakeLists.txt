find_package(fmt REQUIRED)

add_library(bare_host OBJECT bare.cpp)
treeplane_target(bare_host)
target_include_directories(bare_host PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(bare_host PUBLIC treeplane_imgui treeplane_generated fmt::fmt)

add_executable(bare_window bare_main.cpp)
treeplane_target(bare_window)
target_link_libraries(bare_window PRIVATE bare_host)

add_library(first_frame MODULE first_frame.cpp)
treeplane_target(first_frame)
target_link_libraries(first_frame PRIVATE fmt::fmt ${CMAKE_DL_LIBS})

add_executable(window_bench main.cpp frames.cpp long_script.cpp processes.cpp)
treeplane_target(window_bench)
target_link_libraries(window_bench PRIVATE bare_host treeplane_app)
target_compile_definitions(window_bench PRIVATE TREEPLANE_PROGRAM="$<TARGET_FILE:treeplane>"
  BARE_PROGRAM="$<TARGET_FILE:bare_window>" FIRST_FRAME_MODULE="$<TARGET_FILE:first_frame>")
add_dependencies(window_bench treeplane bare_window first_frame)
