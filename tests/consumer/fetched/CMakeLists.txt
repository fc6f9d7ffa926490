cmake_minimum_required(VERSION 3.25)
project(Fetched LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(Rootwalk SOURCE_DIR ${CMAKE_CURRENT_LIST_DIR}/../../..)
FetchContent_MakeAvailable(Rootwalk)

add_executable(example ${rootwalk_SOURCE_DIR}/docs/example/main.cpp)
target_link_libraries(example PRIVATE Rootwalk::solvers)
