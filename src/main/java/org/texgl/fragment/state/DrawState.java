package org.texgl.fragment.state;

import org.texgl.color.Comparison;
import org.texgl.framebuffer.Framebuffer;

/** A queued copy of the {@link DrawSettings}, which pins their textures, and what follows from them for each fragment. Reused. */
public final class DrawState extends DrawSettings {
    /** See {@link #readsPrimaryColor}. */
    public boolean showsPrimary;

    /** Whether a triangle's fragments that pass the depth and stencil tests replace what is there. */
    public boolean isOpaque;

    /** See {@link org.texgl.shader.run.BoundShader#needsNeighbours}. */
    public boolean needsNeighbours;

    /** Whether each of the shader's look-ups gives 8-bit colours. */
    public boolean readsOnlyBytes;

    public final Interpolants interpolants = new Interpolants();

    public void capture(DrawSettings settings) {
        set(settings);
        for (int plane = 0; program != null && plane < Framebuffer.COLORS; plane++) {
            drawBuffers &= (program.written() >> outputOf(plane) & 1) != 0 ? -1 : ~(1 << plane);
        }
        showsPrimary = readsPrimaryColor();
        interpolants.list(this);
        needsNeighbours = shader.needsNeighbours();
        readsOnlyBytes = program != null && shader.readsOnlyBytes();
        isOpaque = drawBuffers != 0 && !smoothPolygons && !tests.needsColors() && !blend.readsDestination();
    }

    public boolean writesOwnDepths() {
        return program != null && program.writesDepth();
    }

    /** Fragments that wait for late tests may yet change the depths, and only most comparisons then stay failed. */
    public boolean failsDepthsEarly() {
        return tests.depthOn && !tests.stencilOn && tests.depth != Comparison.NOTEQUAL && !writesOwnDepths();
    }

    /** Which of the shader's colours a plane takes. */
    public int outputOf(int plane) {
        return program == null || program.broadcasts() ? 0 : drawBufferOf(plane);
    }

    public boolean drawsLineFragment(int index) {
        return (linePattern >> (index / lineRepeat & 15) & 1) != 0;
    }

    /** Whether a triangle does nothing but test and write depths, given a target that has nothing else. */
    public boolean onlyWritesDepths() {
        return tests.depthOn
                && tests.depthWrite
                && !tests.stencilOn
                && !tests.needsColors()
                && samplesPassed == null
                && stipple == null
                && !smoothPolygons;
    }
}
