find_package(Threads REQUIRED)
find_package(cryptominisat5 CONFIG REQUIRED)
find_path(SUDKIT_HIGHWAY_INCLUDE hwy/highway.h REQUIRED) # only its headers are used
find_package(TBB CONFIG REQUIRED)
find_package(fmt CONFIG REQUIRED)
find_package(nlohmann_json CONFIG REQUIRED)
find_package(EXPAT REQUIRED)
find_package(ZLIB REQUIRED)
find_package(Iconv REQUIRED)
set(Boost_USE_STATIC_LIBS ON) # one library less to load at each start
find_package(Boost CONFIG REQUIRED COMPONENTS program_options)
