package org.texgl.simd;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps the JIT from inlining a method, or all methods of a class. It is for those that run once for a block of work:
 * inlining them gains nothing, and keeps C2 busy for seconds.
 *
 * <p>No option reaches a JVM that we did not start, so the build pads each method with dead code, to a size that no JIT
 * inlines. See tools/padding.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface NotInlined {}
