/** Pixel formats, packing, unpacking and pixel transfer. */
package org.texgl.pixel;
