find_package(Python REQUIRED COMPONENTS Interpreter)
file(GLOB python_tests CONFIGURE_DEPENDS test_*.py)
foreach(path IN LISTS python_tests)
  cmake_path(GET path STEM name)
  add_test(NAME Python.${name} COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider ${path})
  set_tests_properties(Python.${name} PROPERTIES TIMEOUT 240
    ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;DODONA_COMMAND=$<TARGET_FILE:dodona>")
endforeach()
