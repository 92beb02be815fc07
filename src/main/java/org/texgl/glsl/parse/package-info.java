/** Parses a shader and checks it, in one pass. The first error ends it. */
package org.texgl.glsl.parse;
