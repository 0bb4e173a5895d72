# Without SUDKIT_FUZZ these cannot be linked, but the linter still needs their compile commands.
add_custom_target(fuzzers)
foreach(reader puzzle_reader cnf_reader)
  sudkit_program(fuzz_${reader} SOURCES ${reader}.cpp USES sudkit_formats ZLIB::ZLIB)
  set_target_properties(fuzz_${reader} PROPERTIES EXCLUDE_FROM_ALL ON)
  target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz_${reader})
endforeach()
