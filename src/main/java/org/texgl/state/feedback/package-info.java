/** Selection and feedback. */
package org.texgl.state.feedback;
