package org.texgl.gdx;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers some methods of one of libGDX's interfaces, and leaves the rest to the headless back end's own object. */
abstract class Overrides implements InvocationHandler {
    private final Object headless;

    Overrides(Object headless) {
        this.headless = headless;
    }

    /** Returns the object itself if it has them already. */
    final <T> T laidOver(Class<T> type) {
        boolean isDone =
                Proxy.isProxyClass(headless.getClass()) && Proxy.getInvocationHandler(headless) instanceof Overrides;
        return type.cast(
                isDone ? headless : Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
    }

    final @Nullable Object passOn(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            // libGDX keeps its managed objects by their application.
            return method.getName().equals("equals")
                    ? isSame(proxy, Objects.requireNonNull(arguments)[0])
                    : method.invoke(headless, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static boolean isSame(Object one, @Nullable Object other) {
        return one == other;
    }
}
