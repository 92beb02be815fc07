package org.texgl.geometry;

/** A 4 by 4 matrix in column-major order. Products are formed in double precision. */
public final class Matrix {
    public static final int SIZE = 16;

    public final double[] m = new double[SIZE];

    public Matrix() {
        setIdentity();
    }

    public void setIdentity() {
        for (int i = 0; i < SIZE; i++) {
            m[i] = i % 5 == 0 ? 1 : 0;
        }
    }

    boolean isIdentity() {
        boolean identity = true;
        for (int i = 0; i < SIZE; i++) {
            identity &= m[i] == (i % 5 == 0 ? 1 : 0);
        }
        return identity;
    }

    public void set(Matrix other) {
        System.arraycopy(other.m, 0, m, 0, SIZE);
    }

    /** Keeps only what glGetFloatv can return, so that a matrix which is read and loaded again draws the same. */
    public void roundToFloats() {
        for (int i = 0; i < SIZE; i++) {
            m[i] = (float) m[i];
        }
    }

    /** Multiplies on the right. */
    public void multiply(Matrix other) {
        double[] n = other.m;
        for (int row = 0; row < 4; row++) {
            double a = m[row];
            double b = m[row + 4];
            double c = m[row + 8];
            double d = m[row + 12];
            for (int at = 0; at < SIZE; at += 4) {
                m[at + row] = a * n[at] + b * n[at + 1] + c * n[at + 2] + d * n[at + 3];
            }
        }
    }

    public void setTranslation(double x, double y, double z) {
        setIdentity();
        m[12] = x;
        m[13] = y;
        m[14] = z;
    }

    public void setScale(double x, double y, double z) {
        setIdentity();
        m[0] = x;
        m[5] = y;
        m[10] = z;
    }

    /** An axis of no length gives the identity. */
    public void setRotation(double degrees, double axisX, double axisY, double axisZ) {
        setIdentity();
        double length = Math.sqrt(axisX * axisX + axisY * axisY + axisZ * axisZ);
        if (length == 0) {
            return;
        }
        double x = axisX / length;
        double y = axisY / length;
        double z = axisZ / length;
        double sin = Math.sin(Math.toRadians(degrees));
        double cos = Math.cos(Math.toRadians(degrees));
        double rest = 1 - cos;
        setColumn(0, x * x * rest + cos, y * x * rest + z * sin, z * x * rest - y * sin);
        setColumn(1, x * y * rest - z * sin, y * y * rest + cos, z * y * rest + x * sin);
        setColumn(2, x * z * rest + y * sin, y * z * rest - x * sin, z * z * rest + cos);
    }

    public void setOrtho(double left, double right, double bottom, double top, double near, double far) {
        setScale(2 / (right - left), 2 / (top - bottom), -2 / (far - near));
        setColumn(3, -(right + left) / (right - left), -(top + bottom) / (top - bottom), -(far + near) / (far - near));
    }

    public void setFrustum(double left, double right, double bottom, double top, double near, double far) {
        setScale(2 * near / (right - left), 2 * near / (top - bottom), 0);
        setColumn(2, (right + left) / (right - left), (top + bottom) / (top - bottom), -(far + near) / (far - near));
        m[11] = -1;
        m[14] = -2 * far * near / (far - near);
        m[15] = 0;
    }

    private void setColumn(int column, double x, double y, double z) {
        m[4 * column] = x;
        m[4 * column + 1] = y;
        m[4 * column + 2] = z;
    }

    /** A singular matrix has no inverse, and gives the identity. */
    public void setInverse(Matrix other) {
        for (int i = 0; i < SIZE; i++) {
            m[i] = other.cofactor(i / 4, i % 4);
        }
        double determinant = other.m[0] * m[0] + other.m[4] * m[1] + other.m[8] * m[2] + other.m[12] * m[3];
        for (int i = 0; i < SIZE; i++) {
            m[i] /= determinant;
        }
        if (determinant == 0) {
            setIdentity();
        }
    }

    private double cofactor(int row, int column) {
        int r0 = (row + 1) & 3;
        int r1 = (row + 2) & 3;
        int r2 = (row + 3) & 3;
        int c0 = 4 * ((column + 1) & 3);
        int c1 = 4 * ((column + 2) & 3);
        int c2 = 4 * ((column + 3) & 3);
        double minor = m[c0 + r0] * (m[c1 + r1] * m[c2 + r2] - m[c2 + r1] * m[c1 + r2])
                - m[c1 + r0] * (m[c0 + r1] * m[c2 + r2] - m[c2 + r1] * m[c0 + r2])
                + m[c2 + r0] * (m[c0 + r1] * m[c1 + r2] - m[c1 + r1] * m[c0 + r2]);
        return (row + column) % 2 == 0 ? minor : -minor;
    }

    /** One component of this times a column vector. */
    public double timesColumn(int row, double x, double y, double z, double w) {
        return m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12] * w;
    }

    /** One component of a row vector times this. */
    public double rowTimes(int column, double x, double y, double z, double w) {
        return m[4 * column] * x + m[4 * column + 1] * y + m[4 * column + 2] * z + m[4 * column + 3] * w;
    }

    void transform(float x, float y, float z, float w, float[] out, int at) {
        out[at] = (float) timesColumn(0, x, y, z, w);
        out[at + 1] = (float) timesColumn(1, x, y, z, w);
        out[at + 2] = (float) timesColumn(2, x, y, z, w);
        out[at + 3] = (float) timesColumn(3, x, y, z, w);
    }
}
