package org.texgl.fragment.state;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.texgl.environment.TextureUnit;
import org.texgl.environment.Texturing;
import org.texgl.framebuffer.Framebuffer;
import org.texgl.framebuffer.Samples;
import org.texgl.shader.run.BoundShader;
import org.texgl.simd.Policy;
import org.texgl.texture.ImageSet;

/** All that decides what becomes of a fragment. The GL state edits it, and a queued primitive refers to a {@link DrawState} of it. */
public sealed class DrawSettings permits DrawState {
    public static final int STIPPLE_SIDE = 32;
    public static final int SOLID_LINE = 0xFFFF;

    /** Stands for the units that have never been used. They would be most of the memory of a pass's states. */
    private static final TextureUnit UNUSED = new TextureUnit();

    public Policy policy = Policy.AUTO;
    /** A bit for each colour buffer to draw in. */
    public int drawBuffers;

    /** To change one, take it from {@link #editUnit}. */
    public final TextureUnit[] units = new TextureUnit[Texturing.UNITS];
    /** A bit for each unit that has a texture. */
    private int enabledUnits;

    private final @Nullable ImageSet[] pinned = new ImageSet[Texturing.UNITS];

    /** Null for fixed function. Set by {@link #use}. */
    public @Nullable FragmentProgram program;

    public final BoundShader shader = new BoundShader();

    /** Whether even fixed function must work in floats. */
    public boolean needsRange;

    public boolean clampsFragments = true;
    public boolean encodesSrgb;

    /** Four bits for each colour plane: the draw buffer that it is, and so which of gl_FragData it takes. */
    public int outputsByPlane;

    /** How the colours are interpolated, unless a program says otherwise. */
    public Interpolation shadeModel = Interpolation.SMOOTH;

    public boolean colorSum;
    public final Fog fog = new Fog();
    public final FragmentTests tests = new FragmentTests();
    public final Blend blend = new Blend();
    /** Where an occlusion query counts the fragments that pass. */
    public @Nullable AtomicLong samplesPassed;

    /** Whether each sample has its own coverage and depth, and which samples may be drawn. */
    public boolean multisample;

    public int sampleMask = Samples.ALL;

    /** Whether polygons that face away take {@link #backTests}' stencil test. A pass keeps a second state for them. */
    public boolean hasBackStencil;

    public final FragmentTests backTests = new FragmentTests();

    /** The images of a framebuffer object, by plane. */
    private final @Nullable ImageSet[] targets = new ImageSet[Framebuffer.PLANES];

    /** Whether its target's images are pinned, if there are any. */
    public boolean holdsTargets;

    public boolean smoothPoints;
    public boolean smoothLines;
    public boolean smoothPolygons;
    public float lineWidth = 1;

    /** Whether wide points and lines end at the viewport, as triangles do, and not where their middles leave it. */
    public boolean cutsToViewport;

    public int linePattern = SOLID_LINE;
    public int lineRepeat = 1;
    /** Rows of the polygon stipple, with x = 0 in the lowest bit. Never changed in place. */
    public int @Nullable [] stipple;

    public DrawSettings() {
        Arrays.fill(units, UNUSED);
    }

    public TextureUnit editUnit(int unit) {
        units[unit] = UNUSED.equals(units[unit]) ? new TextureUnit() : units[unit];
        return units[unit];
    }

    public void use(@Nullable FragmentProgram newProgram) {
        program = newProgram;
        tests.awaitsProgram = program != null && (program.discards() || program.writesDepth());
        shader.schedule = null;
    }

    public boolean isInFloats() {
        return program != null || needsRange;
    }

    public int drawBufferOf(int plane) {
        return outputsByPlane >> (4 * plane) & 0xF;
    }

    public int enabledUnits() {
        return enabledUnits;
    }

    /** Whether the environments let the primary colour show. */
    public boolean readsPrimaryColor() {
        boolean shows = true;
        for (int rest = enabledUnits; rest != 0; rest &= rest - 1) {
            shows = units[Integer.numberOfTrailingZeros(rest)].showsPrimary(shows);
        }
        return shows;
    }

    /** Enables a unit, and keeps its images unchanged and alive until {@link #releaseTextures}. */
    public void pin(int unit, ImageSet images) {
        images.pin();
        pinned[unit] = images;
        enabledUnits |= 1 << unit;
    }

    /** Keeps what is drawn in alive, and makes those who would change it wait for the drawing. */
    public void pinTarget(int plane, ImageSet images) {
        images.pinTarget();
        targets[plane] = images;
        holdsTargets = true;
    }

    /** A bit for each plane whose images these are. */
    public int planesOf(ImageSet images) {
        int planes = 0;
        for (int plane = 0; holdsTargets && plane < targets.length; plane++) {
            planes |= drawsIn(plane, images) ? 1 << plane : 0;
        }
        return planes;
    }

    /** A bit for each colour or depth plane that a draw or a clear may change. */
    public int planesWritten() {
        return drawBuffers | (tests.depthWrite ? 1 << Framebuffer.DEPTH : 0);
    }

    public boolean drawsIn(int plane, ImageSet images) {
        return images.equals(targets[plane]);
    }

    public void releaseTargets() {
        for (int plane = 0; holdsTargets && plane < targets.length; plane++) {
            ImageSet images = targets[plane];
            if (images != null) {
                images.releaseTarget();
                targets[plane] = null;
            }
        }
        holdsTargets = false;
    }

    /** Also releases the targets. */
    public void releaseTextures() {
        releaseTargets();
        shader.releaseTextures();
        for (; enabledUnits != 0; enabledUnits &= enabledUnits - 1) {
            int unit = Integer.numberOfTrailingZeros(enabledUnits);
            Objects.requireNonNull(pinned[unit]).release();
            pinned[unit] = null;
        }
    }

    final void set(DrawSettings other) {
        policy = other.policy;
        drawBuffers = other.drawBuffers;
        program = other.program;
        shader.set(other.shader);

        needsRange = other.needsRange;
        clampsFragments = other.clampsFragments;
        encodesSrgb = other.encodesSrgb;
        outputsByPlane = other.outputsByPlane;

        for (int rest = other.enabledUnits; rest != 0; rest &= rest - 1) {
            int unit = Integer.numberOfTrailingZeros(rest);
            editUnit(unit).set(other.units[unit]);
            pin(unit, Objects.requireNonNull(other.pinned[unit]));
        }
        for (int plane = 0; other.holdsTargets && plane < targets.length; plane++) {
            ImageSet images = other.targets[plane];
            if (images != null) {
                pinTarget(plane, images);
            }
        }
        multisample = other.multisample;
        sampleMask = other.sampleMask;

        colorSum = other.colorSum;
        shadeModel = other.shadeModel;
        fog.set(other.fog);
        tests.set(other.tests);
        blend.set(other.blend);
        samplesPassed = other.samplesPassed;
        smoothPoints = other.smoothPoints;
        smoothLines = other.smoothLines;
        smoothPolygons = other.smoothPolygons;
        lineWidth = other.lineWidth;
        cutsToViewport = other.cutsToViewport;
        linePattern = other.linePattern;
        lineRepeat = other.lineRepeat;
        stipple = other.stipple;
    }

    /** Whether a fragment's colour can have any effect. */
    public boolean needsColors() {
        return drawBuffers != 0 || tests.needsColors();
    }

    /** How many rows of {@link Varying} hold all that its fragments read. */
    public int rows() {
        if (program != null) {
            int rows = Varying.CODES;
            for (int source : program.sources()) {
                rows = Math.max(rows, source + 1);
            }
            return rows;
        }
        int rows = fog.isOn() || colorSum ? Varying.FOG + 1 : Varying.CODES;
        return enabledUnits == 0
                ? rows
                : Math.max(rows, Varying.texture(31 - Integer.numberOfLeadingZeros(enabledUnits)) + 4);
    }
}
