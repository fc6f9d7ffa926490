# Defines Arb::Arb, since Arb has no CMake or pkg-config file of its own.
find_path(ARB_INCLUDE_DIR acb.h PATH_SUFFIXES arb flint)
find_library(ARB_LIBRARY NAMES flint-arb arb)
find_library(FLINT_LIBRARY flint)
find_library(GMP_LIBRARY gmp)

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(Arb REQUIRED_VARS ARB_LIBRARY FLINT_LIBRARY GMP_LIBRARY ARB_INCLUDE_DIR)

if(Arb_FOUND AND NOT TARGET Arb::Arb)
    add_library(Arb::Arb INTERFACE IMPORTED)
    target_include_directories(Arb::Arb INTERFACE ${ARB_INCLUDE_DIR})
    target_link_libraries(Arb::Arb INTERFACE ${ARB_LIBRARY} ${FLINT_LIBRARY} ${GMP_LIBRARY})
endif()
