/** The compressed formats of textures, whose blocks are decoded once, as they are stored. */
package org.texgl.compression;
