/** glGet, glEnable, hints, and what this implementation is. */
package org.texgl.state.query;
