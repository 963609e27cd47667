add_executable(01_multiplicity 01_multiplicity.cpp)
target_link_libraries(01_multiplicity PRIVATE dodona::dodona)
add_test(NAME Examples.Multiplicity COMMAND 01_multiplicity)
set_tests_properties(Examples.Multiplicity PROPERTIES PASS_REGULAR_EXPRESSION "^2[01]\\.[0-9]* charged particles")
