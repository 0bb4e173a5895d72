option(SUDKIT_PYTHON "Build the Python module (needs Python's headers and pybind11)" OFF)

# Compiled once, for the shared library and for the Python module.
set(sources
  board.cpp boards.cpp counting.cpp forms.cpp generating.cpp grading.cpp isomorphs.cpp
  saved_board.cpp solving.cpp sudkit.cpp supervision.cpp writing.cpp)
add_library(sudkit_api OBJECT ${sources})
sudkit_configure(sudkit_api)
sudkit_join_folders(sudkit_api ${sources})
target_precompile_headers(sudkit_api REUSE_FROM sudkit_headers)
target_compile_definitions(sudkit_api PRIVATE SUDKIT_VERSION="${PROJECT_VERSION}")
target_include_directories(sudkit_api PUBLIC include)
target_link_libraries(sudkit_api PRIVATE
  fmt::fmt sudkit_formats sudkit_sheets sudkit_counter sudkit_generator sudkit_isomorph sudkit_rater
  sudkit_solver)

function(sudkit_hold_api target)
  sudkit_configure(${target})
  target_link_libraries(${target} PRIVATE sudkit_api)
  # A thread may still be freeing a solver after a call has returned, so dlclose must leave the code.
  target_link_options(${target} PRIVATE "$<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL,-z,nodelete>")
endfunction()

# Shared, so that a program which uses it needs none of its dependencies' development packages.
add_library(sudkit SHARED)
add_library(sudkit::sudkit ALIAS sudkit)
sudkit_hold_api(sudkit)
set_target_properties(sudkit PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_features(sudkit PUBLIC cxx_std_17)
target_include_directories(sudkit PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)

if(SUDKIT_PYTHON)
  add_subdirectory(python)
endif()
