# The package is put together in python/ of the build folder, from where the tests and setup.py take it.
find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

file(GLOB binding_sources CONFIGURE_DEPENDS bindings/*.cpp)
pybind11_add_module(dodona_python NO_EXTRAS ${binding_sources})
dodona_unite(dodona_python)
target_link_libraries(dodona_python PRIVATE dodona::dodona)
target_link_options(dodona_python PRIVATE LINKER:--exclude-libs,ALL)
set_target_properties(dodona_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY dodona)

file(GLOB package_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} dodona/*.py dodona/*.pyi dodona/py.typed)
foreach(file IN LISTS package_files)
  configure_file(${file} ${file} COPYONLY)
endforeach()
