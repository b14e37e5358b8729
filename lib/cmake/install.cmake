# What is installed beside the tools, and the packages that hold it.
include(CMakePackageConfigHelpers)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/stepkit)
write_basic_package_version_file(stepkit-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS stepkit EXPORT stepkit-targets)
install(EXPORT stepkit-targets NAMESPACE stepkit:: DESTINATION ${package_folder})
install(FILES lib/cmake/stepkit-config.cmake ${PROJECT_BINARY_DIR}/stepkit-config-version.cmake
  DESTINATION ${package_folder})
install(DIRECTORY lib/stepkit DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}
  FILES_MATCHING PATTERN *.hpp PATTERN private EXCLUDE)

# The tools find the library by their own path, but a program linked with -lstepkit asks the loader's cache.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  install(CODE [[
    if(CMAKE_INSTALL_PREFIX STREQUAL "/usr/local" AND "$ENV{DESTDIR}" STREQUAL "")
      execute_process(COMMAND ldconfig ERROR_QUIET)
    endif()]])
endif()
# cpack rewrites this file, and could not if `sudo cmake --install` had made it.
if(NOT EXISTS ${PROJECT_BINARY_DIR}/install_manifest.txt)
  file(TOUCH ${PROJECT_BINARY_DIR}/install_manifest.txt)
endif()

install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY examples DESTINATION ${CMAKE_INSTALL_DOCDIR} USE_SOURCE_PERMISSIONS)

# bash and fish load a completion by the name of its command.
set(data ${CMAKE_INSTALL_DATADIR})
get_directory_property(tools DIRECTORY cmd BUILDSYSTEM_TARGETS)
list(FILTER tools INCLUDE REGEX ^step-)
foreach(tool IN LISTS tools)
  stepkit_component_of(${tool} component)
  install(FILES completions/stepkit.bash DESTINATION ${data}/bash-completion/completions RENAME ${tool}
    COMPONENT ${component})
  install(FILES completions/stepkit.fish DESTINATION ${data}/fish/vendor_completions.d RENAME ${tool}.fish
    COMPONENT ${component})
endforeach()
# Debian's zsh looks in the first folder below /usr, and every zsh in the second below /usr/local.
install(FILES completions/_stepkit DESTINATION ${data}/zsh/vendor-completions)
install(FILES completions/_stepkit DESTINATION ${data}/zsh/site-functions)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The stepkit maintainers")
set(CPACK_PACKAGE_DESCRIPTION "Read, convert, compare, query and validate STEP and IFC files in shell pipelines.")
set(CPACK_PACKAGE_FILE_NAME stepkit-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# The examples of the README and the tutorial use it.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS jq)
if(STEPKIT_SHAPE)
  set(CPACK_DEB_COMPONENT_INSTALL ON)
  set(CPACK_DEBIAN_MAIN_PACKAGE_NAME stepkit)
  set(CPACK_DEBIAN_MAIN_PACKAGE_SUGGESTS stepkit-shape)
  set(CPACK_DEBIAN_SHAPE_PACKAGE_NAME stepkit-shape)
  set(CPACK_DEBIAN_SHAPE_DESCRIPTION "Measure and picture the shapes in STEP files, with Open CASCADE.")
  # The two tools use more of the library than its installed headers promise.
  set(CPACK_DEBIAN_SHAPE_PACKAGE_DEPENDS "stepkit (= ${PROJECT_VERSION})")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS_PRIVATE_DIRS ${PROJECT_BINARY_DIR}/${CMAKE_INSTALL_LIBDIR})
endif()
include(CPack)
