/** Filtering and texture environments: a scalar definition, and vector kernels that give the same bits. */
package org.texgl.sample;
