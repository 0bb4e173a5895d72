sudkit_library(sudkit_rater SOURCES grader.cpp USES sudkit_engine)
