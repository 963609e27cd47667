# A project of your own. It takes an installed Dodona, or with -DDODONA_URL=... builds one from its git repository.
cmake_minimum_required(VERSION 3.25)
project(TopPairs LANGUAGES CXX)

if(DODONA_URL)
  include(FetchContent)
  FetchContent_Declare(Dodona GIT_REPOSITORY ${DODONA_URL} GIT_TAG main)
  FetchContent_MakeAvailable(Dodona)
else()
  find_package(Dodona 0.1 REQUIRED)
endif()

add_executable(top_pairs top_pairs.cpp)
target_link_libraries(top_pairs PRIVATE dodona::dodona)
