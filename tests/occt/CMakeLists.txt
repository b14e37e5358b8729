# Open CASCADE is a second opinion on what the tools write. Its own CMake package asks for libraries that the
# probe does not use, so the few that it does are looked up one by one.
find_path(OCCT_INCLUDE_DIR STEPCAFControl_Reader.hxx PATH_SUFFIXES opencascade)
set(libraries "")
foreach(name TKXDESTEP TKXCAF TKLCAF TKXSBase TKTopAlgo TKBRep TKG3d TKMath TKernel)
  find_library(OCCT_${name} ${name})
  list(APPEND libraries ${OCCT_${name}})
endforeach()
if(STEPKIT_SANITIZE OR NOT OCCT_INCLUDE_DIR OR libraries MATCHES NOTFOUND)
  message(STATUS "occt-probe is not built, and the tests that need Open CASCADE will be skipped")
  return()
endif()

add_executable(occt-probe probe.cpp)
target_include_directories(occt-probe SYSTEM PRIVATE ${OCCT_INCLUDE_DIR})
target_compile_options(occt-probe PRIVATE -O0)
target_link_libraries(occt-probe PRIVATE stepkit ${libraries})
set_target_properties(occt-probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
