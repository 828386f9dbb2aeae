# What the build makes before it compiles: the OpenGL loader, and the embedded shaders, lessons and fonts.
set(generated ${PROJECT_BINARY_DIR}/generated)
file(MAKE_DIRECTORY ${generated})

if(NOT EMSCRIPTEN)
  include(Glad)
endif()

file(GLOB_RECURSE paths CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/assets/*.tp
  ${PROJECT_SOURCE_DIR}/assets/lessons/index.txt)
set(files "")
foreach(path IN LISTS paths)
  file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR} ${path})
  list(APPEND files ${name} ${path})
endforeach()

set(TREEPLANE_FONT_DIR "" CACHE PATH "Where to look first for Inter and JetBrains Mono")
foreach(font Inter-Regular Inter-SemiBold JetBrainsMono-Regular JetBrainsMono-Bold)
  find_file(FONT_${font} NAMES ${font}.otf ${font}.ttf REQUIRED NO_CMAKE_FIND_ROOT_PATH
    HINTS ${TREEPLANE_FONT_DIR}
    PATHS /usr/share/fonts /usr/local/share/fonts /Library/Fonts $ENV{HOME}/Library/Fonts
    PATH_SUFFIXES opentype/inter truetype/inter truetype/jetbrains-mono inter TTF OTF)
  set(path ${FONT_${font}})
  if(EMSCRIPTEN)
    # The page keeps every character, but not the kerning, ligatures and hints, which nothing reads.
    set(path ${generated}/${font})
    add_custom_command(OUTPUT ${path} DEPENDS ${FONT_${font}} VERBATIM
      COMMAND pyftsubset ${FONT_${font}} --output-file=${path} --unicodes=* --name-IDs=* --layout-features=
        --no-hinting --notdef-outline)
  endif()
  list(APPEND files fonts/${font} ${path})
  list(APPEND paths ${path})
endforeach()

list(JOIN files "|" files)
add_custom_command(
  OUTPUT ${generated}/embedded_files.cpp
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${generated}/embedded_files.cpp -DFILES=${files} -P ${CMAKE_CURRENT_LIST_DIR}/Embed.cmake
  DEPENDS ${paths} ${CMAKE_CURRENT_LIST_DIR}/Embed.cmake
  COMMENT "Embedding shaders, lessons and fonts"
  VERBATIM)

add_library(treeplane_generated STATIC ${glad_sources} ${generated}/embedded_files.cpp)
target_include_directories(treeplane_generated PRIVATE ${PROJECT_SOURCE_DIR})
target_include_directories(treeplane_generated SYSTEM PUBLIC ${generated}/glad/include)
