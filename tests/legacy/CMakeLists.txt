file(GLOB legacy_test_sources CONFIGURE_DEPENDS *.cpp)
add_executable(dodona_legacy_tests ${legacy_test_sources})
dodona_unite(dodona_legacy_tests)
target_compile_options(dodona_legacy_tests PRIVATE -O1)
target_link_libraries(dodona_legacy_tests PRIVATE dodona::pythia6 GTest::gmock_main)
gtest_discover_tests(dodona_legacy_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 240)

# Each Fortran host checks its own results, and stops with an error where one is wrong.
foreach(host own_random own_process units)
  add_executable(fortran_${host} ${host}.f)
  target_link_libraries(fortran_${host} PRIVATE dodona::pythia6)
  add_test(NAME FortranHosts.${host} COMMAND fortran_${host})
endforeach()
