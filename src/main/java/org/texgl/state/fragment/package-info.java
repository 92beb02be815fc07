/** Fog and the per-fragment operations. */
package org.texgl.state.fragment;
