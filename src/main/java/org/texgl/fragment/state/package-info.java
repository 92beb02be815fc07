/** The state that a draw takes to its fragments. */
package org.texgl.fragment.state;
