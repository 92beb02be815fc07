/** Finds the triangles that cannot show, a block at a time. */
package org.texgl.assembly.sieve;
