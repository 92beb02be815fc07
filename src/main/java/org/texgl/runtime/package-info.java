/** What everything shares: off-heap memory and its budget, settings and threads. */
package org.texgl.runtime;
