import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses calls.txt, whose header describes the notation, and expands each family into its entry points. */
final class Declarations {
    private static final Pattern FAMILY = Pattern.compile(
            "(?:(?<result>\\S+) )?(?<stem>\\w+)(?:\\{(?<counts>[\\d,]+)})?"
                    + "(?:\\{(?<types>[a-z,]+)})?(?<tail>v|\\[v])?\\((?<parameters>[^)]*)\\)(?<flags>.*?)=> (?<body>.*?)(?: \\| (?<copies>.*))?");
    private static final Pattern PARAMETER = Pattern.compile("(?<type>.*[ *])(?<name>\\w+)(?:=(?<default>\\d))?");
    private static final Pattern FIXED_ARRAY = Pattern.compile("(\\w+)\\[(\\d+)]");
    private static final int LONGEST_VECTOR = 4;

    final List<Call> calls = new ArrayList<>();
    /** By table, each pname that takes more than one value, with its count. */
    final Map<String, Map<String, String>> counts = new LinkedHashMap<>();

    /** For each pattern of the names that the core profile lacks, what to use instead. */
    final Map<Pattern, String> replacements = new LinkedHashMap<>();

    Declarations(String text) {
        String sectionFlags = "";
        for (String line : text.replaceAll("\\n +", " ").lines().toList()) {
            if (line.startsWith("@")) {
                sectionFlags = line.substring(1);
            } else if (line.startsWith("count ")) {
                String[] words = line.split(" ", 3);
                counts.put(words[1], new TreeMap<>(pairs(words[2])));
            } else if (line.startsWith("removed ")) {
                String[] halves = line.substring("removed ".length()).split(" => ", 2);
                replacements.put(Pattern.compile("gl(" + halves[0].replace(" ", "|") + ")"), halves[1]);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                expand(matched(FAMILY, line), sectionFlags);
            }
        }
    }

    private void expand(Matcher family, String sectionFlags) {
        String tail = optional(family, "tail");
        for (String count : optional(family, "counts").split(",", -1)) {
            for (String suffix : optional(family, "types").split(",", -1)) {
                for (String form : tail.equals("[v]") ? List.of("", "v") : List.of(tail)) {
                    calls.add(variant(family, sectionFlags, count, suffix, form));
                }
            }
        }
    }

    private Call variant(Matcher family, String sectionFlags, String count, String suffix, String form) {
        String type = suffix.isEmpty() ? "" : Scalar.cTypeOfSuffix(suffix);
        List<Parameter> parameters = new ArrayList<>();
        List<String> components = new ArrayList<>();
        StringBuilder defaults = new StringBuilder();
        String conversion = "";
        for (String text : list(family.group("parameters"), ", ")) {
            Matcher parameter = matched(PARAMETER, text);
            String declared = parameter.group("type").strip();
            String name = parameter.group("name");
            if (!declared.matches("[FNDI]")) {
                parameters.add(parameter(declared.replaceAll("\\bT\\b", type), name, type, form));
            } else if (count.isEmpty() || components.size() < Integer.parseInt(count)) {
                components.add(name);
                conversion = declared;
            } else {
                defaults.append("        %s %s = %s;\n"
                        .formatted(declared.equals("I") ? "int" : "float", name, parameter.group("default")));
            }
        }
        if (!components.isEmpty() && form.equals("v")) {
            parameters.add(new Parameter(
                    Parameter.Kind.COMPONENTS,
                    type,
                    "values",
                    "const " + type + " *values",
                    components.size(),
                    conversion,
                    components));
        } else {
            for (String name : components) {
                parameters.add(new Parameter(
                        Parameter.Kind.COMPONENT, type, name, type + " " + name, 1, conversion, List.of(name)));
            }
        }
        String typeName = type.isEmpty() ? "" : "DataType." + Scalar.of(type);
        Map<String, String> flags = pairs(sectionFlags + " " + family.group("flags"));
        flags.keySet().removeIf(flag -> flag.equals("unlisted") && flags.containsKey("listed"));
        return new Call(
                calls.size(),
                family.group("stem") + count + suffix + form + flags.getOrDefault("suffix", ""),
                Objects.requireNonNullElse(family.group("result"), "void"),
                parameters,
                flags,
                defaults.toString(),
                family.group("body").replace("TYPE", typeName).replace("COUNT", count),
                list(optional(family, "copies").replace("TYPE", typeName).replace("COUNT", count), "(?<=\\)), "));
    }

    private static Parameter parameter(String declared, String name, String type, String form) {
        Matcher array = FIXED_ARRAY.matcher(declared);
        if (array.matches()) {
            return new Parameter(
                    Parameter.Kind.VECTOR,
                    array.group(1),
                    name,
                    "const " + array.group(1) + " *" + name,
                    Integer.parseInt(array.group(2)));
        } else if (declared.matches("P(:.*)?")) {
            return form.isEmpty()
                    ? new Parameter(Parameter.Kind.VALUE, type, name, type + " " + name, 1)
                    : new Parameter(
                            Parameter.Kind.VECTOR,
                            type,
                            name,
                            "const " + type + " *" + name,
                            LONGEST_VECTOR,
                            declared.substring(2),
                            List.of());
        } else if (declared.matches("R(:.*)?")) {
            String element = declared.equals("R") ? type : declared.substring(2);
            return new Parameter(Parameter.Kind.RESULT, element, name, element + " *" + name, 0);
        } else if (declared.endsWith("*") || declared.equals("GLDEBUGPROC")) {
            String target = declared.replaceFirst("^const ", "").replaceFirst(" \\*$", "");
            return new Parameter(
                    Parameter.Kind.POINTER, target, name, declared + (declared.endsWith("*") ? "" : " ") + name, 0);
        }
        return new Parameter(Parameter.Kind.NUMBER, declared, name, declared + " " + name, 1);
    }

    private static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new HashMap<>();
        for (String word : list(text, " ")) {
            String[] sides = word.split("=", 2);
            pairs.put(sides[0], sides[sides.length - 1]);
        }
        return pairs;
    }

    private static List<String> list(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .filter(item -> !item.isBlank())
                .toList();
    }

    private static String optional(Matcher matcher, String group) {
        return Objects.requireNonNullElse(matcher.group(group), "");
    }

    private static Matcher matched(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            throw new IllegalArgumentException("cannot parse: " + text);
        }
        return matcher;
    }

    /** One function per count table; the text is valid C and Java after {@code modifiers}. */
    String countFunctions(String modifiers) {
        StringBuilder out = new StringBuilder();
        counts.forEach((table, entries) -> {
            out.append("%s int count%s(int pname) {\n    return ".formatted(modifiers, table));
            entries.forEach((pname, count) -> out.append("pname == %s ? %s : ".formatted(pname, count)));
            out.append("1;\n}\n\n");
        });
        return out.toString();
    }
}
