# The system's interpreter is the one that has Debian's numpy. -DPython_EXECUTABLE names another.
find_program(Python_EXECUTABLE python3 HINTS /usr/bin REQUIRED)
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_path(SUDKIT_PYBIND11_INCLUDE pybind11/pybind11.h REQUIRED) # only its headers are used

set(package ${PROJECT_BINARY_DIR}/python/sudkit)
set(sources batches.cpp calls.cpp lists.cpp module.cpp stream.cpp)
Python_add_library(sudkit_python MODULE WITH_SOABI ${sources})
sudkit_hold_api(sudkit_python)
sudkit_join_folders(sudkit_python ${sources})
sudkit_optimise_lightly(sudkit_python)
target_include_directories(sudkit_python SYSTEM PRIVATE ${SUDKIT_PYBIND11_INCLUDE})
set_target_properties(sudkit_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)

# The package as it would be installed, and an interpreter that finds it there.
file(MAKE_DIRECTORY ${package})
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/sudkit sudkit/*.py sudkit/*.pyi sudkit/py.typed)
foreach(file ${files})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/sudkit/${file} ${package}/${file} SYMBOLIC)
endforeach()
configure_file(sudkit-python.in ${PROJECT_BINARY_DIR}/bin/sudkit-python @ONLY)
