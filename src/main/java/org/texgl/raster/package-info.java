/** Which pixels a primitive covers: set-up, bins and tiles. */
package org.texgl.raster;
