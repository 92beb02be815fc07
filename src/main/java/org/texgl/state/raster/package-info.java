/** How points, lines and polygons become fragments. */
package org.texgl.state.raster;
