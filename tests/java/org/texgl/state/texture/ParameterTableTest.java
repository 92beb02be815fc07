package org.texgl.state.texture;

import static org.texgl.GL.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.texgl.Pinned;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.Parameters;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;
import org.texgl.state.schema.Values;

/** docs/parameters.md is written from the tables that the calls check against. */
class ParameterTableTest {
    @Test
    void theManualListsWhatIsAccepted() throws IOException {
        Path manual = Path.of("docs/parameters.md");
        String text = Files.readString(manual);
        text = withTable(text, "## glTexParameter", TexParameters.PARAMETERS, TexParameters.SCHEMA);
        text = withTable(text, "## glTexEnv", TexEnv.ENVIRONMENT, TexEnv.SCHEMA);
        Pinned.assertMatches(manual, text);
    }

    private static String withTable(String text, String heading, Parameters parameters, Schema schema) {
        StringBuilder table = new StringBuilder(
                "| pname | both profiles | only the default profile | initial |\n|---|---|---|---|\n");
        Values initial = new Values(schema);
        for (Property property : parameters.properties()) {
            Choices choices = property.choices;
            int strict = property.later ? 0 : choices.count(true);
            String numbers = property.kind == Property.Kind.CONSTANT ? "" : numbers(property);
            table.append("| `%s` | %s | %s | %s |\n"
                    .formatted(
                            property,
                            choices.list(0, strict) + (property.later ? "" : numbers),
                            choices.list(strict, choices.count(false)) + (property.later ? numbers : ""),
                            initial.describe(property))
                    .replaceAll("(?<!`)GL_", "")
                    .replaceAll("TEXTURE0, .*TEXTURE7", "TEXTURE0 to TEXTURE7"));
        }
        int start = text.indexOf("| pname", text.indexOf(heading));
        return text.substring(0, start) + table + text.substring(text.indexOf("\n\n", start) + 1);
    }

    private static String numbers(Property property) {
        if (property.pname == GL_RGB_SCALE || property.pname == GL_ALPHA_SCALE) {
            return "1, 2, 4";
        } else if (property.clampsWithFragments) {
            return "four numbers, clamped to [0, 1] where fragments are";
        } else if (property.clamps) {
            return (property.count > 1 ? "four numbers" : "a number") + ", clamped to [0, 1]";
        }
        return property.kind == Property.Kind.BOOLEAN
                ? "TRUE, FALSE"
                : Double.isFinite(property.least) ? property.range() : "any number";
    }
}
