find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
include(ImGui)
include(Generated)

treeplane_sources(sources .)
list(FILTER sources EXCLUDE REGEX "/main.cpp$")
add_library(treeplane_app STATIC ${sources})
treeplane_target(treeplane_app)
target_compile_definitions(treeplane_app PUBLIC TREEPLANE_VERSION="${PROJECT_VERSION}")
target_link_libraries(treeplane_app
  PUBLIC treeplane_core treeplane_generated treeplane_imgui nlohmann_json::nlohmann_json
  PRIVATE Threads::Threads CLI11::CLI11 ${CMAKE_DL_LIBS})

# A format whose library is missing, as in a cross-build, is left out, and the program says so when asked for it.
function(treeplane_format format)
  pkg_check_modules(${format} IMPORTED_TARGET ${ARGN})
  string(TOLOWER export/${format}.cpp source)
  if(${format}_FOUND)
    target_link_libraries(treeplane_app PRIVATE PkgConfig::${format})
    set_property(SOURCE export/export.cpp APPEND PROPERTY COMPILE_DEFINITIONS TREEPLANE_${format})
  else()
    message(WARNING "This build cannot export ${format}, which needs: ${ARGN}")
    set_property(SOURCE ${source} PROPERTY HEADER_FILE_ONLY ON)
  endif()
endfunction()
treeplane_format(PDF cairo-pdf cairo-ft freetype2)
treeplane_format(GIF cgif)

add_executable(treeplane main.cpp)
treeplane_target(treeplane)
target_link_libraries(treeplane PRIVATE treeplane_app)
