/** How a C number travels: as which Java type, in how many 32-bit words of a command. */
enum Scalar {
    BOOLEAN("boolean", 'Z'),
    BYTE("byte", 'B'),
    UNSIGNED_BYTE("byte", 'B'),
    SHORT("short", 'S'),
    UNSIGNED_SHORT("short", 'S'),
    INT("int", 'I'),
    UNSIGNED_INT("int", 'I'),
    LONG("long", 'J'),
    FLOAT("float", 'F'),
    DOUBLE("double", 'D');

    final String java;
    final char code;

    Scalar(String java, char code) {
        this.java = java;
        this.code = code;
    }

    static Scalar of(String cType) {
        return switch (cType) {
            case "GLboolean" -> BOOLEAN;
            case "GLbyte", "GLchar" -> BYTE;
            case "GLubyte" -> UNSIGNED_BYTE;
            case "GLshort" -> SHORT;
            case "GLushort" -> UNSIGNED_SHORT;
            case "GLint", "GLsizei", "GLenum", "GLbitfield" -> INT;
            case "GLuint" -> UNSIGNED_INT;
            case "GLintptr", "GLsizeiptr", "GLint64", "GLuint64", "GLsync" -> LONG;
            case "GLfloat", "GLclampf" -> FLOAT;
            case "GLdouble", "GLclampd" -> DOUBLE;
            default -> throw new IllegalArgumentException("unknown type " + cType);
        };
    }

    static String cTypeOfSuffix(String suffix) {
        return switch (suffix) {
            case "b" -> "GLbyte";
            case "s" -> "GLshort";
            case "i" -> "GLint";
            case "f" -> "GLfloat";
            case "d" -> "GLdouble";
            case "ub" -> "GLubyte";
            case "us" -> "GLushort";
            case "ui" -> "GLuint";
            default -> throw new IllegalArgumentException("unknown suffix " + suffix);
        };
    }

    int words() {
        return this == LONG || this == DOUBLE ? 2 : 1;
    }

    /** The Java type of an array element; C booleans in memory are bytes. */
    String element() {
        return this == BOOLEAN ? "byte" : java;
    }

    String capitalizedElement() {
        return Character.toUpperCase(element().charAt(0)) + element().substring(1);
    }

    /** A Java expression for the number at word {@code at}. */
    String decode(int at) {
        String word = "args[p + " + at + "]";
        return switch (this) {
            case BOOLEAN -> "(" + word + " & 0xFF)";
            case BYTE -> "(byte) " + word;
            case SHORT -> "(short) " + word;
            case UNSIGNED_BYTE -> "(" + word + " & 0xFF)";
            case UNSIGNED_SHORT -> "(" + word + " & 0xFFFF)";
            case INT, UNSIGNED_INT -> word;
            case LONG -> "Words.getLong(args, p + " + at + ")";
            case FLOAT -> "Float.intBitsToFloat(" + word + ")";
            case DOUBLE -> "Words.getDouble(args, p + " + at + ")";
        };
    }
}
