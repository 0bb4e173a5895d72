# Shared, so that a program which uses it needs none of its dependencies' development packages.
add_library(sudkit SHARED sudkit.cpp)
add_library(sudkit::sudkit ALIAS sudkit)
sudkit_configure(sudkit)
set_target_properties(sudkit PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_features(sudkit PUBLIC cxx_std_17)
target_include_directories(sudkit PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>)
target_link_libraries(sudkit PRIVATE sudkit_formats sudkit_counter sudkit_generator sudkit_solver)
# A thread may still be freeing a solver after a call has returned, so dlclose must leave the code.
target_link_options(sudkit PRIVATE "$<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL,-z,nodelete>")
