find_package(fmt REQUIRED)
find_package(FastFloat REQUIRED)
find_package(nlohmann_json REQUIRED)
find_path(BOOST_INCLUDE_DIR boost/multiprecision/cpp_int.hpp REQUIRED)
find_path(UTF8CPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)
find_path(STB_INCLUDE_DIR stb_truetype.h PATH_SUFFIXES stb REQUIRED)
include(Readers)

treeplane_sources(sources .)
add_library(treeplane_core STATIC ${sources})
treeplane_target(treeplane_core)
treeplane_small_in_page(treeplane_core explain script practice experiments)
# These include windows.h and the whole of stb_image.h, whose macros the rest of their folders must not see.
set_property(SOURCE base/convert.cpp import/zip.cpp PROPERTY SKIP_UNITY_BUILD_INCLUSION ON)
if(APPLE)
  target_link_libraries(treeplane_core PRIVATE iconv)
endif()
set_target_properties(treeplane_core PROPERTIES EXPORT_NAME core)
target_compile_features(treeplane_core PUBLIC cxx_std_20)
# The installed headers include only fmt. TreeplaneConfig.cmake finds what else the library links with.
target_include_directories(treeplane_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_include_directories(treeplane_core SYSTEM
  PUBLIC $<BUILD_INTERFACE:${UTF8CPP_INCLUDE_DIR}> PRIVATE ${BOOST_INCLUDE_DIR} ${STB_INCLUDE_DIR})
target_link_libraries(treeplane_core PUBLIC fmt::fmt
  PRIVATE $<BUILD_INTERFACE:FastFloat::fast_float> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>
    $<BUILD_INTERFACE:treeplane_pugixml> $<BUILD_INTERFACE:treeplane_uchardet>)
if(TREEPLANE_SANITIZE)
  # The property tests spend their time here, and unoptimised it is too long for CI.
  target_compile_options(treeplane_core PRIVATE -O1)
endif()
