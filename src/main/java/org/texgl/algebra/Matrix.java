package org.texgl.algebra;

/** A 4 by 4 matrix in column-major order. Products are formed in double precision. */
public final class Matrix {
    public static final int SIZE = 16;

    private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

    public final double[] m = new double[SIZE];

    public Matrix() {
        setIdentity();
    }

    public void setIdentity() {
        System.arraycopy(IDENTITY, 0, m, 0, SIZE);
    }

    public boolean isIdentity() {
        boolean identity = true;
        for (int i = 0; i < SIZE; i++) {
            identity &= m[i] == IDENTITY[i];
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
        // Programs undo this matrix with the coefficients that drivers give them, which are worked out in floats.
        float n = (float) near;
        float f = (float) far;
        float scale = -(f + n) / (f - n);
        float offset = -(2 * f * n) / (f - n);
        if (Float.isFinite(scale) && Float.isFinite(offset) && Math.abs(offset) >= Float.MIN_NORMAL) {
            m[10] = scale;
            m[14] = offset;
        }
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

    /** A row after another, as the kernels take them. */
    public void storeRows(float[] out) {
        for (int row = 0; row < 4; row++) {
            out[4 * row] = (float) m[row];
            out[4 * row + 1] = (float) m[row + 4];
            out[4 * row + 2] = (float) m[row + 8];
            out[4 * row + 3] = (float) m[row + 12];
        }
    }

    public boolean isAffine() {
        return m[3] == 0 && m[7] == 0 && m[11] == 0 && m[15] == 1;
    }

    /** The inverse of a matrix that {@link #isAffine}, leaving out the translation. */
    public void setLinearInverse(Matrix other) {
        double[] n = other.m;
        setColumn(0, n[5] * n[10] - n[6] * n[9], n[2] * n[9] - n[1] * n[10], n[1] * n[6] - n[2] * n[5]);
        setColumn(1, n[6] * n[8] - n[4] * n[10], n[0] * n[10] - n[2] * n[8], n[2] * n[4] - n[0] * n[6]);
        setColumn(2, n[4] * n[9] - n[5] * n[8], n[1] * n[8] - n[0] * n[9], n[0] * n[5] - n[1] * n[4]);
        double determinant = n[0] * m[0] + n[4] * m[1] + n[8] * m[2];
        double scale = 1 / determinant;
        for (int column = 0; column < 3; column++) {
            setColumn(column, m[4 * column] * scale, m[4 * column + 1] * scale, m[4 * column + 2] * scale);
        }
        if (determinant == 0) {
            setIdentity();
        }
    }
}
