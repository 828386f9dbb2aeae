# `./run bench` builds and runs these. They are no tests, and no part of the usual build.
add_subdirectory(core)
add_subdirectory(window)
