import java.util.List;

/**
 * One C parameter of a call.
 *
 * @param cType the number's type or, for a pointer, what it points to
 * @param declaration the parameter as a C prototype spells it
 * @param length how many numbers a command holds for it
 * @param detail the count table of a VECTOR, or the conversion (F, N, D or I) of components
 * @param locals the names under which the body sees components
 */
record Parameter(
        Kind kind, String cType, String name, String declaration, int length, String detail, List<String> locals) {
    enum Kind {
        /** A number, passed to the body as it is. */
        NUMBER,
        /** A number that the body sees converted. */
        COMPONENT,
        /** A pointer to components. */
        COMPONENTS,
        /** A number that the body sees as Params. */
        VALUE,
        /** A pointer to a few numbers that the body sees as Params. */
        VECTOR,
        /** A pointer that receives Results. */
        RESULT,
        /** A pointer that is passed beside the command, not in it. */
        POINTER
    }

    Parameter(Kind kind, String cType, String name, String declaration, int length) {
        this(kind, cType, name, declaration, length, "", List.of());
    }

    Scalar scalar() {
        return Scalar.of(cType);
    }

    boolean isCopiedArray() {
        return kind == Kind.COMPONENTS || kind == Kind.VECTOR;
    }

    boolean isBesideCommand() {
        return kind == Kind.RESULT || kind == Kind.POINTER;
    }

    boolean isPointer() {
        return isCopiedArray() || isBesideCommand();
    }

    int words() {
        return isBesideCommand() ? 0 : length * scalar().words();
    }

    /** An expression, valid in C and Java, for how many numbers the caller supplies. */
    String count() {
        return kind == Kind.VECTOR && !detail.isEmpty() ? "count" + detail + "(pname)" : String.valueOf(length);
    }
}
