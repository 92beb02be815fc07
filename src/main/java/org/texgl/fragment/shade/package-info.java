/** Gives fragments their colours. */
package org.texgl.fragment.shade;
