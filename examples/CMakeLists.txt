# cmake -S examples -B build -DCMAKE_PREFIX_PATH=/path/to/texgl && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(texgl-examples C)
find_package(texgl 1.0 REQUIRED)

foreach(example sample torus)
    add_executable(${example} ${example}.c)
    target_link_libraries(${example} texgl::OSMesa m)
endforeach()
