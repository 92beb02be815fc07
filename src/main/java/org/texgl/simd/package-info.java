/** The vector width, and the gates that hold kernels back until the JIT has compiled them. */
package org.texgl.simd;
