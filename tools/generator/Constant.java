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

    String javaField() {
        return "    public static final int " + name + " = " + value + ";\n";
    }
}
