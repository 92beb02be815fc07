/** Callers' memory, and checked access to it. */
package org.texgl.client;
