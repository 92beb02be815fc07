/** Transformation, lighting, texture coordinate generation and clipping. */
package org.texgl.geometry;
