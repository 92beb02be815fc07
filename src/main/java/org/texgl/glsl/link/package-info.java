/** Joins a program's shaders, and decides where each attribute, uniform and varying is. */
package org.texgl.glsl.link;
