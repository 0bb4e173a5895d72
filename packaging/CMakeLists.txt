include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS sudkit EXPORT sudkit-targets)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/library/include/ TYPE INCLUDE)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/sudkit)
install(EXPORT sudkit-targets NAMESPACE sudkit:: FILE sudkit-config.cmake DESTINATION ${package_folder})
write_basic_package_version_file(sudkit-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/sudkit-config-version.cmake DESTINATION ${package_folder})

if(NOT SUDKIT_PROGRAMS)
  return()
endif()

install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/puzzles ${PROJECT_SOURCE_DIR}/results TYPE DOC)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)

find_program(SUDKIT_HELP2MAN help2man)
if(NOT SUDKIT_HELP2MAN)
  message(WARNING "help2man is missing, so there will be no man pages")
endif()

# A program with its completion and its man page. sudweb is there only if cpp-httplib is.
function(sudkit_ship program purpose)
  if(NOT TARGET ${program})
    return()
  endif()
  install(TARGETS ${program})
  install(FILES completion.bash RENAME ${program} DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
  if(SUDKIT_HELP2MAN)
    add_custom_command(OUTPUT ${program}.1 DEPENDS ${program} VERBATIM
      COMMAND ${SUDKIT_HELP2MAN} --no-info --name=${purpose} "--version-string=${PROJECT_VERSION}"
        "--source=sudkit ${PROJECT_VERSION}" --output=${program}.1 $<TARGET_FILE:${program}>)
    add_custom_target(${program}_man ALL DEPENDS ${program}.1)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${program}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  endif()
endfunction()

sudkit_ship(sudcount "count the solutions of Sudoku puzzles")
sudkit_ship(sudgen "generate Sudoku puzzles and pairs")
sudkit_ship(sudsolve "solve Sudoku puzzles and formulas")
sudkit_ship(sudrate "rate Sudoku puzzles, and show how to solve them")
sudkit_ship(sudconvert "convert, deduplicate and print Sudoku puzzles")
sudkit_ship(sudweb "edit Sudoku puzzles in a browser, with a live count")
sudkit_ship(sud2sat "write a Sudoku puzzle as a formula")
sudkit_ship(sat2sud "turn a SAT solver's model into a grid")
sudkit_ship(sudlab "run Sudoku experiments")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "sudkit maintainers")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Exact counts for any 9x9 grid, puzzles and pairs up to 64x64, and a SAT and CSP toolbox.")
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON) # which also has ldconfig run after installing
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libpangocairo-1.0-0, fonts-dejavu-core") # loaded for the first PDF
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gnuplot-nox | gnuplot, parallel, time, bash-completion, xdg-utils")
  include(CPack)
endif()
