# The manual pages, made from the Markdown in man/.
find_program(LOWDOWN lowdown)
if(NOT LOWDOWN)
  message(WARNING "lowdown is missing, so no manual pages are built; man/ has their text")
  return()
endif()

set(manual_date 2026-12-20)
file(GLOB sources CONFIGURE_DEPENDS man/*.md)
set(pages "")
foreach(source IN LISTS sources)
  cmake_path(GET source STEM LAST_ONLY name)
  string(REGEX MATCH "[0-9]$" section ${name})
  set(page ${PROJECT_BINARY_DIR}/man/man${section}/${name})
  add_custom_command(OUTPUT ${page}
    COMMAND ${CMAKE_COMMAND} -DLOWDOWN=${LOWDOWN} -DSOURCE=${source} -DOUTPUT=${page} -DDATE=${manual_date}
            -P ${CMAKE_CURRENT_LIST_DIR}/man_page.cmake
    DEPENDS ${source} ${CMAKE_CURRENT_LIST_DIR}/man_page.cmake COMMENT "")
  list(APPEND pages ${page})
  stepkit_component_of(${name} component)
  if(component)
    install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section} COMPONENT ${component})
  endif()
endforeach()
add_custom_target(manual ALL DEPENDS ${pages})
add_dependencies(tools manual)
