/** Chooses faces and mip levels, and walks over them. */
package org.texgl.sample.lod;
