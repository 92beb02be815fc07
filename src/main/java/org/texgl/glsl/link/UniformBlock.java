package org.texgl.glsl.link;

import java.util.Set;
import org.texgl.glsl.tree.Stage;

/**
 * One uniform block of a program, or one element of an array of them.
 *
 * @param binding the point that it reads at first
 * @param members their indices among the active uniforms
 * @param copies for each scalar that a shader reads: its offset among the uniforms, inverted for a bool, and in the buffer
 */
@SuppressWarnings("ArrayRecordComponent")
public record UniformBlock(String name, int bytes, int binding, int[] members, Set<Stage> stages, int[] copies) {}
