package org.texgl.glsl.tree;

import java.util.List;

/**
 * One compiled shader.
 *
 * @param globals in the order of their declarations, with those built-in ones that it uses
 */
public record TranslationUnit(
        Stage stage, int version, int tokens, List<Variable> globals, List<Subroutine> functions) {}
