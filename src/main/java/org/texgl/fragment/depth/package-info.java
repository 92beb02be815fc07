/** The alpha, stencil and depth tests. */
package org.texgl.fragment.depth;
