package org.texgl.framebuffer;

/** A rectangle of pixels; the right and top sides are exclusive. Reused. */
public final class Rect {
    public int left;
    public int bottom;
    public int right;
    public int top;

    public Rect set(int newLeft, int newBottom, int newRight, int newTop) {
        left = newLeft;
        bottom = newBottom;
        right = newRight;
        top = newTop;
        return this;
    }

    public Rect set(Rect other) {
        return set(other.left, other.bottom, other.right, other.top);
    }

    /** Sides that would overflow stop at the largest int. */
    public Rect setSized(int x, int y, int width, int height) {
        return set(x, y, (int) Math.min((long) x + width, Integer.MAX_VALUE), (int)
                Math.min((long) y + height, Integer.MAX_VALUE));
    }

    public Rect intersect(int otherLeft, int otherBottom, int otherRight, int otherTop) {
        return set(
                Math.max(left, otherLeft),
                Math.max(bottom, otherBottom),
                Math.min(right, otherRight),
                Math.min(top, otherTop));
    }

    public Rect intersect(Rect other) {
        return intersect(other.left, other.bottom, other.right, other.top);
    }

    public Rect include(Rect other) {
        return set(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    Rect move(int x, int y) {
        return set(left + x, bottom + y, right + x, top + y);
    }

    public boolean contains(Rect other) {
        return left <= other.left && bottom <= other.bottom && right >= other.right && top >= other.top;
    }

    public boolean isEmpty() {
        return left >= right || bottom >= top;
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return top - bottom;
    }
}
