/** Which pixels the fragments of a block belong to. */
package org.texgl.fragment.block;
