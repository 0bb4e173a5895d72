sudkit_library(sudkit_solver
  SOURCES
    cnf_writer.cpp csp_search.cpp flip_scores.cpp local_search.cpp model_decoder.cpp solver.cpp
    variable_names.cpp
  USES sudkit_engine)

if(SUDKIT_PROGRAMS)
  sudkit_program(sudsolve
    SOURCES sudsolve.cpp solve_command.cpp solution_writer.cpp USES sudkit_solver sudkit_cli)
  sudkit_program(sud2sat SOURCES sud2sat.cpp USES sudkit_solver sudkit_cli)
  sudkit_program(sat2sud SOURCES sat2sud.cpp USES sudkit_solver sudkit_cli)
endif()
