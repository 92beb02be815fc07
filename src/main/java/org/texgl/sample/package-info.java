/** Samples a texture for a block of fragments. */
package org.texgl.sample;
