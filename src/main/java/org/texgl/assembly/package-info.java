/** Assembles, culls and clips primitives. */
package org.texgl.assembly;
