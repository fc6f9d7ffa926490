# Only Highway's headers are used, so nothing is linked.
find_path(HIGHWAY_INCLUDE_DIR hwy/highway.h REQUIRED)
target_include_directories(rootwalk_solvers SYSTEM PRIVATE ${HIGHWAY_INCLUDE_DIR})

set(highway_settings HWY_DISABLE_PCLMUL_AES HWY_DISABLE_F16C HWY_IS_DEBUG_BUILD=0
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64|amd64")
    list(APPEND highway_settings HWY_COMPILE_ONLY_STATIC)
endif()

# What runs for every pixel is optimised in every kind of build.
set_source_files_properties(dynamics/kernels.cpp dynamics/basin_worker.cpp dynamics/basins.cpp
    PROPERTIES
    COMPILE_OPTIONS "-O2;-fno-math-errno" SKIP_UNITY_BUILD_INCLUSION ON)
set_source_files_properties(dynamics/kernels.cpp PROPERTIES
    COMPILE_DEFINITIONS "${highway_settings}")
