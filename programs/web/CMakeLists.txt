# Debian's cpp-httplib is compiled, and only pkg-config knows the macros that its header needs.
find_package(PkgConfig QUIET)
if(PKG_CONFIG_FOUND)
  pkg_check_modules(SUDKIT_HTTPLIB QUIET IMPORTED_TARGET cpp-httplib)
endif()
if(NOT SUDKIT_HTTPLIB_FOUND)
  find_package(httplib CONFIG QUIET)
endif()
if(NOT (SUDKIT_HTTPLIB_FOUND OR httplib_FOUND))
  message(STATUS "cpp-httplib or pkg-config is missing, so there will be no sudweb")
  # Once either is installed, the next build configures again.
  foreach(prefix ${CMAKE_PREFIX_PATH} /usr /usr/local)
    file(GLOB awaited CONFIGURE_DEPENDS ${prefix}/include/httplib.h ${prefix}/bin/pkg-config)
  endforeach()
  return()
endif()

# The page's files become string literals.
file(GLOB page CONFIGURE_DEPENDS page/*.html page/*.css page/*.js page/*.svg)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${page})
set(page_files "")
foreach(path ${page})
  cmake_path(GET path FILENAME name)
  file(READ ${path} text)
  string(APPEND page_files "{\"${name}\", R\"page(${text})page\"},\n")
endforeach()
configure_file(page_files.cpp.in page_files.cpp @ONLY)

sudkit_program(sudweb
  SOURCES
    browser.cpp job.cpp main.cpp server.cpp ${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp
    answers/answers.cpp answers/counts.cpp answers/errands.cpp answers/generating.cpp
    answers/reading.cpp answers/rules_text.cpp answers/sketch.cpp
  USES sudkit_programs sudkit_counter sudkit_generator sudkit_rater sudkit_solver sudkit_sheets
    $<IF:$<BOOL:${SUDKIT_HTTPLIB_FOUND}>,PkgConfig::SUDKIT_HTTPLIB,httplib::httplib>)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/page_files.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
sudkit_optimise_lightly(sudweb)
