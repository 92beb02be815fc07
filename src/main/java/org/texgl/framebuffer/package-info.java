/** Things to draw in: surfaces, their tiles, and read-back. */
package org.texgl.framebuffer;
