/** Takes blocks of fragments through interpolation, tests, shading and output. */
package org.texgl.fragment;
