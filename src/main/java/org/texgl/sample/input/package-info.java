/** What a sampler is given: a texture's parameters, and coordinates. */
package org.texgl.sample.input;
