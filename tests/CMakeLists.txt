find_package(GTest REQUIRED)
find_library(HEPMC3_LIBRARY HepMC3 REQUIRED)
find_library(FASTJET_LIBRARY fastjet REQUIRED)
find_library(FASTJET_PLUGINS_LIBRARY fastjetplugins REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *.cpp)
list(FILTER test_sources EXCLUDE REGEX "/tests/(cost|legacy)/")
add_executable(dodona_tests ${test_sources})
dodona_unite(dodona_tests)
add_dependencies(dodona_tests dodona)
target_include_directories(dodona_tests PRIVATE .)
target_compile_options(dodona_tests PRIVATE -O1)
target_compile_definitions(dodona_tests PRIVATE
  DODONA_COMMAND="$<TARGET_FILE:dodona>" DODONA_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(dodona_tests PRIVATE dodona::dodona Boost::headers fmt::fmt nlohmann_json::nlohmann_json ZLIB::ZLIB
  PkgConfig::zstd ${HEPMC3_LIBRARY} ${FASTJET_PLUGINS_LIBRARY} ${FASTJET_LIBRARY} GTest::gmock_main)
gtest_discover_tests(dodona_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 240)

add_subdirectory(cost)
if(DODONA_LEGACY)
  add_subdirectory(legacy)
endif()
