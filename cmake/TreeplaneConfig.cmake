# Installed for find_package(Treeplane). It gives the target Treeplane::core.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
include(${CMAKE_CURRENT_LIST_DIR}/TreeplaneTargets.cmake)
