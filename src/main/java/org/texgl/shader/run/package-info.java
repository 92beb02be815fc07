/** Runs a routine on a block, with a row of floats for each value. */
package org.texgl.shader.run;
