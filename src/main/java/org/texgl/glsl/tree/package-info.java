/** A checked shader: its types, variables, functions, statements and expressions. */
package org.texgl.glsl.tree;
