/** Fetches, transforms and lights vertices. */
package org.texgl.transform;
