find_package(benchmark REQUIRED)
add_executable(dodona_bench events.cpp)
target_link_libraries(dodona_bench PRIVATE dodona::dodona benchmark::benchmark_main)
