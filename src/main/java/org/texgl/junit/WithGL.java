package org.texgl.junit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;
import org.texgl.Profile;

/**
 * Gives each JUnit 5 test a fresh {@link org.texgl.GLContext}. It is current from before the {@code @BeforeEach} methods until after
 * the {@code @AfterEach} ones, and any of them can take it as a parameter. A GL error fails the test. The context
 * follows the test to another thread, as a timeout may run it on one.
 *
 * <p>One on a method takes the place of its class's.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Inherited
@ExtendWith(ContextExtension.class)
@SuppressWarnings("exports") // Only those who use this have JUnit, so the module does not pass it on.
public @interface WithGL {
    /** The frame's width in pixels. */
    int width() default 256;

    /** The frame's height in pixels. */
    int height() default 256;

    /** See {@link org.texgl.GLContext.Builder#samples}. */
    int samples() default 0;

    /** Which OpenGL the context offers. */
    Profile profile() default Profile.DEFAULT;
}
