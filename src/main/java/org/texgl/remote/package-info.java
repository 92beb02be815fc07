/** The renderer: a process that draws for other programs. */
package org.texgl.remote;
