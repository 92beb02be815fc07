/** Filters 8-bit texels, and compares depths. */
package org.texgl.sample.bytes;
