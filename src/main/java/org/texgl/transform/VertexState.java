package org.texgl.transform;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.texgl.algebra.Matrix;
import org.texgl.algebra.Vectors;
import org.texgl.environment.Texturing;
import org.texgl.fragment.state.FragmentProgram;
import org.texgl.fragment.state.Varying;
import org.texgl.shader.run.BoundShader;

/** All that decides what becomes of a vertex. Call {@link #prepare} after changing its fields. */
public final class VertexState {
    public final ViewVolume volume = new ViewVolume();
    public final LightModel lightModel = new LightModel();
    public final TexCoordGenerator[] generators = new TexCoordGenerator[Texturing.UNITS];
    /** Null for fixed function. */
    public @Nullable VertexProgram program;

    public final BoundShader shader = new BoundShader();

    public @Nullable GeometryProgram geometry;
    public final BoundShader geometryShader = new BoundShader();

    /** Whether a program's point size and back colours count. */
    public boolean takesPointSize;

    public boolean takesBackColors;

    /** The program that reads the vertices' values, if one does. */
    @Nullable
    FragmentProgram reader;

    public boolean lit;
    public boolean normalize;
    public boolean rescale;
    public boolean fogFromDepth;

    /** Whether y runs down the window, and whether {@link #toClip} has been made to say so. */
    public boolean turnsOver;

    private boolean isTurnedOver;

    /** The matrices' rows. */
    final float[] toClip = new float[Matrix.SIZE];

    final float[] toEye = new float[Matrix.SIZE];
    final float[] toNormal = new float[Matrix.SIZE];

    /** What the draw can show; a bit for each unit. */
    int units;

    public boolean showsColor;
    public boolean showsSecondary;
    boolean showsFog;
    public boolean showsEdges;

    boolean needsNormal;
    boolean needsEye;
    boolean needsViewDirection;

    /** A bit for each of the {@link Attributes} that it reads. */
    public int inputs;

    /** The rows of {@link Varying} that it writes, in rising order. */
    public final int[] outputs = new int[Varying.COUNT];

    public int outputCount;

    /** A bit for each of those, while they are all fixed function's. */
    private long listed;

    private final BitSet programRows = new BitSet();

    private final Matrix modelView = new Matrix();
    private final Matrix scratch = new Matrix();

    public VertexState() {
        for (int unit = 0; unit < generators.length; unit++) {
            generators[unit] = new TexCoordGenerator();
        }
    }

    public void setMatrices(Matrix newModelView, Matrix projection) {
        modelView.set(newModelView);
        modelView.storeRows(toEye);
        scratch.set(projection);
        scratch.multiply(modelView);
        scratch.storeRows(toClip);
        isTurnedOver = false;
    }

    /** Says what the draw can show. */
    public void show(
            @Nullable FragmentProgram newReader,
            int shownUnits,
            boolean color,
            boolean secondary,
            boolean fog,
            boolean edges) {
        reader = newReader;
        units = shownUnits;
        showsColor = color;
        showsSecondary = secondary;
        showsFog = fog;
        showsEdges = edges;
    }

    public boolean lights() {
        return lit && program == null && (showsColor || showsSecondary);
    }

    public boolean isTwoSided() {
        return program == null ? lights() && lightModel.twoSided : takesBackColors && (showsColor || showsSecondary);
    }

    public boolean givesPointSizes() {
        return program != null && takesPointSize && program.outputs()[Varying.POINT_SIZE] >= 0;
    }

    /** Works out what to read and write. With {@code keepsEye}, a later stage wants the eye coordinates. */
    public void prepare(boolean keepsEye) {
        for (int i = 4; turnsOver != isTurnedOver && i < 8; i++) {
            toClip[i] = -toClip[i];
        }
        isTurnedOver = turnsOver;
        boolean lights = lights();
        volume.takesDistances = program != null && program.outputs()[Varying.CLIP_DISTANCE] >= 0;
        boolean storesEye = keepsEye || (volume.enabledUserPlanes != 0 && !volume.takesDistances);
        needsNormal = lights;
        needsViewDirection = lights && lightModel.localViewer;
        needsEye = storesEye || (showsFog && fogFromDepth) || (lights && lightModel.hasLocalLight());
        inputs = Attributes.bit(Attributes.POSITION)
                | input(Attributes.COLOR, lights ? lightModel.tracksColor() : showsColor)
                | input(Attributes.SECONDARY, showsSecondary && !lit)
                | input(Attributes.FOG, showsFog && !fogFromDepth)
                | input(Attributes.EDGE_FLAG, showsEdges);
        boolean twoSided = isTwoSided();
        long rows = output(Varying.X, 4, true)
                | output(Varying.CODES, 5, true)
                | output(Varying.COLOR, 4, showsColor)
                | output(Varying.SECONDARY, 3, showsSecondary)
                | output(Varying.FOG, 1, showsFog)
                | output(Varying.EYE, 4, storesEye)
                | output(Varying.BACK_COLOR, 4, twoSided)
                | output(Varying.BACK_SECONDARY, 3, twoSided && showsSecondary);
        for (int rest = units; rest != 0; rest &= rest - 1) {
            prepareUnit(Integer.numberOfTrailingZeros(rest));
            rows |= output(Varying.texture(Integer.numberOfTrailingZeros(rest)), 4, true);
        }
        listOutputs(rows | output(Varying.POINT_SIZE, 1, givesPointSizes()));
        if (program != null) {
            inputs = program.attributes() | input(Attributes.EDGE_FLAG, showsEdges);
            return;
        }
        needsEye |= needsViewDirection;
        if (needsNormal) {
            inputs |= Attributes.bit(Attributes.NORMAL);
            prepareNormals();
        }
    }

    private void listOutputs(long rows) {
        boolean isFixed = reader == null && program == null;
        if (rows == listed && isFixed) {
            return;
        }
        listed = isFixed ? rows : 0;
        programRows.clear();
        for (long rest = rows; rest != 0; rest &= rest - 1) {
            programRows.set(Long.numberOfTrailingZeros(rest));
        }
        for (int i = 0; reader != null && i < reader.sources().length; i++) {
            int row = Math.max(0, reader.sources()[i]);
            programRows.set(row);
            programRows.set(isTwoSided() ? Varying.backOf(row) : row);
        }
        for (int row = Varying.CLIP_DISTANCE; program != null && row < Varying.COUNT; row++) {
            boolean isPlane = row < Varying.FIRST_GENERIC;
            if (isPlane
                    ? volume.takesDistances && (volume.enabledUserPlanes >> (row - Varying.CLIP_DISTANCE) & 1) != 0
                    : program.outputs()[row] >= 0) {
                programRows.set(row);
            } else if (!isPlane) {
                break;
            }
        }
        outputCount = 0;
        for (int row = programRows.nextSetBit(0); row >= 0; row = programRows.nextSetBit(row + 1)) {
            outputs[outputCount++] = row;
        }
    }

    public void releaseTextures() {
        shader.releaseTextures();
        geometryShader.releaseTextures();
    }

    private static int input(int attribute, boolean wanted) {
        return wanted ? Attributes.bit(attribute) : 0;
    }

    private static long output(int row, int rows, boolean wanted) {
        return wanted ? ((1L << rows) - 1) << row : 0;
    }

    private void prepareUnit(int unit) {
        TexCoordGenerator generator = generators[unit];
        needsNormal |= generator.reflects() || generator.uses(TexCoordGenerator.Mode.NORMAL);
        needsViewDirection |= generator.reflects();
        needsEye |= generator.uses(TexCoordGenerator.Mode.EYE);
        inputs |= input(Attributes.texture(unit), generator.uses(TexCoordGenerator.Mode.GIVEN));
    }

    private void prepareNormals() {
        if (modelView.isAffine()) {
            scratch.setLinearInverse(modelView);
        } else {
            scratch.setInverse(modelView);
        }
        double[] m = scratch.m;
        double scale = rescale && !normalize ? Vectors.normalizer((float) m[2], (float) m[6], (float) m[10]) : 1;
        for (int at = 0; at < 12; at += 4) {
            toNormal[at] = (float) (m[at] * scale);
            toNormal[at + 1] = (float) (m[at + 1] * scale);
            toNormal[at + 2] = (float) (m[at + 2] * scale);
        }
    }

    public int rows() {
        return outputs[outputCount - 1] + 1;
    }
}
