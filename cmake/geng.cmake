# Builds nauty's geng.c into the engine twice: for any processor, and with hardware bit counting.
# The program picks one when it runs. geng.c is not this project's code, so it gets no warnings.
foreach(variant portable popcount)
  set(target pedsearch_geng_${variant})
  add_library(${target} OBJECT generators/geng/geng_build.c)
  target_compile_definitions(${target} PRIVATE GENG_VARIANT=${variant})
  # geng's loops are a dozen steps long, too short to gain from becoming calls of memmove.
  # Unlike the rest, it does gain from -O3.
  target_compile_options(${target} PRIVATE -O3 -w -fno-sanitize=undefined
    $<$<C_COMPILER_ID:GNU>:-fno-tree-loop-distribute-patterns>)
  target_include_directories(${target} SYSTEM PRIVATE ${geng_folder})
  target_link_libraries(${target} PRIVATE pedsearch_nauty)
  target_sources(pedsearch_core PRIVATE $<TARGET_OBJECTS:${target}>)
endforeach()

if(PEDSEARCH_PORTABLE)
  target_compile_definitions(pedsearch_core PRIVATE PEDSEARCH_PORTABLE)
elseif(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  target_compile_options(pedsearch_geng_popcount PRIVATE -mpopcnt -mbmi -mbmi2 -mlzcnt)  # BMI2 came with LZCNT
endif()
