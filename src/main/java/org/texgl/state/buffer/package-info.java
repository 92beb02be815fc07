/** Buffer objects. */
package org.texgl.state.buffer;
