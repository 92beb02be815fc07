/** Display lists and attribute stacks, which record other families. */
package org.texgl.state.list;
