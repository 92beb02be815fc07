import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One entry point.
 *
 * @param defaults Java statements that define the components which this variant omits
 * @param copies for each pointer, the expression that copies its data into a display list
 */
record Call(
        int op,
        String name,
        String result,
        List<Parameter> parameters,
        Map<String, String> flags,
        String defaults,
        String body,
        List<String> copies) {
    boolean has(String flag) {
        return flags.containsKey(flag);
    }

    boolean returnsValue() {
        return !result.equals("void");
    }

    boolean returnsPointer() {
        return result.endsWith("*");
    }

    String cResult() {
        return result.equals("GLubyte*") ? "const GLubyte *" : result.replace("*", " *");
    }

    List<Parameter> besideCommand() {
        return parameters.stream().filter(Parameter::isBesideCommand).toList();
    }

    int words() {
        return parameters.stream().mapToInt(Parameter::words).sum();
    }

    /** A bit for each of its words that is a GLenum. */
    int constantWords() {
        int bits = 0;
        int word = 0;
        for (Parameter parameter : parameters) {
            bits |= parameter.cType().equals("GLenum") && !parameter.isPointer() ? 1 << word : 0;
            word += parameter.words();
        }
        return bits;
    }

    /** What its arguments take in a 32-bit program, which is part of a __stdcall function's name. */
    int stackBytes() {
        return parameters.stream()
                .mapToInt(each -> !each.isPointer() && each.cType().matches("GLdouble|GLclampd|GLu?int64") ? 8 : 4)
                .sum();
    }

    String cParameters() {
        return parameters.isEmpty()
                ? "void"
                : parameters.stream().map(Parameter::declaration).collect(Collectors.joining(", "));
    }

    /** The core name, then its extension aliases. */
    List<String> names() {
        List<String> names = new ArrayList<>(List.of(name));
        Arrays.stream(flags.getOrDefault("alias", "").split(",", -1))
                .filter(suffix -> !suffix.isEmpty())
                .forEach(suffix -> names.add(name + suffix));
        return names;
    }
}
