package org.texgl.glsl.text;

import java.util.Locale;

/** Finds the name that was probably meant. */
public final class Spelling {
    private static final int LONGEST = 64;

    private Spelling() {}

    /** A clause to add to a message, or nothing. */
    public static String suggest(String given, Iterable<String> names) {
        String best = null;
        int least = given.length() / 3 + 1;
        for (String name : names) {
            boolean isNear = given.length() <= LONGEST && Math.abs(name.length() - given.length()) < least;
            int distance = isNear && !name.equals(given)
                    ? distance(given.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT))
                    : least;
            if (distance < least) {
                least = distance;
                best = name;
            }
        }
        return best == null ? "" : "; did you mean `" + best + "'?";
    }

    /** How many letters must be added, dropped, changed or swapped. */
    private static int distance(String a, String b) {
        int[][] costs = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                int cost = i == 0 || j == 0
                        ? i + j
                        : Math.min(
                                Math.min(costs[i - 1][j], costs[i][j - 1]) + 1,
                                costs[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
                boolean isSwap =
                        i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1);
                costs[i][j] = isSwap ? Math.min(cost, costs[i - 2][j - 2] + 1) : cost;
            }
        }
        return costs[a.length()][b.length()];
    }
}
