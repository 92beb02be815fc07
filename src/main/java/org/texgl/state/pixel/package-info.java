/** Pixel rectangles, to and from the framebuffer. */
package org.texgl.state.pixel;
