/** Set-up, tiles, fragment operations and framebuffers. */
package org.texgl.raster;
