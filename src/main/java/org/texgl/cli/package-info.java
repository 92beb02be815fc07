/** The texgl command, and image files. */
package org.texgl.cli;
