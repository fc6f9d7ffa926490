find_package(QCustomPlotQt6 REQUIRED)
find_package(tomlplusplus REQUIRED)
find_package(PNG REQUIRED)
find_library(CGIF_LIBRARY cgif REQUIRED)

add_library(rootwalk_ui STATIC)
rootwalk_sources(rootwalk_ui .)
set_target_properties(rootwalk_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(rootwalk_ui PUBLIC ROOTWALK_VERSION="${PROJECT_VERSION}")
target_link_libraries(rootwalk_ui
    PUBLIC Rootwalk::solvers Qt6::Widgets Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6
    PRIVATE tomlplusplus::tomlplusplus PNG::PNG ${CGIF_LIBRARY})

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE embedded CONFIGURE_DEPENDS
     ${resources}/*.rootwalk ${resources}/*.toml ${resources}/*.svg ${resources}/*.qss)
if(embedded)
    qt_add_resources(rootwalk_ui resources PREFIX / BASE ${resources} FILES ${embedded})
endif()
