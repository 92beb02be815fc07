package org.texgl.state.shader;

import org.jspecify.annotations.Nullable;
import org.texgl.glsl.tree.Stage;
import org.texgl.glsl.tree.TranslationUnit;

/** A shader object. */
final class ShaderObject extends GlslObject {
    final Stage stage;
    String source = "";

    /** Null unless the last compilation succeeded. */
    @Nullable
    TranslationUnit unit;

    /** Where that came from. */
    SharedResults.@Nullable Entry<?, ?> compilation;

    ShaderObject(int name, Stage stage) {
        super(name);
        this.stage = stage;
    }

    @Override
    public String toString() {
        return describe("shader");
    }
}
