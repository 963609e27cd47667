# Each example is a test, whose output must match a pattern.
function(add_example name pattern)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE dodona::dodona)
  add_test(NAME Examples.${name} COMMAND ${name})
  set_tests_properties(Examples.${name} PROPERTIES PASS_REGULAR_EXPRESSION "${pattern}")
endfunction()

add_example(01_multiplicity "^2[01]\\.[0-9]* charged particles")
add_example(02_string "(2212|2112) with")
add_example(03_decay "\n13 at z")
add_example(04_event_shapes "^2\\.[2-4][0-9]* jets per event")

add_test(NAME Examples.own_resonance COMMAND dodona run ${CMAKE_CURRENT_SOURCE_DIR}/own_resonance.card --events 100)
set_tests_properties(Examples.own_resonance PROPERTIES PASS_REGULAR_EXPRESSION "491  a b -> X +100")
