/**
 * OpenGL 1.5 in Java. Start at {@link org.texgl.GLContext}.
 *
 * <p>Run with {@code --add-modules jdk.incubator.vector} for the vector sampler.
 */
@org.jspecify.annotations.NullMarked
module org.texgl {
    requires static transitive java.desktop;
    requires static transitive org.jspecify;
    requires static jdk.incubator.vector;
    requires static info.picocli;
    requires static metadata.extractor;

    exports org.texgl;
    exports org.texgl.abi;
}
