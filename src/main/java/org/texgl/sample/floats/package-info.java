/** Filters texels that 8 bits cannot hold. */
package org.texgl.sample.floats;
