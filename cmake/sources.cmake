# How the project's own C++ is compiled. Most of the time would go into the libraries' headers and
# templates, so all targets share one precompiled header, and each folder is one unit. Private names
# must therefore differ within a folder. -DPEDSEARCH_UNITY=OFF makes a small change quicker to build.
option(PEDSEARCH_UNITY "Compile the files of each folder as one unit" ON)

# Vertices are ints and index vectors throughout, so sign conversions are not reported.
# GCC 12 sees overruns inside std::string that do not exist; the sanitizers look for real ones.
# clang takes an enumerator in a class for a shadow of a function.
set(pedsearch_warnings
  "$<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds;-Wno-restrict;-Wno-stringop-overflow;-Wno-stringop-overread>"
  $<$<CXX_COMPILER_ID:GNU>:-Wshadow>
  -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Wold-style-cast
  -Wnon-virtual-dtor -Woverloaded-virtual $<$<BOOL:${PEDSEARCH_WERROR}>:-Werror>
  -Wno-error=deprecated-declarations)  # which an update of a library may bring

# These folders mostly direct work, or leave it to GMP. -O1 compiles them in two thirds of the time.
set(pedsearch_cold_folders
  api cli engine/recount engine/sweep generators/families generators/growth generators/objective
  generators/sweep reports verifiers)
list(JOIN pedsearch_cold_folders | pedsearch_cold_folders)

# GCC would spend a tenth of its time on collecting its own garbage.
set(pedsearch_options ${pedsearch_warnings} -pipe -fvisibility-inlines-hidden
  $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=400000>)

file(CONFIGURE OUTPUT headers.cpp CONTENT "")
add_library(pedsearch_headers OBJECT ${PROJECT_BINARY_DIR}/headers.cpp)
target_compile_options(pedsearch_headers PRIVATE ${pedsearch_options})
target_link_libraries(pedsearch_headers PRIVATE PkgConfig::PEDSEARCH_GMP fmt::fmt)
target_precompile_headers(pedsearch_headers PRIVATE
  <algorithm> <chrono> <cmath> <deque> <filesystem> <functional> <map> <memory> <mutex> <numeric>
  <optional> <set> <span> <string> <fmt/format.h> <gmpxx.h>)

# pedsearch_sources(TARGET FOLDER... [EXCEPT PATTERN])
function(pedsearch_sources target)
  cmake_parse_arguments(given "" EXCEPT "" ${ARGN})
  list(TRANSFORM given_UNPARSED_ARGUMENTS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${patterns})
  if(given_EXCEPT)
    list(FILTER sources EXCLUDE REGEX ${given_EXCEPT})
  endif()
  set(folders "")
  foreach(source IN LISTS sources)
    set(unit ${source})
    # nauty's header takes names such as graph and set.
    file(STRINGS ${source} calls_nauty REGEX "^#include .*nauty_graph")
    if(PEDSEARCH_UNITY AND NOT calls_nauty)
      # CMake's own units cannot have options of their own.
      cmake_path(GET source PARENT_PATH folder)
      set(unit ${PROJECT_BINARY_DIR}/units/${folder}.cpp)
      string(APPEND includes_of_${folder} "#include \"${PROJECT_SOURCE_DIR}/${source}\"\n")
      list(APPEND folders ${folder})
    endif()
    target_sources(${target} PRIVATE ${unit})
    if(source MATCHES "^(${pedsearch_cold_folders})/" AND NOT PEDSEARCH_SANITIZE)
      set_source_files_properties(${unit} PROPERTIES COMPILE_OPTIONS $<$<NOT:$<CONFIG:Debug>>:-O1>)
    endif()
  endforeach()
  list(REMOVE_DUPLICATES folders)
  foreach(folder IN LISTS folders)
    file(CONFIGURE OUTPUT units/${folder}.cpp CONTENT "${includes_of_${folder}}" @ONLY)
  endforeach()
  target_compile_options(${target} PRIVATE ${pedsearch_options})
  target_precompile_headers(${target} REUSE_FROM pedsearch_headers)
endfunction()
