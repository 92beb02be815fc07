package org.texgl.glsl.text;

/**
 * A word, number or sign.
 *
 * @param offset where it is in the text, or where the macro is that made it
 * @param string the number of its source string, as #line has it
 */
public record Token(Kind kind, String text, int offset, int string, int line, boolean followsSpace) {
    public enum Kind {
        NAME,
        /** A macro's name that came from its own expansion, and so is never expanded. */
        SPENT_NAME,
        NUMBER,
        SIGN,
        LINE_END,
        END
    }

    public boolean is(String other) {
        return text.equals(other);
    }

    public boolean isName() {
        return kind == Kind.NAME || kind == Kind.SPENT_NAME;
    }

    /** Another token in this one's place. */
    Token replacedBy(Kind newKind, String newText) {
        return new Token(newKind, newText, offset, string, line, followsSpace);
    }

    public CompileError error(String message) {
        return new CompileError(this, message);
    }

    @Override
    public String toString() {
        return kind == Kind.END
                ? "the end of the shader"
                : kind == Kind.LINE_END ? "the end of the line" : "`" + text + "'";
    }
}
