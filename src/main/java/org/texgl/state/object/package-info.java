/** Named objects, and their sharing between contexts. */
package org.texgl.state.object;
