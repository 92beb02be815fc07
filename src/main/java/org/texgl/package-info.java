/** OpenGL for Java callers. Start at {@link org.texgl.GLContext}. */
package org.texgl;
