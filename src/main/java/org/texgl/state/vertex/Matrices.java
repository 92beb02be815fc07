package org.texgl.state.vertex;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.List;
import org.texgl.algebra.Matrix;
import org.texgl.environment.Texturing;
import org.texgl.simd.NotInlined;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Params;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;

/** The matrix stacks (OpenGL 1.5, section 2.11.2). */
public final class Matrices extends Family {
    public static final int MAX_DEPTH = 32;

    private static final Schema SCHEMA = new Schema(GL_TRANSFORM_BIT);
    private static final Property MODE =
            SCHEMA.constant(GL_MATRIX_MODE, Choices.of(GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE), GL_MODELVIEW);
    private static final Property[] DEPTHS = perStack(SCHEMA.in(0), GL_MODELVIEW_STACK_DEPTH, 1);
    private static final Property[] TOPS = perStack(SCHEMA, GL_MODELVIEW_MATRIX, Matrix.SIZE);
    private static final Property[] TRANSPOSED = perStack(SCHEMA.later(), GL_TRANSPOSE_MODELVIEW_MATRIX, Matrix.SIZE);

    /** The model-view stack, the projection stack, then each unit's. */
    private final MatrixStack[] stacks = new MatrixStack[2 + Texturing.UNITS];

    private final Matrix operand = new Matrix();

    /** A bit for each unit whose matrix the pipeline has not seen. */
    private int changedUnits;

    private static final class MatrixStack {
        final List<Matrix> entries = new ArrayList<>(List.of(new Matrix()));
        int pushed;

        Matrix top() {
            return entries.get(pushed);
        }
    }

    private final ActiveTexture active;
    private final Pipeline pipeline;

    public Matrices(Families families, ActiveTexture active, Pipeline pipeline) {
        super(families, SCHEMA);
        this.active = active;
        this.pipeline = pipeline;
        for (int i = 0; i < stacks.length; i++) {
            stacks[i] = new MatrixStack();
        }
    }

    private static Property[] perStack(Schema schema, int first, int count) {
        return new Property[] {
            schema.number(first, new double[count]),
            schema.number(first + 1, new double[count]),
            schema.number(first + 2, new double[count])
        };
    }

    private MatrixStack stack(int kind) {
        return stacks[kind == 2 ? 2 + active.unit % Texturing.UNITS : kind];
    }

    private MatrixStack selected() {
        return values.getInt(MODE) == GL_TEXTURE
                ? stacks[2 + active.withCoordinates()]
                : stack(values.getInt(MODE) - GL_MODELVIEW);
    }

    private Matrix edit() {
        changedUnits |= values.getInt(MODE) == GL_TEXTURE ? 1 << active.withCoordinates() : 0;
        changed();
        return selected().top();
    }

    public Matrix projection() {
        return stacks[1].top();
    }

    public Matrix texture(int unit) {
        return stacks[2 + unit].top();
    }

    public Matrix modelView() {
        return stacks[0].top();
    }

    /** Takes a plane's four coefficients to eye coordinates. */
    void transformPlane(Values stored, Property plane) {
        operand.setInverse(modelView());
        double a = stored.get(plane, 0);
        double b = stored.get(plane, 1);
        double c = stored.get(plane, 2);
        double d = stored.get(plane, 3);
        for (int i = 0; i < 4; i++) {
            stored.putAt(plane, i, operand.rowTimes(i, a, b, c, d));
        }
    }

    public void select(int mode) {
        setConstant(MODE, "mode", mode);
    }

    public void loadIdentity() {
        edit().setIdentity();
    }

    public void load(Params elements, boolean transposed) {
        edit().set(read(elements, transposed));
        edit().roundToFloats();
    }

    public void multiply(Params elements, boolean transposed) {
        read(elements, transposed);
        multiplyByOperand();
    }

    @NotInlined
    private void multiplyByOperand() {
        Matrix top = edit();
        top.multiply(operand);
        top.roundToFloats();
    }

    private Matrix read(Params elements, boolean transposed) {
        for (int i = 0; i < Matrix.SIZE; i++) {
            operand.m[i] = elements.number(transposed ? transpose(i) : i);
        }
        return operand;
    }

    private static int transpose(int index) {
        return index % 4 * 4 + index / 4;
    }

    public void rotate(double degrees, double x, double y, double z) {
        operand.setRotation(degrees, x, y, z);
        multiplyByOperand();
    }

    public void scale(double x, double y, double z) {
        operand.setScale(x, y, z);
        multiplyByOperand();
    }

    public void translate(double x, double y, double z) {
        operand.setTranslation(x, y, z);
        multiplyByOperand();
    }

    public void frustum(double left, double right, double bottom, double top, double near, double far) {
        if (near <= 0 || far <= 0) {
            throw GlError.invalidValue("zNear is {} and zFar {}; both must be positive", near, far);
        }
        checkVolume(left, right, bottom, top, near, far);
        operand.setFrustum(left, right, bottom, top, near, far);
        multiplyByOperand();
    }

    public void ortho(double left, double right, double bottom, double top, double near, double far) {
        checkVolume(left, right, bottom, top, near, far);
        operand.setOrtho(left, right, bottom, top, near, far);
        multiplyByOperand();
    }

    private static void checkVolume(double left, double right, double bottom, double top, double near, double far) {
        if (left == right || bottom == top || near == far) {
            throw GlError.invalidValue(
                    "{} are equal; they must differ",
                    left == right ? "left and right" : bottom == top ? "bottom and top" : "zNear and zFar");
        }
    }

    public void push() {
        MatrixStack stack = selected();
        GlError.requireRoom("matrix", stack.pushed + 1, MAX_DEPTH);
        if (stack.pushed + 1 == stack.entries.size()) {
            stack.entries.add(new Matrix());
        }
        stack.entries.get(stack.pushed + 1).set(stack.top());
        stack.pushed++;
    }

    public void pop() {
        GlError.requirePushed("matrix", selected().pushed);
        selected().pushed--;
        edit();
    }

    @Override
    public void refresh() {
        for (int kind = 0; kind < 3; kind++) {
            values.put(DEPTHS[kind], stack(kind).pushed + 1);
            double[] top = stack(kind).top().m;
            for (int i = 0; i < Matrix.SIZE; i++) {
                values.putAt(TOPS[kind], i, top[i]);
                values.putAt(TRANSPOSED[kind], i, top[transpose(i)]);
            }
        }
    }

    @Override
    public void apply() {
        pipeline.vertexState.setMatrices(modelView(), stacks[1].top());
        for (; changedUnits != 0; changedUnits &= changedUnits - 1) {
            int unit = Integer.numberOfTrailingZeros(changedUnits);
            pipeline.vertexState.generators[unit].setMatrix(stacks[2 + unit].top());
        }
    }
}
