/** Off-heap images, mip chains and completeness. */
package org.texgl.texture;
