package org.texgl.assembly;

/** Numbers the vertices that scattered primitives use from 0 up, so that each is transformed once. */
final class VertexCache {
    private static final int MOST_SLOTS = 1 << 17;

    /** The vertices' own numbers. */
    int[] elements = new int[0];

    /** By a vertex's low bits, its new number. Old entries are harmless, as each is checked against the elements. */
    private int[] slots = new int[1];

    /** Rewrites the list, and returns how many vertices it uses. */
    int renumber(PrimitiveList list, int cornersUsed) {
        long range = list.range.size();
        if (slots.length < Math.min(range, MOST_SLOTS)) {
            slots = new int[(int) Math.min(MOST_SLOTS, 2 * Long.highestOneBit(range))];
        }
        if (elements.length <= list.count * cornersUsed) {
            elements = new int[2 * list.count * cornersUsed];
        }
        int[] vertices = list.vertices;
        int mask = slots.length - 1;
        int count = 0;
        for (int first = 0; first < list.count * PrimitiveList.STRIDE; first += PrimitiveList.STRIDE) {
            for (int corner = first; corner < first + cornersUsed; corner++) {
                int element = vertices[corner];
                int number = slots[element & mask];
                if (number >= count || elements[number] != element) {
                    number = count++;
                    elements[number] = element;
                    slots[element & mask] = number;
                }
                vertices[corner] = number;
            }
        }
        return count;
    }
}
