package org.texgl.glsl.tree;

import java.util.List;
import java.util.Map;
import org.texgl.glsl.text.Dialect;

/**
 * One compiled shader.
 *
 * @param globals in the order of their declarations, with those built-in ones that it uses
 * @param layout what it says of the whole stage, which its other shaders must agree with
 */
public record TranslationUnit(
        Stage stage,
        Dialect dialect,
        int tokens,
        List<Variable> globals,
        List<Subroutine> functions,
        Map<StageLayout, String> layout) {}
