cmake_minimum_required(VERSION 3.21)
project(sudkit VERSION 1.0.0 DESCRIPTION "Sudoku solution counter and puzzle generator" LANGUAGES CXX)

option(SUDKIT_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SUDKIT_PROGRAMS "Build the programs" ${PROJECT_IS_TOP_LEVEL})
option(SUDKIT_WERROR "Treat warnings as errors" OFF)
option(SUDKIT_SANITIZE "Build with AddressSanitizer and UBSan" OFF)
option(SUDKIT_FUZZ "Build the libFuzzer targets (needs Clang; implies SUDKIT_SANITIZE)" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(cmake/dependencies.cmake)
include(cmake/targets.cmake)

add_subdirectory(engine)
add_subdirectory(counter)
add_subdirectory(generator)
add_subdirectory(solver)
