package org.texgl.state.schema;

import static org.texgl.state.schema.Enums.*;

/**
 * Refuses a call; the {@link Dispatcher} records it. The message is put together only if someone reads it: in the
 * template, {} stands for an argument, and {e} for the name of one that is a GL constant.
 */
public final class GlError extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final int code;
    private final String template;
    private final transient Object[] arguments;

    public GlError(int code, String template, Object... arguments) {
        super(null, null, false, false);
        this.code = code;
        this.template = template;
        this.arguments = arguments;
    }

    public static GlError invalidEnum(String template, Object... arguments) {
        return new GlError(GL_INVALID_ENUM, template, arguments);
    }

    public static GlError invalidValue(String template, Object... arguments) {
        return new GlError(GL_INVALID_VALUE, template, arguments);
    }

    public static GlError invalidOperation(String template, Object... arguments) {
        return new GlError(GL_INVALID_OPERATION, template, arguments);
    }

    public static GlError insideBegin() {
        return invalidOperation("this call is not allowed between glBegin and glEnd");
    }

    public static void requireNotNegative(String what, long value) {
        if (value < 0) {
            throw invalidValue("{} is {}; it must not be negative", what, value);
        }
    }

    public static void requireSize(int width, int height) {
        requireNotNegative("width", width);
        requireNotNegative("height", height);
    }

    public static void requireWithin(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw invalidValue("{} is {}; it must be from {} to {}", what, value, least, most);
        }
    }

    /** Checks that a stack of {@code depth} entries can take one more. */
    public static void requireRoom(String stack, int depth, int most) {
        if (depth >= most) {
            throw new GlError(
                    GL_STACK_OVERFLOW, "the {} stack already holds its limit of {}; pop what was pushed", stack, most);
        }
    }

    public static void requirePushed(String stack, int pushed) {
        if (pushed <= 0) {
            throw new GlError(GL_STACK_UNDERFLOW, "nothing was pushed on the {} stack", stack);
        }
    }

    @Override
    public String getMessage() {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object argument : arguments) {
            int at = template.indexOf('{', from);
            text.append(template, from, at)
                    .append(template.startsWith("{e}", at) ? EnumNames.of((Integer) argument) : argument);
            from = template.indexOf('}', at) + 1;
        }
        return text.append(template, from, template.length()).toString();
    }
}
