package org.texgl.state;

import static org.texgl.state.Enums.*;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Pointer;

/** Occlusion queries (OpenGL 1.5, section 4.1.7). */
final class Occlusion extends Family {
    private static final Choices TARGETS = Choices.of(GL_SAMPLES_PASSED);
    private static final Choices TARGET_NAMES = Choices.of(GL_CURRENT_QUERY, GL_QUERY_COUNTER_BITS);
    private static final Choices RESULT_NAMES = Choices.of(GL_QUERY_RESULT, GL_QUERY_RESULT_AVAILABLE);

    final Namespace<Query> names = new Namespace<>() {
        @Override
        Query create(int name) {
            return new Query(name);
        }
    };
    private @Nullable Query active;

    static final class Query extends GlObject {
        final AtomicLong samples = new AtomicLong();

        Query(int name) {
            super(name);
        }
    }

    Occlusion(Context context) {
        super(context, new Schema(0));
    }

    void generate(int count, Pointer out) {
        names.generate(count, out);
    }

    boolean exists(int name) {
        return names.exists(name);
    }

    void delete(int count, Pointer given) {
        Namespace.checkNames(count, given);
        for (int i = 0; i < count; i++) {
            Query query = names.get(given.getInt(4L * i));
            if (query != null) {
                if (query.equals(active)) {
                    activate(null);
                }
                names.delete(query);
            }
        }
    }

    private void activate(@Nullable Query query) {
        active = query;
        changed();
    }

    void begin(int target, int name) {
        TARGETS.require(strict, "target", target);
        if (name == 0 || active != null) {
            throw GlError.invalidOperation(
                    name == 0
                            ? "id is 0; use a name from glGenQueries"
                            : "a query is already active; call glEndQuery first");
        }
        Query query = names.acquire(name);
        query.release();
        if (query.exists) {
            // Draws that are still queued would add to the new count.
            context.drawing.scene.flush();
        }
        query.exists = true;
        query.samples.set(0);
        activate(query);
    }

    void end(int target) {
        TARGETS.require(strict, "target", target);
        if (active == null) {
            throw GlError.invalidOperation("no query is active");
        }
        activate(null);
    }

    void get(int target, int pname, Results results) {
        TARGETS.require(strict, "target", target);
        TARGET_NAMES.require(strict, "pname", pname);
        results.add(pname == GL_QUERY_COUNTER_BITS ? Integer.SIZE : active == null ? 0 : active.name);
    }

    void getResult(int name, int pname, Results results) {
        Query query = names.get(name);
        if (query == null || !query.exists || query.equals(active)) {
            throw GlError.invalidOperation("id is {}; it must name a query that has ended", name);
        }
        RESULT_NAMES.require(strict, "pname", pname);
        context.drawing.scene.flush();
        results.add(pname == GL_QUERY_RESULT ? (double) query.samples.get() : 1);
    }

    @Override
    void apply() {
        context.drawing.edit().samplesPassed = active == null ? null : active.samples;
    }
}
