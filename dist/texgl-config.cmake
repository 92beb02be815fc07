# find_package(texgl) gives the target texgl::OSMesa.
if(NOT TARGET texgl::OSMesa)
    get_filename_component(_texgl_root "${CMAKE_CURRENT_LIST_DIR}/../../.." ABSOLUTE)
    add_library(texgl::OSMesa SHARED IMPORTED)
    set_target_properties(texgl::OSMesa PROPERTIES
        IMPORTED_LOCATION "${_texgl_root}/lib/libOSMesa.so.8"
        IMPORTED_SONAME libOSMesa.so.8
        INTERFACE_INCLUDE_DIRECTORIES "${_texgl_root}/include")
    unset(_texgl_root)
endif()
