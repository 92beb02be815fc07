/** Turns a checked tree into scalar operations: calls are inlined, values split, and branches become selections. */
package org.texgl.glsl.lower;
