sudkit_program(sudrate SOURCES main.cpp rate_command.cpp step_report.cpp USES sudkit_programs sudkit_rater)
