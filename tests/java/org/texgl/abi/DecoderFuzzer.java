package org.texgl.abi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.texgl.Constants;
import org.texgl.GLContext;
import org.texgl.SamplerMode;
import org.texgl.bridge.CommandBatch;
import org.texgl.state.Ownership;
import org.texgl.state.command.Dispatcher;

/** Random words through the shim's decoder. Pointers are null, as any other could only be trusted. */
public final class DecoderFuzzer {
    private static final List<Integer> ARGUMENTS = List.copyOf(Constants.ALL.values());
    private static final Pattern SLOW = Pattern.compile("glEvalMesh.|.*Instanced.*");

    private DecoderFuzzer() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        ByteArrayOutputStream complaints = new ByteArrayOutputStream();
        java.io.PrintStream usual = System.err;
        System.setErr(new java.io.PrintStream(complaints, true, UTF_8));
        try (GLContext _ =
                GLContext.builder().size(70, 20).sampler(SamplerMode.SCALAR).build()) {
            while (data.remainingBytes() > 0) {
                runOne(data);
            }
        } finally {
            System.setErr(usual);
        }
        assertEquals("", complaints.toString(UTF_8));
    }

    private static void runOne(FuzzedDataProvider data) {
        int op = data.consumeInt(-1, Dispatcher.operations());
        boolean known = op >= 0 && op < Dispatcher.operations();
        int[] words = new int[1 + (known ? Dispatcher.wordsOf(op) + 2 * Dispatcher.pointersOf(op) : 0)];
        Arrays.setAll(
                words,
                i -> i == 0
                        ? op
                        : i > Dispatcher.wordsOf(op)
                                ? 0
                                : canBeSlow(op) || data.consumeBoolean()
                                        ? data.consumeInt(0, 4)
                                        : data.consumeBoolean() ? data.consumeInt() : data.pickValue(ARGUMENTS));
        int length = words.length > 1 && data.consumeInt(0, 31) == 0 ? words.length - 1 : words.length;
        Runnable decode = () -> CommandBatch.run(Ownership.current().enter(), words, length);
        if (known && length == words.length) {
            decode.run();
        } else {
            assertThrows(IllegalArgumentException.class, decode::run);
        }
    }

    /** Two large arguments make these calls run for minutes, as they should. */
    public static boolean canBeSlow(int op) {
        return SLOW.matcher(Dispatcher.nameOf(op)).matches();
    }
}
