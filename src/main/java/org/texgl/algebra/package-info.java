/** Matrices, vectors and Bézier patches. */
package org.texgl.algebra;
