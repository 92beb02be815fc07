/** The wiring of a context, and the decoder that calls its families. */
package org.texgl.state;
