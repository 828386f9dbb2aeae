# What all of the project's own targets have in common.

# Every .cpp file under these folders.
function(treeplane_sources result)
  list(TRANSFORM ARGN APPEND /*.cpp)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS ${ARGN})
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# Reading the headers takes most of the time of a compile, and of a lint. So ./run reads them once for each folder.
# For that, the private names of the files in one folder, with those under it, must differ.
function(treeplane_group_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(RELATIVE_PATH source OUTPUT_VARIABLE path)
    string(REGEX MATCH "^[a-z]+/" folder ${path})
    string(REPLACE / "" folder "${folder}")
    set_property(SOURCE ${source} PROPERTY UNITY_GROUP "in_${folder}")
  endforeach()
endfunction()

# The page must stay small, so there these folders of a target are compiled for size. The others hold the work that grows
# with the points, and the recursions that must fit a browser's stack.
function(treeplane_small_in_page target)
  if(EMSCRIPTEN)
    list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_in_)
    list(TRANSFORM ARGN APPEND _cxx.cxx)
    set_source_files_properties(${ARGN} PROPERTIES COMPILE_OPTIONS -Oz SKIP_PRECOMPILE_HEADERS ON)
  endif()
endfunction()

function(treeplane_target target)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8)
  else()
    # A fused multiply-add rounds differently, and `random` must give the same points everywhere.
    target_compile_options(${target} PRIVATE -ffp-contract=off
      -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overlaps and overflows that cannot happen in its own std::string (its bug 105329).
    target_compile_options(${target} PRIVATE -Wno-restrict -Wno-stringop-overflow -Wno-array-bounds)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    # Clang reports that std::stable_sort, in GCC 12's library, calls a deprecated function of that library.
    target_compile_options(${target} PRIVATE -Wno-deprecated-declarations)
  endif()
  if(TREEPLANE_WERROR)
    target_compile_options(${target} PRIVATE $<IF:$<BOOL:${MSVC}>,/WX,-Werror>)
  endif()
  if(TREEPLANE_SANITIZE)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
    target_link_options(${target} PRIVATE -fsanitize=address,undefined)
  endif()
  if(TREEPLANE_UNITY)
    treeplane_group_by_folder(${target})
  endif()
  target_precompile_headers(${target} PRIVATE
    <algorithm> <array> <cmath> <filesystem> <functional> <memory> <optional> <span> <string> <unordered_map>
    <unordered_set> <variant> <vector> <fmt/format.h>)
endfunction()
