/** Queues primitives: their set-up, and the scene that hands passes to the threads. */
package org.texgl.raster;
