/** Calls as commands of 32-bit words, and their dispatch. */
package org.texgl.state.command;
