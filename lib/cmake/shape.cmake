# The code of step-measure and step-render, which alone link Open CASCADE.

# Its own CMake package asks for libraries that are not used here, so those that are, are looked up one by one.
find_path(OCCT_INCLUDE_DIR STEPControl_Reader.hxx PATH_SUFFIXES opencascade)
if(NOT OCCT_INCLUDE_DIR)
  message(FATAL_ERROR "STEPKIT_SHAPE needs Open CASCADE, which ./setup shape installs")
endif()
add_library(stepkit-kernel INTERFACE)
target_include_directories(stepkit-kernel SYSTEM INTERFACE ${OCCT_INCLUDE_DIR})
foreach(name TKSTEP TKSTEPBase TKXSBase TKMesh TKShHealing TKTopAlgo TKGeomAlgo TKBRep TKGeomBase TKG3d TKG2d TKMath
        TKernel)
  find_library(OCCT_${name} ${name} REQUIRED)
  target_link_libraries(stepkit-kernel INTERFACE ${OCCT_${name}})
endforeach()

add_library(stepkit-shape STATIC)
stepkit_add_unit(stepkit-shape shape shape cli/shape)
# The kernel's headers are slow to compile, and put their names in the global namespace.
file(GLOB_RECURSE kernel_sources CONFIGURE_DEPENDS shape/kernel/*.cpp)
set_source_files_properties(${kernel_sources} PROPERTIES UNITY_GROUP kernel)
target_compile_definitions(stepkit-shape PRIVATE STEPKIT_VERSION="${PROJECT_VERSION}")
target_link_libraries(stepkit-shape PUBLIC stepkit PRIVATE stepkit-kernel Threads::Threads ZLIB::ZLIB)

# File managers then show pictures of STEP files.
install(FILES shape/desktop/step-render.thumbnailer DESTINATION ${CMAKE_INSTALL_DATADIR}/thumbnailers COMPONENT shape)
install(FILES shape/desktop/stepkit.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages COMPONENT shape)
