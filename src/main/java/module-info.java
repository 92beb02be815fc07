/**
 * OpenGL in Java. Start at {@link org.texgl.GLContext}.
 *
 * <p>Run with {@code --add-modules jdk.incubator.vector} for the vector sampler.
 */
@org.jspecify.annotations.NullMarked
module org.texgl {
    requires static transitive java.desktop;
    requires static org.jspecify;
    requires static jdk.incubator.vector;
    requires static org.objectweb.asm;
    requires static info.picocli;
    requires static com.drew.metadata;
    requires static aircompressor;
    requires static gdx;
    requires static gdx.backend.headless;
    requires static org.junit.jupiter.api;
    requires static org.lwjgl.opengl;

    exports org.texgl;
    exports org.texgl.abi;
    exports org.texgl.gdx;
    exports org.texgl.junit;
    exports org.texgl.lwjgl;

    opens org.texgl.junit;
}
