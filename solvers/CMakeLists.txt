find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(muparser REQUIRED)
find_package(Threads REQUIRED)
# Arb has no CMake or pkg-config file.
find_library(ARB_LIBRARY NAMES flint-arb arb REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

add_library(rootwalk_solvers STATIC)
add_library(Rootwalk::solvers ALIAS rootwalk_solvers)
rootwalk_sources(rootwalk_solvers .)
target_include_directories(rootwalk_solvers PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(rootwalk_solvers
    PUBLIC ${ARB_LIBRARY} ${FLINT_LIBRARY} ${GMP_LIBRARY} Threads::Threads
           $<BUILD_INTERFACE:Eigen3::Eigen>
    PRIVATE muparser::muparser)

include(dynamics/kernels.cmake OPTIONAL)
