package org.texgl.state.evaluator;

import static org.texgl.state.schema.Enums.*;

import java.util.Arrays;
import org.texgl.algebra.Patch;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.vertex.ImmediateMode;
import org.texgl.transform.Attributes;

/** Makes vertices from the evaluators' maps (OpenGL 1.5, section 5.1). */
public final class Evaluation extends Family {
    private static final Choices CURVE_MODES = Choices.of(GL_POINT, GL_LINE);
    private static final Choices SURFACE_MODES = Choices.of(GL_POINT, GL_LINE, GL_FILL);

    private static final Schema SCHEMA = new Schema(GL_EVAL_BIT);
    private static final Property[][] ENABLED = {
        SCHEMA.capabilities(GL_MAP1_COLOR_4, EvaluatorMaps.KINDS),
        SCHEMA.capabilities(GL_MAP2_COLOR_4, EvaluatorMaps.KINDS)
    };
    private static final Property AUTO_NORMAL = SCHEMA.capability(GL_AUTO_NORMAL);
    private static final Property DOMAIN_1 = SCHEMA.number(GL_MAP1_GRID_DOMAIN, 0, 1);
    private static final Property SEGMENTS_1 = SCHEMA.integer(GL_MAP1_GRID_SEGMENTS, 1);
    private static final Property DOMAIN_2 = SCHEMA.number(GL_MAP2_GRID_DOMAIN, 0, 1, 0, 1);
    private static final Property SEGMENTS_2 = SCHEMA.integer(GL_MAP2_GRID_SEGMENTS, 1, 1);

    private final Patch.Evaluator evaluator = new Patch.Evaluator();
    /** Evaluation leaves the current values as they were. */
    private final Attributes attributes = new Attributes();

    private final double[] value = new double[4];

    private final Pipeline pipeline;
    private final EvaluatorMaps evaluatorMaps;
    private final ImmediateMode vertices;

    public Evaluation(Families families, Pipeline pipeline, EvaluatorMaps evaluatorMaps, ImmediateMode vertices) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
        this.evaluatorMaps = evaluatorMaps;
        this.vertices = vertices;
    }

    public void grid1(int segments, double u1, double u2) {
        GlError.requireWithin("un", segments, 1, Integer.MAX_VALUE);
        values.put(SEGMENTS_1, segments);
        values.put(DOMAIN_1, u1, u2);
    }

    public void grid2(int segmentsU, double u1, double u2, int segmentsV, double v1, double v2) {
        GlError.requireWithin("un", segmentsU, 1, Integer.MAX_VALUE);
        GlError.requireWithin("vn", segmentsV, 1, Integer.MAX_VALUE);
        values.put(SEGMENTS_2, segmentsU, segmentsV);
        values.put(DOMAIN_2, u1, u2, v1, v2);
    }

    public void coord1(double u) {
        evaluate(1, u, 0);
    }

    public void coord2(double u, double v) {
        evaluate(2, u, v);
    }

    public void point1(long i) {
        coord1(onGrid(DOMAIN_1, SEGMENTS_1, 0, i));
    }

    public void point2(long i, long j) {
        coord2(onGrid(DOMAIN_2, SEGMENTS_2, 0, i), onGrid(DOMAIN_2, SEGMENTS_2, 1, j));
    }

    /** Exact at both ends, so that neighbouring patches meet. */
    private double onGrid(Property domain, Property segments, int axis, long step) {
        double t = step / values.get(segments, axis);
        return (float) values.get(domain, 2 * axis) * (1 - t) + (float) values.get(domain, 2 * axis + 1) * t;
    }

    private boolean makesVertices(int dimensions) {
        return values.bits(ENABLED[dimensions - 1]) >> EvaluatorMaps.VERTEX_3 != 0;
    }

    public void mesh1(int mode, int first, int last) {
        CURVE_MODES.require(strict, "mode", mode);
        if (makesVertices(1)) {
            vertices.begin(mode == GL_POINT ? GL_POINTS : GL_LINE_STRIP);
            for (long i = first; i <= last; i++) {
                point1(i);
            }
            vertices.end();
        }
    }

    public void mesh2(int mode, int firstU, int lastU, int firstV, int lastV) {
        SURFACE_MODES.require(strict, "mode", mode);
        if (!makesVertices(2) || firstU > lastU || firstV > lastV) {
            return;
        }
        for (long j = firstV; j < lastV + (mode == GL_FILL ? 0L : 1L); j++) {
            vertices.begin(mode == GL_POINT ? GL_POINTS : mode == GL_LINE ? GL_LINE_STRIP : GL_QUAD_STRIP);
            for (long i = firstU; i <= lastU; i++) {
                point2(i, j);
                if (mode == GL_FILL) {
                    point2(i, j + 1);
                }
            }
            vertices.end();
        }
        for (long i = firstU; mode == GL_LINE && i <= lastU; i++) {
            vertices.begin(GL_LINE_STRIP);
            for (long j = firstV; j <= lastV; j++) {
                point2(i, j);
            }
            vertices.end();
        }
    }

    private void evaluate(int dimensions, double u, double v) {
        int maps = values.bits(ENABLED[dimensions - 1]);
        attributes.set(pipeline.current);
        // In rising order, so that the map with the most components wins.
        for (int rest = maps & ~(1 << EvaluatorMaps.INDEX); rest != 0; rest &= rest - 1) {
            int kind = Integer.numberOfTrailingZeros(rest);
            Arrays.fill(value, 0);
            value[3] = 1;
            evaluator.value(evaluatorMaps.patch(dimensions, kind), u, v, value);
            if (kind == EvaluatorMaps.NORMAL) {
                attributes.set(Attributes.NORMAL, (float) value[0], (float) value[1], (float) value[2], 0);
            } else if (kind < EvaluatorMaps.VERTEX_3) {
                attributes.set(
                        kind == EvaluatorMaps.COLOR ? Attributes.COLOR : Attributes.texture(0),
                        (float) value[0],
                        (float) value[1],
                        (float) value[2],
                        (float) value[3]);
            }
        }
        int last = 31 - Integer.numberOfLeadingZeros(maps);
        if (last >= EvaluatorMaps.VERTEX_3) {
            if (dimensions == 2 && values.is(AUTO_NORMAL)) {
                evaluator.normal(evaluatorMaps.patch(2, last), u, v, value, attributes.values, Attributes.NORMAL);
            }
            vertices.vertex((float) value[0], (float) value[1], (float) value[2], (float) value[3], attributes);
        }
    }
}
