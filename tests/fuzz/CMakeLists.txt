find_package(nlohmann_json REQUIRED)

add_library(fuzz_targets OBJECT targets.cpp)
treeplane_target(fuzz_targets)
target_link_libraries(fuzz_targets PUBLIC treeplane_core)

# Only Clang can link this, so only `./run fuzz` builds it.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cpp)
treeplane_target(fuzzer)
target_link_libraries(fuzzer PRIVATE fuzz_targets)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)

target_sources(core_tests PRIVATE corpus_test.cpp)
target_compile_definitions(core_tests PRIVATE TREEPLANE_CORPUS="${CMAKE_CURRENT_SOURCE_DIR}/corpus"
  TREEPLANE_INPUTS="${PROJECT_SOURCE_DIR}/tests/core/inputs")
target_link_libraries(core_tests PRIVATE fuzz_targets nlohmann_json::nlohmann_json)

if(TREEPLANE_APP)
  add_executable(link_fuzzer EXCLUDE_FROM_ALL link_fuzzer.cpp link.cpp)
  treeplane_target(link_fuzzer)
  target_link_libraries(link_fuzzer PRIVATE treeplane_app)
  target_link_options(link_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
