cmake_minimum_required(VERSION 3.20)
# The hot loops are vectorised explicitly, so -O3 would mostly lengthen the build.
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Flags of the Release build")
project(stepkit VERSION 0.1.0 DESCRIPTION "Unix filters for STEP (ISO 10303) product data" LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
option(STEPKIT_TESTS "Build the tests" ON)
option(STEPKIT_UNITY "Compile each folder as one unit, which makes a whole build much quicker" ON)
set(STEPKIT_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Designated initializers leave members at their defaults on purpose.
add_compile_options(-Wall -Wextra -Werror -Wno-missing-field-initializers)
if(STEPKIT_SANITIZE)
  add_compile_options(-fsanitize=${STEPKIT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${STEPKIT_SANITIZE})
endif()

include(GNUInstallDirs)
include(lib/cmake/folders.cmake)

add_subdirectory(lib)
add_subdirectory(cmd)
include(lib/cmake/install.cmake)
if(STEPKIT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
