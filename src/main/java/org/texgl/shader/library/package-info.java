/** Functions that are written in a routine's own operations, so that they give the same bits on every machine. */
package org.texgl.shader.library;
