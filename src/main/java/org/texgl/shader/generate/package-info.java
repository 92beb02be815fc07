/** Turns runs of a routine's steps into Vector API loops, each a hidden class behind a gate. */
package org.texgl.shader.generate;
