foreach(reader puzzle_reader cnf_reader)
  sudkit_program(fuzz_${reader} SOURCES ${reader}.cpp USES sudkit_solver sudkit_engine)
  target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
endforeach()
