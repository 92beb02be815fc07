import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Parses extensions.txt, whose header describes the notation. */
final class Versions {
    /** By the name of a kind of context. */
    private final Map<String, List<String>> extensions = new TreeMap<>();

    Versions(List<String> lines) {
        for (String line : lines) {
            String[] words = line.split(" +", -1);
            for (int i = 1; line.startsWith("GL_") && i < words.length; i++) {
                extensions
                        .computeIfAbsent(words[i], context -> new ArrayList<>())
                        .add(words[0]);
            }
        }
    }

    String extensionTable() {
        return Tables.type(
                "state.schema",
                "ExtensionTable",
                Tables.join(
                        List.copyOf(extensions.entrySet()),
                        each -> "    static final String OF_%s = \"%s\";\n"
                                .formatted(
                                        each.getKey().replace('.', '_').toUpperCase(Locale.ROOT),
                                        String.join(" ", each.getValue())),
                        ""));
    }
}
