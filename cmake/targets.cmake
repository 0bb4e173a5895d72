# The settings that every target of the project shares.
function(sudkit_configure target)
  set_target_properties(${target} PROPERTIES CXX_STANDARD 20 CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE OFF)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  target_include_directories(${target} SYSTEM PRIVATE ${SUDKIT_HIGHWAY_INCLUDE})
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wshadow -Wno-missing-field-initializers
    -fPIC -fno-semantic-interposition # for programs too, so that all can share precompiled headers
    $<$<CONFIG:Release>:-O2> # -O3 takes longer to build, and pays only in the kernels
    -ffp-contract=off # a seed must give the same estimate on every processor
    # GCC 12 reports these falsely inside std::string and std::optional.
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-stringop-overflow;-Wno-array-bounds;-Wno-maybe-uninitialized>"
    $<$<BOOL:${SUDKIT_WERROR}>:-Werror>
    $<$<BOOL:${SUDKIT_FUZZ}>:-fsanitize=fuzzer-no-link>)
  if(SUDKIT_SANITIZE OR SUDKIT_FUZZ)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    target_link_options(${target} PRIVATE -fsanitize=address,undefined)
  elseif(SUDKIT_SANITIZE_THREADS)
    target_compile_options(${target} PRIVATE -fsanitize=thread)
    target_link_options(${target} PRIVATE -fsanitize=thread)
  endif()
endfunction()

# The standard headers are parsed once, not for each file, which shortens the first build.
add_library(sudkit_headers OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")
sudkit_configure(sudkit_headers)
target_link_libraries(sudkit_headers PRIVATE fmt::fmt)
target_precompile_headers(sudkit_headers PRIVATE
  <algorithm> <array> <atomic> <cmath> <condition_variable> <deque> <filesystem> <fstream>
  <functional> <map> <memory> <mutex> <numeric> <optional> <set> <span> <string> <thread> <variant>
  <vector> <fmt/format.h>)

# The files of a folder are compiled, and linted, as one: most of the time goes on the templates that
# they share. So two files of a folder cannot use one name, even in unnamed namespaces.
function(sudkit_join_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SUDKIT_UNITY} UNITY_BUILD_MODE GROUP
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
  foreach(source ${ARGN})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "in_${group}")
  endforeach()
endfunction()

# sudkit_library(NAME SOURCES ... USES ...): the link lines say what may depend on what.
function(sudkit_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_library(${name} STATIC ${arg_SOURCES})
  sudkit_configure(${name})
  target_link_libraries(${name} PRIVATE fmt::fmt ${arg_USES})
  sudkit_check_layer(${name} ${arg_USES})
  target_precompile_headers(${name} REUSE_FROM sudkit_headers)
  sudkit_join_folders(${name} ${arg_SOURCES})
endfunction()

function(sudkit_program name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;USES")
  add_executable(${name} ${arg_SOURCES})
  sudkit_configure(${name})
  target_link_libraries(${name} PRIVATE fmt::fmt ${arg_USES})
  target_precompile_headers(${name} REUSE_FROM sudkit_headers)
  sudkit_join_folders(${name} ${arg_SOURCES})
  # Each shared library that is loaded for nothing adds to the start-up time.
  target_link_options(${name} PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--as-needed>)
endfunction()

# For code that takes longer to optimise than to run.
function(sudkit_optimise_lightly)
  foreach(target ${ARGN})
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
  endforeach()
endfunction()

# Vector kernels are optimised even where a parent project builds without optimisation. GCC must
# also be told to interleave their independent chains of instructions.
function(sudkit_kernel)
  if(NOT (SUDKIT_SANITIZE OR SUDKIT_SANITIZE_THREADS OR SUDKIT_FUZZ))
    set(optimise -O3)
  elseif(NOT SUDKIT_SANITIZE_THREADS)
    # Highway forces inlining where it sees this macro, and Clang takes many minutes over functions
    # of that size once ASan has instrumented them.
    set(optimise -U__OPTIMIZE__)
  endif()
  set(interleave "$<$<CXX_COMPILER_ID:GNU>:-fschedule-insns;-fsched-pressure>")
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
    set(levels HWY_DISABLED_TARGETS=HWY_SSSE3)
  else()
    # Only the portable level is ever chosen here. The kernels keep vectors in arrays and structs,
    # which rules out the instruction sets whose vectors have no fixed size. TOOLCHAIN_MISS_SYS_AUXV_H
    # turns off Highway's target attribute, across which GCC cannot inline into std::array.
    set(levels HWY_COMPILE_ONLY_STATIC TOOLCHAIN_MISS_SYS_AUXV_H
      "HWY_DISABLED_TARGETS=(HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
  endif()
  set_source_files_properties(${ARGN} PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON
    SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS "${optimise};${interleave}"
    COMPILE_DEFINITIONS "${levels}")
endfunction()

# ThreadSanitizer cannot see into oneTBB's library, and would take what the inline half of oneTBB
# does for races. The files that hold that half are left out, and mark their hand-overs instead.
function(sudkit_wraps_onetbb)
  if(SUDKIT_SANITIZE_THREADS)
    set_source_files_properties(${ARGN} PROPERTIES
      SKIP_PRECOMPILE_HEADERS ON
      SKIP_UNITY_BUILD_INCLUSION ON
      COMPILE_OPTIONS "-fno-sanitize=thread;-O2"
      COMPILE_DEFINITIONS SUDKIT_SANITIZE_THREADS)
  endif()
endfunction()
