/** Shaders as flat lists of scalar operations. Nothing here knows GLSL. */
package org.texgl.shader.code;
