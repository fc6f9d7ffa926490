# The loops that the basins are measured against get the compiler's best, in every kind of build.
set_source_files_properties(bench/plain_basins.cpp PROPERTIES
    COMPILE_OPTIONS -O3 SKIP_UNITY_BUILD_INCLUSION ON)
