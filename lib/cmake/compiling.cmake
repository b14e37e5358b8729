# How sources are compiled and linked, so that a clean build is quick.
include(CheckCXXSourceCompiles)
include(CheckLinkerFlag)

# The headers that nearly every unit needs are parsed once. Only units with the same options can share them.
add_library(stepkit-options INTERFACE)
target_compile_options(stepkit-options INTERFACE -fPIC -fvisibility-inlines-hidden)
target_include_directories(stepkit-options INTERFACE ${PROJECT_SOURCE_DIR}/lib)
find_package(fmt REQUIRED)
target_link_libraries(stepkit-options INTERFACE fmt::fmt)
set(STEPKIT_COMMON_HEADERS
  <algorithm> <array> <cmath> <deque> <filesystem> <functional> <map> <memory> <mutex> <numeric> <optional> <set>
  <span> <string> <unordered_map> <unordered_set> <variant> <vector> <fmt/format.h>)

# Adds those of the flags that the toolchain knows.
function(stepkit_try_flags target kind)
  foreach(flag IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER STEPKIT_HAS${flag} known)
    if(kind STREQUAL LINK)
      check_linker_flag(CXX ${flag} ${known})
      target_link_options(${target} INTERFACE $<$<BOOL:${${known}}>:${flag}>)
    else()
      set(CMAKE_REQUIRED_FLAGS "-Werror ${flag}")
      check_cxx_source_compiles("int main() {}" ${known})
      unset(CMAKE_REQUIRED_FLAGS)
      target_compile_options(${target} INTERFACE $<$<BOOL:${${known}}>:${flag}>)
    endif()
  endforeach()
endfunction()
# The library's calls of its own functions are then as direct as in a program, and cost no look-up at the start.
stepkit_try_flags(stepkit-options COMPILE -fno-semantic-interposition)
stepkit_try_flags(stepkit-options LINK LINKER:--as-needed LINKER:-Bsymbolic-functions)

# For code that runs once, or for a few lines of a report. It yields to a build type that asks for less.
if(CMAKE_BUILD_TYPE STREQUAL Release AND CMAKE_CXX_FLAGS_RELEASE MATCHES "-O[1-3]")
  set(STEPKIT_COLD -O1)
endif()

# Adds every .cpp file below `root` to `target`. Each folder of `root` is one unity group, with its subfolders,
# so that the templates that they share are instantiated once.
function(stepkit_add_sources target root)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${root} ${root}/*.cpp)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${STEPKIT_UNITY} UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS sources)
    string(REGEX MATCH "^[a-z0-9_]+" group ${source})
    target_sources(${target} PRIVATE ${root}/${source})
    set_source_files_properties(${root}/${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
