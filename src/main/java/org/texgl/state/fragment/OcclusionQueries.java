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
import org.texgl.state.schema.Results;
import org.texgl.state.schema.Schema;

/** Occlusion queries (OpenGL 1.5, section 4.1.7). */
public final class OcclusionQueries extends Family {
    private static final Choices TARGETS = Choices.of(GL_SAMPLES_PASSED);
    private static final Choices TARGET_NAMES = Choices.of(GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS);
    private static final Choices RESULT_NAMES = Choices.of(GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE);

    public final SharedNames<Query> names = new SharedNames<>(new Namespace<>() {
        @Override
        public Query create(int name) {
            return new Query(name);
        }
    });
    private @Nullable Query active;

    static final class Query extends GlObject {
        final AtomicLong samples = new AtomicLong();

        Query(int name) {
            super(name);
        }
    }

    private final Pipeline pipeline;

    public OcclusionQueries(Families families, Pipeline pipeline) {
        super(families, new Schema(0));
        this.pipeline = pipeline;
    }

    public void generate(int count, Pointer out) {
        names.get().generate(count, out);
    }

    public boolean exists(int name) {
        return names.get().exists(name);
    }

    public void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            Query query = names.get().get(given.getInt(4L * i));
            if (query != null) {
                if (query.equals(active)) {
                    activate(null);
                }
                names.get().delete(query);
            }
        }
    }

    private void activate(@Nullable Query query) {
        active = query;
        changed();
    }

    public void begin(int target, int name) {
        TARGETS.require(strict, "target", target);
        if (name == 0 || active != null) {
            throw GlError.invalidOperation(
                    name == 0
                            ? "id is 0; use a name from glGenQueries"
                            : "a query is already active; call glEndQuery first");
        }
        Query query = names.get().acquire(name);
        query.release();
        if (query.exists) {
            // Draws that are still queued would add to the new count.
            pipeline.scene.flush();
        }
        query.exists = true;
        query.samples.set(0);
        activate(query);
    }

    public void end(int target) {
        TARGETS.require(strict, "target", target);
        if (active == null) {
            throw GlError.invalidOperation("no query is active");
        }
        activate(null);
    }

    public void get(int target, int pname, Results results) {
        TARGETS.require(strict, "target", target);
        TARGET_NAMES.require(strict, "pname", pname);
        results.add(pname == GL_QUERY_COUNTER_BITS ? Integer.SIZE : active == null ? 0 : active.name);
    }

    public void getResult(int name, int pname, Results results) {
        Query query = names.get().get(name);
        if (query == null || !query.exists || query.equals(active)) {
            throw GlError.invalidOperation("id is {}; it must name a query that has ended", name);
        }
        RESULT_NAMES.require(strict, "pname", pname);
        pipeline.scene.flush();
        results.add(pname == GL_QUERY_RESULT ? (double) query.samples.get() : 1);
    }

    @Override
    public void apply() {
        pipeline.edit().samplesPassed = active == null ? null : active.samples;
    }
}
