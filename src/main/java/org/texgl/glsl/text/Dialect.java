package org.texgl.glsl.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The version of the language that a shader asks for, and the extensions that it turns on. */
public final class Dialect {
    public static final int ES_1 = 100;
    public static final int ES_3 = 300;
    public static final List<Integer> DESKTOP =
            List.of(110, 120, 130, 140, 150, 330, 400, 410, 420, 430, 440, 450, 460);

    /** Later versions are only claimed. A shader that looks at __VERSION__ is to keep to this one. */
    private static final int LATEST_WHOLE = 330;

    private static final String COMPATIBILITY = "GL_ARB_compatibility";

    /** Whether every output is declared invariant. */
    public boolean isInvariant;

    private final SortedMap<Integer, List<String>> offered;
    private int version;
    private boolean asksForCompatibility;
    /** Programs use rectangles without asking, and Mesa lets them. */
    private final Set<String> enabled = new HashSet<>(Set.of("GL_ARB_texture_rectangle"));

    /** Takes the versions that a context has, each with the context's extensions for it. */
    public Dialect(SortedMap<Integer, List<String>> offered) {
        this.offered = offered;
        version = offered.containsKey(DESKTOP.getFirst()) ? DESKTOP.getFirst() : offered.firstKey();
    }

    /** One version, and no extensions. */
    public static Dialect plain(int version) {
        return new Dialect(new TreeMap<>(Map.of(version, List.of())));
    }

    /** Takes the words after #version. */
    void choose(Token directive, List<Token> words) {
        if (words.isEmpty()
                || !words.getFirst().text().matches("\\d{3}")
                || !offered.containsKey(Integer.valueOf(words.getFirst().text()))) {
            throw (words.isEmpty() ? directive : words.getFirst())
                    .error("this version of GLSL is not supported; the context has "
                            + offered.keySet().stream().map(Dialect::spell).toList() + ", of which 100 is ES");
        }
        version = Integer.parseInt(words.getFirst().text());
        String profile = words.size() > 1 ? words.get(1).text() : "";
        boolean suits = switch (profile) {
            case "" -> version != ES_3;
            case "es" -> version == ES_3;
            case "core" -> has(Feature.PROFILES);
            case "compatibility" -> has(Feature.PROFILES) && offers(COMPATIBILITY);
            default -> false;
        };
        if (words.size() > 2 || !suits) {
            throw words.getLast()
                    .error(
                            profile.isEmpty()
                                    ? "`es' must follow this version"
                                    : words.getLast() + " is no profile of this version in this context");
        }
        asksForCompatibility = profile.equals("compatibility") || (version == 140 && offers(COMPATIBILITY));
    }

    private static String spell(int version) {
        return version + (version == ES_3 ? " es" : "");
    }

    public int version() {
        return Math.min(version, LATEST_WHOLE);
    }

    public boolean isEs() {
        return version == ES_1 || version == ES_3;
    }

    /** Whether the shader may turn it on. */
    boolean offers(String extension) {
        return Feature.EXTENSIONS.contains(extension)
                && offered.getOrDefault(version, List.of()).contains(extension);
    }

    List<String> extensions() {
        List<String> all = new ArrayList<>(offered.getOrDefault(version, List.of()));
        all.retainAll(Feature.EXTENSIONS);
        return all;
    }

    void enable(String extension, boolean on) {
        if (on) {
            enabled.add(extension);
        } else {
            enabled.remove(extension);
        }
    }

    public boolean has(Feature feature) {
        boolean has = feature.versions.contains(version) || (feature == Feature.FIXED_FUNCTION && asksForCompatibility);
        for (int i = 0; !has && i < feature.extensions.size(); i++) {
            has = enabled.contains(feature.extensions.get(i)) && offers(feature.extensions.get(i));
        }
        return has;
    }

    /** Refuses something that is part of a feature, and says what would allow it. */
    public void require(Feature feature, Token place, String what) {
        if (!has(feature)) {
            throw place.error(what + lackOf(feature));
        }
    }

    /** The rest of a sentence about something that is part of it. */
    public String lackOf(Feature feature) {
        List<String> ways = new ArrayList<>();
        feature.versions.stream()
                .filter(later -> later > version && isEs() == !DESKTOP.contains(later))
                .limit(1)
                .forEach(later -> ways.add("`#version " + spell(later) + "'"));
        feature.extensions.stream()
                .filter(this::offers)
                .forEach(name -> ways.add("`#extension " + name + " : enable'"));
        return ways.isEmpty()
                ? " is not in GLSL " + (isEs() ? "ES " : "") + version / 100 + "." + version / 10 % 10 + "0"
                : " needs " + String.join(" or ", ways);
    }
}
