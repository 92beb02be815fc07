/** Arithmetic on blocks of colours, for texturing, fog, blending and the tests. */
package org.texgl.color;
