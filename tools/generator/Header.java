import java.util.List;

/** Writes GL/gl.h, for the shims and for C users who have no other. */
final class Header {
    private Header() {}

    static String source(List<Constant> constants, Declarations declarations) {
        StringBuilder out = new StringBuilder(Tables.NOTICE + """
                /* The system's header, where there is one, also serves GLU and glext.h, so it is preferred. */
                #if !defined(TEXGL_OWN_HEADERS) && defined(__has_include_next)
                #if __has_include_next(<GL/gl.h>)
                #pragma GCC system_header
                #include_next <GL/gl.h>
                #endif
                #endif

                #if !defined(__gl_h_) && !defined(__GL_H__)
                #define __gl_h_

                #include <texgl/types.h>

                #ifdef __cplusplus
                extern "C" {
                #endif

                #define GL_VERSION_1_1 1
                #define GL_VERSION_1_2 1
                #define GL_VERSION_1_3 1
                #define GL_VERSION_1_4 1
                #define GL_VERSION_1_5 1
                #define GL_VERSION_2_0 1
                #define GL_VERSION_2_1 1
                #define GL_VERSION_3_0 1
                #define GL_VERSION_3_1 1
                #define GL_VERSION_3_2 1
                #define GL_VERSION_3_3 1
                """);
        constants.forEach(constant -> out.append("#define %s %s\n".formatted(constant.name(), constant.value())));
        out.append("""

                typedef void(APIENTRY *GLDEBUGPROC)(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length,
                                                    const GLchar *message, const void *userParam);

                """);
        for (Call call : declarations.calls) {
            if (call.name().startsWith("gl")) {
                call.names()
                        .forEach(name -> out.append(
                                "GLAPI %s APIENTRY %s(%s);\n".formatted(call.cResult(), name, call.cParameters())));
            }
        }
        return out.append("\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n").toString();
    }
}
