/** The calls that define, change and read the images of textures. */
package org.texgl.state.image;
