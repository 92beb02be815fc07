/** A shader's text, up to the tokens that the preprocessor leaves. */
package org.texgl.glsl.text;
