package org.texgl.state.fragment;

import static org.texgl.state.schema.Enums.*;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.texgl.client.Pointer;
import org.texgl.state.object.GlObject;
import org.texgl.state.object.Namespace;
import org.texgl.state.object.SharedNames;
import org.texgl.state.pipeline.Pipeline;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.GlError;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;

/** Query objects, and the rendering that depends on one (OpenGL 3.3, sections 2.14, 2.15, 2.17, 4.1.7 and 5.1). */
public final class QueryObjects extends Family {
    /** The last three share a place among the active queries. */
    private static final Choices TARGETS = Choices.of(
            GL_PRIMITIVES_GENERATED,
            GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN,
            GL_TIME_ELAPSED,
            GL_SAMPLES_PASSED,
            GL_ANY_SAMPLES_PASSED,
            GL_ANY_SAMPLES_PASSED_CONSERVATIVE);

    private static final int GENERATED = 0;
    private static final int OCCLUSION = 3;
    private static final Choices ALL_TARGETS = TARGETS.and(GL_TIMESTAMP);
    private static final Choices TARGET_NAMES = Choices.of(GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS);
    private static final Choices RESULT_NAMES = Choices.of(GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE);
    private static final Choices CONDITIONS = Choices.range(GL_QUERY_WAIT, 4);

    private static final Schema SCHEMA = new Schema(0).later();
    private static final Property TIME = SCHEMA.integer(GL_TIMESTAMP, 0);

    public final SharedNames<Query> names = new SharedNames<>(new Namespace<>() {
        @Override
        public Query create(int name) {
            return new Query(name);
        }
    });

    private final @Nullable Query[] active = new Query[OCCLUSION + 1];
    private final Pipeline pipeline;
    /** Times count from here, so that a double holds them. */
    private final long epoch = System.nanoTime();

    private boolean isConditional;

    static final class Query extends GlObject {
        final AtomicLong result = new AtomicLong();
        int target;

        Query(int name) {
            super(name);
        }
    }

    public QueryObjects(Families families, Pipeline pipeline) {
        super(families, SCHEMA);
        this.pipeline = pipeline;
    }

    public void generate(int count, Pointer out) {
        names.get().generate(count, out);
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    private static int placeOf(int target) {
        return Math.min(TARGETS.require(false, "target", target), OCCLUSION);
    }

    private static boolean isYesOrNo(int target) {
        return target == GL_ANY_SAMPLES_PASSED || target == GL_ANY_SAMPLES_PASSED_CONSERVATIVE;
    }

    private boolean isActive(Query query) {
        return TARGETS.accepts(false, query.target) && query.equals(active[placeOf(query.target)]);
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            Query query = names.get().get(given.getInt(4L * i));
            if (query != null) {
                if (isActive(query)) {
                    end(query.target);
                }
                names.get().delete(query);
            }
        }
    }

    /** What a target has counted so far. Samples are counted by the threads that draw. */
    private long reading(int target) {
        if (target == GL_TIME_ELAPSED || target == GL_TIMESTAMP) {
            pipeline.scene.flush();
            return System.nanoTime() - epoch;
        }
        return target == GL_PRIMITIVES_GENERATED
                ? pipeline.geometry.tally.generated
                : target == GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN ? pipeline.geometry.tally.recorded : 0;
    }

    private Query claim(int name, int target) {
        if (name == 0) {
            throw GlError.invalidOperation("id is 0; use a name from glGenQueries");
        }
        Query query = names.get().acquire(name);
        query.release();
        if (query.exists && query.target != target) {
            throw GlError.invalidOperation(
                    "target is {e}, but query {} was first used for {e}", target, name, query.target);
        } else if (query.exists) {
            // Draws that are still queued would add to the new count.
            pipeline.scene.flush();
        }
        query.exists = true;
        query.target = target;
        return query;
    }

    public void begin(int target, int name) {
        if (active[placeOf(target)] != null) {
            throw GlError.invalidOperation("such a query is already active; call glEndQuery first");
        }
        Query query = claim(name, target);
        query.result.set(-reading(target));
        active[placeOf(target)] = query;
        changed();
    }

    public void end(int target) {
        Query query = active[placeOf(target)];
        if (query == null || query.target != target) {
            throw GlError.invalidOperation("no query of {e} is active", target);
        }
        query.result.addAndGet(reading(target));
        active[placeOf(target)] = null;
        changed();
    }

    public void stamp(int name, int target) {
        if (target != GL_TIMESTAMP) {
            throw GlError.invalidEnum("target is {e}; accepted: GL_TIMESTAMP", target);
        }
        claim(name, target).result.set(reading(target));
    }

    public void get(int target, int pname, Results results) {
        ALL_TARGETS.require(false, "target", target);
        TARGET_NAMES.require(false, "pname", pname);
        Query query = target == GL_TIMESTAMP ? null : active[placeOf(target)];
        if (pname == GL_QUERY_COUNTER_BITS) {
            results.add(isYesOrNo(target) ? 1 : target == GL_SAMPLES_PASSED ? Integer.SIZE : Double.PRECISION);
        } else {
            results.add(query == null || query.target != target ? 0 : query.name);
        }
    }

    private Query requireEnded(int name) {
        Query query = names.get().get(name);
        if (query == null || !query.exists || isActive(query)) {
            throw GlError.invalidOperation("id is {}; it must name a query that has ended", name);
        }
        return query;
    }

    private long resultOf(Query query) {
        pipeline.scene.flush();
        return isYesOrNo(query.target) ? Math.min(query.result.get(), 1) : query.result.get();
    }

    public void getResult(int name, int pname, Results results) {
        Query query = requireEnded(name);
        RESULT_NAMES.require(false, "pname", pname);
        long result = resultOf(query);
        results.add(pname == GL_QUERY_RESULT ? (double) result : 1);
    }

    /** Every mode may wait for the result. */
    public void beginCondition(int name, int mode) {
        CONDITIONS.require(false, "mode", mode);
        if (isConditional) {
            throw GlError.invalidOperation("rendering is conditional already; call glEndConditionalRender first");
        } else if (!exists(name)) {
            throw GlError.invalidValue("id is {}; it must name a query that has ended", name);
        }
        Query query = requireEnded(name);
        if (query.target != GL_SAMPLES_PASSED && !isYesOrNo(query.target)) {
            throw GlError.invalidOperation("query {} is of {e}; it must count samples", name, query.target);
        }
        pipeline.geometry.isSkipped = resultOf(query) == 0;
        isConditional = true;
    }

    public void endCondition() {
        if (!isConditional) {
            throw GlError.invalidOperation("there was no glBeginConditionalRender");
        }
        pipeline.geometry.isSkipped = false;
        isConditional = false;
    }

    @Override
    public void refresh() {
        values.put(TIME, (double) (System.nanoTime() - epoch));
    }

    @Override
    public void apply() {
        Query occlusion = active[OCCLUSION];
        pipeline.edit().samplesPassed = occlusion == null ? null : occlusion.result;
        pipeline.geometry.tally.countsPrimitives = active[GENERATED] != null;
    }
}
