# A program of its own, since it replaces operator new.
add_executable(dodona_cost_tests cost_test.cpp)
target_link_libraries(dodona_cost_tests PRIVATE dodona::dodona GTest::gtest_main)
gtest_discover_tests(dodona_cost_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 240)
