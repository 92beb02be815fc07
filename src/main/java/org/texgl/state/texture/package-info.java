/** glTexParameter, glTexEnv, texture images and objects, and the advice about them. */
package org.texgl.state.texture;
