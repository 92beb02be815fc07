package org.texgl.assembly;

import org.jspecify.annotations.Nullable;

/** All that decides what becomes of a primitive before it is rasterized. */
public final class PrimitiveState {
    public enum Fill {
        POINTS,
        LINES,
        SOLID
    }

    /** What is done with the polygons that face one way. */
    public static final class Face {
        public boolean culled;
        public Fill fill = Fill.SOLID;
        public boolean offset;
    }

    public final Face front = new Face();
    public final Face back = new Face();
    /** As the program gave it, and in window coordinates, which ARB_clip_control may turn over. */
    public boolean givenFrontIsClockwise;

    boolean frontIsClockwise;

    /** What the header of a polygon that faces away gets. */
    int backFlags;

    public boolean flat;
    public boolean firstProvokes;

    /** GL_RASTERIZER_DISCARD. */
    public boolean discards;

    /** These follow the fragment shader: the rows of {@link Varying} that it takes flat, and whether it needs the clipper to give it gl_PrimitiveID. */
    int[] flatRows = new int[0];

    boolean numbersPrimitives;

    /** The rows of colours whose qualifier overrides the shade model. */
    int[] smoothColorRows = new int[0];

    public float offsetFactor;

    /** In units of window depth or, with float depths, of the steps between them. */
    public float offsetBias;

    public boolean hasFloatDepth;

    /** A smaller point is drawn at this size, and fainter. */
    public float fadeThreshold;

    public float pointSize = 1;
    public float leastPointSize;
    public float greatestPointSize;

    /** Constant, linear and quadratic. */
    public final float[] pointAttenuation = {1, 0, 0};

    public boolean sprites;

    /** A bit for each unit whose coordinates a sprite replaces. */
    public int spriteUnits;

    /** Whether a sprite's t grows upwards. */
    public boolean spritesRise;

    /** These follow the vertices' state. */
    int shownUnits;

    boolean isProgrammed;
    boolean takesSizes;
    boolean turnsOver;

    /** What takes primitives in place of the rasterizer. */
    public @Nullable PrimitiveSink sink;

    float offset(float slope, float farthestDepth) {
        return slope * offsetFactor + offsetBias * (hasFloatDepth ? Math.ulp(farthestDepth) : 1);
    }

    boolean needsProvoking() {
        return flat || flatRows.length > 0;
    }

    boolean drawsOutlines() {
        return front.fill != Fill.SOLID || back.fill != Fill.SOLID;
    }

    boolean pointsShrink() {
        return !isProgrammed && (pointAttenuation[1] != 0 || pointAttenuation[2] != 0);
    }

    /** OpenGL 1.5, section 3.3. */
    float pointSizeAt(float distance) {
        double attenuation = pointAttenuation[0] + (pointAttenuation[1] + pointAttenuation[2] * distance) * distance;
        return limited(isProgrammed ? pointSize : pointSize / (float) Math.sqrt(attenuation));
    }

    float limited(float given) {
        float size = given;
        size = size > leastPointSize ? size : leastPointSize;
        return size < greatestPointSize ? size : greatestPointSize;
    }
}
