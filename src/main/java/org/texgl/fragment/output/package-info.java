/** Blends fragments and writes them. */
package org.texgl.fragment.output;
