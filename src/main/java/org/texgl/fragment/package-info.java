/** What becomes of a fragment: interpolation, colour sum, fog, tests and blending. */
package org.texgl.fragment;
