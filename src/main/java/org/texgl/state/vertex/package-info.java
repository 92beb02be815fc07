/** Vertices, their arrays, transformation and lighting. */
package org.texgl.state.vertex;
