/** The constants that name the formats of images and of client pixels, and which go together. */
package org.texgl.state.format;
