package org.texgl.shader.code;

/** The operations of {@link Op} that the JVM has no instruction for. Generated loops call them too. */
public final class Operations {
    private Operations() {}

    public static float min(float x, float y) {
        return x < y ? x : y;
    }

    public static float max(float x, float y) {
        return x > y ? x : y;
    }

    public static int min(int a, int b) {
        return a < b ? a : b;
    }

    public static int max(int a, int b) {
        return a > b ? a : b;
    }

    public static float squareRoot(float x) {
        return (float) Math.sqrt(x);
    }

    public static float floor(float x) {
        return (float) Math.floor(x);
    }

    public static int less(float x, float y) {
        return x < y ? Op.TRUE : 0;
    }

    public static int less(int a, int b) {
        return a < b ? Op.TRUE : 0;
    }

    public static int lessOrEqual(float x, float y) {
        return x <= y ? Op.TRUE : 0;
    }

    public static int equal(float x, float y) {
        return x == y ? Op.TRUE : 0;
    }

    public static int equal(int a, int b) {
        return a == b ? Op.TRUE : 0;
    }

    public static int select(int mask, int a, int b) {
        return (mask & a) | (~mask & b);
    }
}
