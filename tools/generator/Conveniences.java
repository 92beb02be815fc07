/** The methods of org.texgl.GL that take and give Java's own types where C has a length and a pointer. */
final class Conveniences {
    static final String METHODS = """
                /** {@code glShaderSource}, with the strings themselves. */
                public final void glShaderSource(int shader, String... strings) {
                    String text = String.join("", strings);
                    Dispatcher d = enter();
                    d.words[0] = shader;
                    d.words[1] = 1;
                    d.pointers[0].set(text);
                    d.callAndRelease(Ops.glShaderSource);
                }

            /** {@code glTransformFeedbackVaryings}, with the names themselves. */
                public final void glTransformFeedbackVaryings(int program, String[] varyings, int bufferMode) {
                    String text = String.join("\\0", varyings);
                    Dispatcher d = enter();
                    d.words[0] = program;
                    d.words[1] = varyings.length;
                    d.words[2] = bufferMode;
                    d.pointers[0].set(text);
                    d.callAndRelease(Ops.glTransformFeedbackVaryings);
                }

                /** {@code glGetUniformIndices}, with the names themselves. */
                public final void glGetUniformIndices(int program, String[] uniformNames, int[] uniformIndices) {
                    String text = String.join("\\0", uniformNames);
                    Dispatcher d = enter();
                    d.words[0] = program;
                    d.words[1] = uniformNames.length;
                    d.pointers[0].set(text);
                    d.pointers[1].set(uniformIndices);
                    d.callAndRelease(Ops.glGetUniformIndices);
                }

            """ + parameter("Shader") + parameter("Program")
            + text("Shader", "InfoLog", "GL_INFO_LOG_LENGTH") + text("Program", "InfoLog", "GL_INFO_LOG_LENGTH")
            + text("Shader", "Source", "GL_SHADER_SOURCE_LENGTH");

    private Conveniences() {}

    private static String parameter(String kind) {
        return """
                    /** The one value of {@code glGet%1$siv}, or 0 after an error. */
                    public final int glGet%1$si(int name, int pname) {
                        int[] value = {0};
                        glGet%1$siv(name, pname, value);
                        return value[0];
                    }

                """.formatted(kind);
    }

    private static String text(String kind, String part, String length) {
        return """
                    /** The whole text of {@code glGet%1$s%2$s}. */
                    public final String glGet%1$s%2$s(int name) {
                        byte[] text = new byte[glGet%1$si(name, %3$s)];
                        int[] length = {0};
                        if (text.length > 0) {
                            glGet%1$s%2$s(name, text.length, length, text);
                        }
                        return new String(text, 0, length[0], java.nio.charset.StandardCharsets.UTF_8);
                    }

                """.formatted(kind, part, length);
    }
}
