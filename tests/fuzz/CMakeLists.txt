add_library(dodona_readers OBJECT readers.cpp)
target_link_libraries(dodona_readers PUBLIC dodona::dodona)

add_executable(dodona_input_tests damaged_input_test.cpp)
target_link_libraries(dodona_input_tests PRIVATE dodona_readers GTest::gtest_main)
gtest_discover_tests(dodona_input_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES PROPERTIES TIMEOUT 240)

# Other builds only compile it.
if(CMAKE_CXX_FLAGS MATCHES "fuzzer-no-link")
  add_executable(dodona_fuzzer fuzzer.cpp)
  target_link_options(dodona_fuzzer PRIVATE -fsanitize=fuzzer)
else()
  add_library(dodona_fuzzer OBJECT fuzzer.cpp)
endif()
target_link_libraries(dodona_fuzzer PRIVATE dodona_readers)
