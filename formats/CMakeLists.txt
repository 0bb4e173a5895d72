sudkit_library(sudkit_formats
  SOURCES
    cell_groups.cpp characters.cpp field_names.cpp form_parser.cpp grid_queue.cpp puzzle_reader.cpp
    symbols.cpp unicode.cpp
    bytes/binary_files.cpp bytes/gunzip.cpp bytes/line_reader.cpp bytes/source.cpp
    bytes/text_source.cpp
    dimacs/cnf_reader.cpp dimacs/cnf_writer.cpp dimacs/look_alikes.cpp dimacs/model_decoder.cpp
    dimacs/model_reader.cpp dimacs/projection.cpp dimacs/variable_names.cpp dimacs/word_lines.cpp
    json/document_parser.cpp json/json_line.cpp json/json_string.cpp json/kinship.cpp
    json/lexer.cpp json/list_rows.cpp json/open_lists.cpp json/opening.cpp json/puzzle_finder.cpp
    json/record_facts.cpp json/record_finder.cpp json/value_tree.cpp
    text/cell_writer.cpp
    text/csv_table.cpp text/fields.cpp text/folded_options.cpp text/frames.cpp
    text/grid_assembler.cpp text/grid_decoder.cpp text/labels.cpp text/line_scanner.cpp
    text/passed_over.cpp text/puzzle_writer.cpp text/resemblance.cpp text/row.cpp
    text/row_layout.cpp text/side_by_side.cpp text/size_line.cpp text/small_lines.cpp
    text/symbol_reader.cpp text/text_parser.cpp text/tidy.cpp text/wide_rows.cpp
    text/forms/hodoku.cpp text/forms/latex.cpp text/forms/space_blanks.cpp text/forms/triples.cpp
    variant_writers/fpuzzles_keys.cpp variant_writers/fpuzzles_rules.cpp
    variant_writers/fpuzzles_writer.cpp variant_writers/iss_text.cpp variant_writers/iss_writer.cpp
    variant_writers/legend.cpp variant_writers/rule_forms.cpp
    variants/compact_forms.cpp variants/draft.cpp variants/fpuzzles.cpp variants/fpuzzles_keys.cpp
    variants/iss_arguments.cpp variants/iss_constraints.cpp variants/iss_gatherer.cpp
    variants/iss_line.cpp variants/iss_rules.cpp variants/json_fields.cpp variants/line_words.cpp
    variants/links.cpp variants/lz_string.cpp variants/named_variants.cpp
    variants/rule_maker.cpp variants/samurai.cpp
    variants/setter_json.cpp variants/solo.cpp variants/sudokumaker.cpp
    variants/sudokumaker_edges.cpp variants/sudokumaker_lines.cpp variants/sudokumaker_types.cpp
    variants/variant_grid.cpp variants/variant_lines.cpp variants/whole_input.cpp
    variants/word_forms.cpp variants/wrapped_forms.cpp
    xml/xml_parser.cpp
  USES sudkit_engine EXPAT::EXPAT Iconv::Iconv ZLIB::ZLIB nlohmann_json::nlohmann_json)

# Apart, so that a program which draws nothing does not wait for it.
sudkit_library(sudkit_sheets
  SOURCES
    sheets/book.cpp sheets/cairo.cpp sheets/cell_pad.cpp sheets/grid_drawing.cpp
    sheets/line_signs.cpp sheets/pages.cpp sheets/paragraph.cpp sheets/pdf_sheet.cpp
    sheets/rule_signs.cpp sheets/svg_sheet.cpp sheets/typesetter.cpp
  USES sudkit_formats ${CMAKE_DL_LIBS})
