package org.texgl.junit;

import java.util.Objects;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;
import org.texgl.GL;
import org.texgl.GLContext;
import org.texgl.state.Ownership;

/** What {@link WithGL} does. */
final class ContextExtension implements BeforeEachCallback, AfterEachCallback, ParameterResolver {
    private static final ExtensionContext.Namespace OURS = ExtensionContext.Namespace.create(ContextExtension.class);

    private record Run(GLContext gl, Complaints complaints) {}

    private static WithGL requestOf(ExtensionContext context) {
        return AnnotationSupport.findAnnotation(context.getElement(), WithGL.class)
                .orElseGet(() -> requestOf(context.getParent().orElseThrow()));
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        WithGL request = requestOf(context);
        Complaints complaints = new Complaints();
        GLContext gl = GLContext.builder()
                .size(request.width(), request.height())
                .samples(request.samples())
                .profile(request.profile())
                // This makes it a debug context.
                .debugListener(_ -> {})
                .build();
        Ownership ownership = Objects.requireNonNull(Ownership.current());
        ownership.roam();
        ownership.context().debug.witness = complaints;
        context.getStore(OURS).put(Run.class, new Run(gl, complaints));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        Run run = context.getStore(OURS).remove(Run.class, Run.class);
        if (run != null) {
            run.gl.close();
            run.complaints.report(context.getExecutionException().orElse(null));
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == GLContext.class
                || parameter.getParameter().getType() == GL.class;
    }

    @Override
    public GLContext resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Run run = context.getStore(OURS).get(Run.class, Run.class);
        if (run == null) {
            throw new ParameterResolutionException(
                    "each test has its own GLContext, so a constructor or a static method cannot take one");
        }
        return run.gl;
    }
}
