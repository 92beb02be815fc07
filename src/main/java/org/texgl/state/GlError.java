package org.texgl.state;

import static org.texgl.state.Enums.*;

/**
 * Refuses a call; the {@link Dispatcher} records it. The message is put together only if someone reads it: in the
 * template, {} stands for an argument, and {e} for the name of one that is a GL constant.
 */
final class GlError extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int code;
    private final String template;
    private final transient Object[] arguments;

    GlError(int code, String template, Object... arguments) {
        super(null, null, false, false);
        this.code = code;
        this.template = template;
        this.arguments = arguments;
    }

    static GlError invalidEnum(String template, Object... arguments) {
        return new GlError(GL_INVALID_ENUM, template, arguments);
    }

    static GlError invalidValue(String template, Object... arguments) {
        return new GlError(GL_INVALID_VALUE, template, arguments);
    }

    static GlError invalidOperation(String template, Object... arguments) {
        return new GlError(GL_INVALID_OPERATION, template, arguments);
    }

    static GlError insideBegin() {
        return invalidOperation("this call is not allowed between glBegin and glEnd");
    }

    static void requireNotNegative(String what, long value) {
        if (value < 0) {
            throw invalidValue("{} is {}; it must not be negative", what, value);
        }
    }

    static void requireSize(int width, int height) {
        requireNotNegative("width", width);
        requireNotNegative("height", height);
    }

    static void requireWithin(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw invalidValue("{} is {}; it must be from {} to {}", what, value, least, most);
        }
    }

    /** Checks that a stack of {@code depth} entries can take one more. */
    static void requireRoom(String stack, int depth, int most) {
        if (depth >= most) {
            throw new GlError(
                    GL_STACK_OVERFLOW, "the {} stack already holds its limit of {}; pop what was pushed", stack, most);
        }
    }

    static void requirePushed(String stack, int pushed) {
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
                    .append(template.startsWith("{e}", at) ? Names.of((Integer) argument) : argument);
            from = template.indexOf('}', at) + 1;
        }
        return text.append(template, from, template.length()).toString();
    }
}
