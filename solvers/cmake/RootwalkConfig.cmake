include(CMakeFindDependencyMacro)

list(PREPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR})
find_dependency(Arb)
list(POP_FRONT CMAKE_MODULE_PATH)
find_dependency(muparser)
find_dependency(Threads)

include(${CMAKE_CURRENT_LIST_DIR}/RootwalkTargets.cmake)
