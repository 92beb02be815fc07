package org.texgl.state.evaluator;

import static org.texgl.state.schema.Enums.*;

import org.texgl.algebra.Patch;
import org.texgl.client.Pointer;
import org.texgl.pixel.DataType;
import org.texgl.state.pipeline.ActiveTexture;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Results;

/** The control points of the evaluators (OpenGL 1.5, section 5.1). */
public final class EvaluatorMaps {
    /** The kinds of map, in the order of GL's constants; texture coordinates of one to four components follow NORMAL, and four-component vertices VERTEX_3. */
    static final int COLOR = 0;

    static final int INDEX = 1;
    static final int NORMAL = 2;

    static final int VERTEX_3 = 7;

    static final int KINDS = 9;

    private static final double[][] INITIAL = {
        {1, 1, 1, 1}, {1}, {0, 0, 1}, {0}, {0, 0}, {0, 0, 0}, {0, 0, 0, 1}, {0, 0, 0}, {0, 0, 0, 1}
    };
    private static final Choices[] TARGETS = {
        Choices.range(GL_MAP1_COLOR_4, KINDS), Choices.range(GL_MAP2_COLOR_4, KINDS)
    };
    private static final Choices ALL_TARGETS = TARGETS[0].later(Choices.sequence(GL_MAP2_COLOR_4, KINDS));
    private static final Choices QUERIES = Choices.of(GL_COEFF, GL_ORDER, GL_DOMAIN);
    private final Patch[] patches = new Patch[2 * KINDS];

    private final ActiveTexture active;

    public EvaluatorMaps(ActiveTexture active) {
        this.active = active;
        for (int i = 0; i < patches.length; i++) {
            patches[i] =
                    new Patch(INITIAL[i % KINDS].length, 1, 1, new double[] {0, 1, 0, 1}, INITIAL[i % KINDS].clone());
        }
    }

    Patch patch(int dimensions, int kind) {
        return patches[(dimensions - 1) * KINDS + kind];
    }

    /** Checks a map's layout, and returns how many values it spans. */
    public static long span(int dimensions, int target, int strideU, int orderU, int strideV, int orderV) {
        int components = INITIAL[TARGETS[dimensions - 1].require(false, "target", target)].length;
        GlError.requireWithin("order", orderU, 1, Patch.MAX_ORDER);
        GlError.requireWithin("order", orderV, 1, Patch.MAX_ORDER);
        GlError.requireWithin("stride", Math.min(strideU, strideV), components, Integer.MAX_VALUE);
        return (orderU - 1L) * strideU + (orderV - 1L) * strideV + components;
    }

    public void define(
            int dimensions,
            int target,
            double u1,
            double u2,
            int strideU,
            int orderU,
            double v1,
            double v2,
            int strideV,
            int orderV,
            DataType type,
            Pointer points) {
        long span = span(dimensions, target, strideU, orderU, strideV, orderV);
        if (u1 == u2 || v1 == v2) {
            throw GlError.invalidValue("{} are equal; they must differ", u1 == u2 ? "u1 and u2" : "v1 and v2");
        }
        if (active.unit != 0) {
            throw GlError.invalidOperation(
                    "the active texture is {e}; maps can be defined only with GL_TEXTURE0", GL_TEXTURE0 + active.unit);
        }
        points.require(span * type.bytes);
        int index = ALL_TARGETS.indexOf(target);
        Patch patch = patches[index];
        int components = patch.components;
        if (patch.orderU != orderU || patch.orderV != orderV) {
            patch = new Patch(components, orderU, orderV, patch.domain, new double[orderU * orderV * components]);
            patches[index] = patch;
        }
        // Floats, so that a map which is read and defined again draws the same.
        patch.domain[0] = (float) u1;
        patch.domain[1] = (float) u2;
        patch.domain[2] = (float) v1;
        patch.domain[3] = (float) v2;
        for (int i = 0; i < patch.points.length; i++) {
            long point = i / components;
            patch.points[i] = (float) type.read(
                    points, (point / orderV * strideU + point % orderV * strideV + i % components) * type.bytes);
        }
    }

    public void get(int target, int query, Results results) {
        int index = ALL_TARGETS.require(false, "target", target);
        QUERIES.require(false, "query", query);
        Patch patch = patches[index];
        int dimensions = 1 + index / KINDS;
        int count = query == GL_COEFF ? patch.points.length : query == GL_ORDER ? dimensions : 2 * dimensions;
        for (int i = 0; i < count; i++) {
            results.add(
                    query == GL_COEFF
                            ? patch.points[i]
                            : query == GL_DOMAIN ? patch.domain[i] : i == 0 ? patch.orderU : patch.orderV);
        }
    }
}
