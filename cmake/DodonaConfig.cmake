# Gives dodona::dodona, and dodona::pythia6 if that was built.
include(CMakeFindDependencyMacro)
find_dependency(fmt)
find_dependency(TBB)
find_dependency(yaml-cpp)
find_dependency(ZLIB)
find_dependency(PkgConfig)
pkg_check_modules(zstd REQUIRED QUIET IMPORTED_TARGET libzstd)
include(${CMAKE_CURRENT_LIST_DIR}/DodonaTargets.cmake)
