import java.util.ArrayList;
import java.util.List;

/** One line of enums.txt, with the version or extension that introduced it. */
record Constant(String name, String value, String origin) {
    static List<Constant> parse(List<String> lines) {
        List<Constant> constants = new ArrayList<>();
        String origin = "";
        for (String line : lines) {
            String[] words = line.split(" ", -1);
            if (line.startsWith("@")) {
                origin = words[1];
            } else if (line.startsWith("GL_")) {
                constants.add(new Constant(words[0], words[1], origin));
            }
        }
        return constants;
    }

    boolean isLong() {
        return value.length() > "0x12345678".length();
    }

    String javaField() {
        return "    public static final %s %s = %s%s;\n"
                .formatted(isLong() ? "long" : "int", name, value, isLong() ? "L" : "");
    }
}
