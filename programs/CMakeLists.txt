sudkit_library(sudkit_programs
  SOURCES
    common/arguments.cpp common/batch.cpp common/common_options.cpp common/console.cpp
    common/destination.cpp common/formula_inputs.cpp common/inputs.cpp common/memory.cpp
    common/output.cpp common/program.cpp common/signals.cpp
  USES sudkit_engine sudkit_formats Boost::program_options)
target_compile_definitions(sudkit_programs PRIVATE SUDKIT_VERSION="${PROJECT_VERSION}")

sudkit_program(sudcount
  SOURCES sudcount/main.cpp sudcount/candidate_report.cpp sudcount/count_command.cpp
  USES sudkit_programs sudkit_counter)
sudkit_program(sudgen
  SOURCES sudgen/main.cpp sudgen/generate_command.cpp sudgen/origins.cpp sudgen/printer.cpp
    sudgen/request_options.cpp
  USES sudkit_programs sudkit_generator sudkit_sheets)
sudkit_program(sudsolve
  SOURCES sudsolve/main.cpp sudsolve/solution_writer.cpp sudsolve/solve_command.cpp
    sudsolve/subjects.cpp
  USES sudkit_programs sudkit_sheets sudkit_solver)
sudkit_program(sudrate
  SOURCES sudrate/main.cpp sudrate/rate_command.cpp sudrate/step_report.cpp
  USES sudkit_programs sudkit_rater)
sudkit_program(sudconvert
  SOURCES sudconvert/main.cpp sudconvert/convert_command.cpp sudconvert/converted_writer.cpp
  USES sudkit_programs sudkit_isomorph sudkit_rater sudkit_sheets sudkit_solver)
sudkit_program(sud2sat SOURCES sud2sat.cpp USES sudkit_programs)
sudkit_program(sat2sud SOURCES sat2sud.cpp USES sudkit_programs sudkit_sheets)
add_subdirectory(web)
