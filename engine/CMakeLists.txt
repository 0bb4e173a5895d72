sudkit_library(sudkit_engine
  SOURCES
    board/checker.cpp board/rules.cpp board/shape.cpp
    io/characters.cpp io/cnf_reader.cpp io/csv_table.cpp io/fields.cpp io/grid_assembler.cpp
    io/grid_decoder.cpp io/json_line.cpp io/line_reader.cpp io/line_scanner.cpp
    io/model_reader.cpp io/opensudoku.cpp io/puzzle_reader.cpp io/puzzle_writer.cpp
    io/resemblance.cpp io/row.cpp io/row_layout.cpp io/size_line.cpp io/small_lines.cpp
    io/source.cpp io/svg_sheet.cpp io/word_lines.cpp
    run/budget.cpp run/memory.cpp run/natural.cpp run/parallel.cpp run/random.cpp
    sat/clause_index.cpp sat/encoding.cpp sat/enumerator.cpp sat/session.cpp
    sat/unit_propagation.cpp sat/watchdog.cpp
    search/board9.cpp search/lane_guess.cpp search/lane_search.cpp search/propagator.cpp
    search/simd.cpp
  USES cryptominisat5 TBB::tbb EXPAT::EXPAT Threads::Threads
    Boost::headers nlohmann_json::nlohmann_json)
sudkit_kernel(search/board9.cpp search/lane_search.cpp)

if(SUDKIT_PROGRAMS)
  sudkit_library(sudkit_cli
    SOURCES
      cli/arguments.cpp cli/batch.cpp cli/common_options.cpp cli/console.cpp cli/formula_inputs.cpp
      cli/inputs.cpp cli/output.cpp cli/program.cpp
    USES sudkit_engine Boost::program_options)
  target_compile_definitions(sudkit_cli PRIVATE SUDKIT_VERSION="${PROJECT_VERSION}")
endif()
