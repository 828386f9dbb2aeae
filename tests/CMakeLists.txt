find_package(doctest REQUIRED)

treeplane_sources(sources support)
add_library(treeplane_test_support OBJECT ${sources})
treeplane_target(treeplane_test_support)
set_property(SOURCE support/main.cpp PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(treeplane_test_support PUBLIC treeplane_core doctest::doctest)

# One program for each folder.
function(treeplane_tests folder library)
  treeplane_sources(sources ${folder})
  add_executable(${folder}_tests ${sources})
  treeplane_target(${folder}_tests)
  target_precompile_headers(${folder}_tests PRIVATE <doctest/doctest.h>)
  target_link_libraries(${folder}_tests PRIVATE treeplane_test_support ${library})
  # Tests are mostly macros, which take long to optimise and gain nothing by it.
  target_compile_options(${folder}_tests PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-O0>)
  add_test(NAME ${folder} COMMAND ${ARGN} $<TARGET_FILE:${folder}_tests> --test-case-exclude=monkey*)
endfunction()

treeplane_tests(core treeplane_core)
add_subdirectory(fuzz)
if(UNIX AND CMAKE_BUILD_TYPE STREQUAL Release AND NOT TREEPLANE_SANITIZE)
  add_test(NAME small_stack COMMAND sh -c "ulimit -s 1024 && exec \"$0\" '--test-case=depth:*'" $<TARGET_FILE:core_tests>)
endif()
if(NOT TREEPLANE_APP)
  return()
endif()

find_package(pugixml REQUIRED)
treeplane_tests(app treeplane_app)
target_link_libraries(app_tests PRIVATE pugixml::pugixml)
target_sources(app_tests PRIVATE fuzz/link.cpp fuzz/link_corpus_test.cpp)
set_property(SOURCE fuzz/link_corpus_test.cpp PROPERTY COMPILE_DEFINITIONS
  TREEPLANE_CORPUS="${CMAKE_CURRENT_SOURCE_DIR}/fuzz/corpus")

if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  set(display xvfb-run --auto-servernum "--server-args=-screen 0 1920x1080x24 -noreset")
  treeplane_tests(window treeplane_app ${display})
  add_test(NAME monkey COMMAND ${display} $<TARGET_FILE:window_tests> --test-case=monkey*)
  # Two at once could pick the same display.
  set_tests_properties(window monkey PROPERTIES RESOURCE_LOCK display)
  set_tests_properties(window PROPERTIES TIMEOUT 600)
  target_compile_definitions(window_tests PRIVATE TREEPLANE_PROGRAM="$<TARGET_FILE:treeplane>")
  add_dependencies(window_tests treeplane)
  # Mesa's software driver keeps memory that it never frees, and is unloaded before a leak could be traced to it.
  set_tests_properties(window monkey PROPERTIES ENVIRONMENT
    "ASAN_OPTIONS=detect_leaks=0;LC_ALL=C.UTF-8;LIBGL_ALWAYS_SOFTWARE=1;WAYLAND_DISPLAY=;XDG_SESSION_TYPE=x11;TREEPLANE_TEST_DISPLAY=1")
endif()

# ASan needs more address space than the cap allows, and its runtime to link with.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT TREEPLANE_SANITIZE)
  add_test(NAME limits COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/limits_test $<TARGET_FILE:treeplane>)
  add_test(NAME install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/install_test ${PROJECT_BINARY_DIR})
  add_test(NAME headers COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/headers_test ${PROJECT_BINARY_DIR})
  set_tests_properties(install headers PROPERTIES RESOURCE_LOCK installing)
  add_test(NAME try COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/try_test $<TARGET_FILE:treeplane>)
  add_test(NAME order COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/order_test)
endif()

add_subdirectory(bench EXCLUDE_FROM_ALL)
