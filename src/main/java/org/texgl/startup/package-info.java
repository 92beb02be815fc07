/** Programs that make the start-up cache. */
package org.texgl.startup;
