package org.texgl.transform;

/** Works out a block's vertices from their attributes. Projecting, clipping and assembling are the same for any. */
interface VertexShader {
    /** Writes the clip coordinates, and the other rows of {@link Varying} that the state names, in {@link VertexRows}. */
    void shade(VertexTransformer.Inputs inputs, int first, int count);
}
