sudkit_library(sudkit_formats
  SOURCES
    characters.cpp puzzle_reader.cpp
    bytes/line_reader.cpp bytes/source.cpp
    dimacs/cnf_reader.cpp dimacs/cnf_writer.cpp dimacs/model_decoder.cpp dimacs/model_reader.cpp
    dimacs/projection.cpp dimacs/variable_names.cpp dimacs/word_lines.cpp
    json/json_line.cpp
    sheets/svg_sheet.cpp
    text/csv_table.cpp text/fields.cpp text/grid_assembler.cpp text/grid_decoder.cpp
    text/line_scanner.cpp text/puzzle_writer.cpp text/resemblance.cpp text/row.cpp
    text/row_layout.cpp text/size_line.cpp text/small_lines.cpp
    xml/opensudoku.cpp
  USES sudkit_engine EXPAT::EXPAT nlohmann_json::nlohmann_json)
