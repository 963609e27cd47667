# A shared library, so that a host's own PYR or UPEVNT takes the place of the default.
file(GLOB legacy_sources CONFIGURE_DEPENDS *.cpp *.f90)
add_library(dodona_pythia6 SHARED ${legacy_sources})
dodona_unite(dodona_pythia6)
add_library(dodona::pythia6 ALIAS dodona_pythia6)
target_include_directories(dodona_pythia6 PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(dodona_pythia6 PRIVATE dodona::dodona fmt::fmt Eigen3::Eigen)
target_link_options(dodona_pythia6 PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/symbols.map
  LINKER:--no-undefined)
set_target_properties(dodona_pythia6 PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
