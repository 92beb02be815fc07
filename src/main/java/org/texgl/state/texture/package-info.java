/** glTexParameter, glTexEnv, texture objects, how they are sampled, and the advice about them. */
package org.texgl.state.texture;
