/** Finds a primitive's varyings at its fragments. */
package org.texgl.fragment.interpolate;
