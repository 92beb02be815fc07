/** Passes, and the drawing of one tile of a pass: which pixels each primitive covers. */
package org.texgl.raster.tile;
