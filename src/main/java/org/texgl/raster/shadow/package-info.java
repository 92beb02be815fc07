/** Shadow maps whose drawing waits until their texels are read. {@link org.texgl.raster.shadow.Deferral} is the only way in. */
package org.texgl.raster.shadow;
