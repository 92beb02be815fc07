/** Client memory: pixel formats, packing, unpacking and pixel transfer. */
package org.texgl.pixel;
