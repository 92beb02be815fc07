/** Shader and program objects, and their uniforms (OpenGL 2.1, sections 2.15 and 3.11). */
package org.texgl.state.shader;
