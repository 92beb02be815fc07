/** The error flag, and the messages and labels of KHR_debug. */
package org.texgl.state.debug;
