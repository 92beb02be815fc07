/** Operations on whole buffers. */
package org.texgl.state.framebuffer;
