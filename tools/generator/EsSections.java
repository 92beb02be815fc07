import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Parses es.txt, whose header describes the notation. */
final class EsSections {
    private static final List<String> KINDS = List.of("calls", "constants", "texels", "renderable");

    private final List<String> names = new ArrayList<>();

    /** By kind: for each section, its numbers as Java expressions. */
    private final Map<String, List<List<String>>> numbers = new HashMap<>();

    private final Map<String, Integer> ops = new HashMap<>();

    EsSections(String text, List<Call> calls) {
        calls.forEach(call -> ops.put(call.name(), call.op()));
        for (String line : text.replaceAll("\\n +", " ").lines().toList()) {
            List<String> words = Arrays.asList(line.split(" ", -1));
            if (line.startsWith("@")) {
                names.add(words.get(1));
                KINDS.forEach(kind -> sectionsOf(kind).add(new ArrayList<>()));
            } else if (line.startsWith("texels")) {
                for (String type : words.subList(3, words.size())) {
                    add("texels", List.of(words.get(1), words.get(2), type));
                }
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                add(words.getFirst(), words.subList(1, words.size()));
            }
        }
    }

    private List<List<String>> sectionsOf(String kind) {
        return numbers.computeIfAbsent(kind, _ -> new ArrayList<>());
    }

    private void add(String kind, List<String> words) {
        for (String word : words) {
            sectionsOf(kind)
                    .getLast()
                    .add(
                            kind.equals("calls")
                                    ? Objects.requireNonNull(ops.get("gl" + word), word)
                                            .toString()
                                    : "Enums.GL_" + word);
        }
    }

    String table() {
        String arrays = Tables.join(
                KINDS,
                kind -> "    static final int[][] %s = {\n%s};\n"
                        .formatted(
                                kind.toUpperCase(Locale.ROOT),
                                Tables.join(
                                        sectionsOf(kind), section -> "{" + String.join(", ", section) + "}", ",\n")),
                "");
        return Tables.type(
                "state.schema",
                "EsTable",
                "    static final String[] SECTIONS = {%s};\n%s"
                        .formatted(Tables.join(names, name -> '"' + name + '"', ", "), arrays));
    }
}
