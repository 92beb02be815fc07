/** Loads words of texels into rows, with bounds checks: the one part of a look-up that is not a routine's own arithmetic. */
package org.texgl.sample.fetch;
