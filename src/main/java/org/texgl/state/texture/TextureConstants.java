package org.texgl.state.texture;

import org.texgl.simd.NotInlined;
import org.texgl.state.command.Ops;

/** Programs set filters, wraps and modes in runs. This takes such a run from the queue with no dispatch between its calls. */
public final class TextureConstants {
    /** The operation, the target, the pname and the value. */
    private static final int WORDS = 4;

    private TextureConstants() {}

    /** Returns the first command that needs the general way. */
    @NotInlined
    public static int set(TexParameters parameters, TexEnv environment, int[] words, int from, int end) {
        int at = from;
        for (; at <= end - WORDS; at += WORDS) {
            int op = words[at];
            int value = words[at + 3];
            if (op == Ops.glTexParameterf || op == Ops.glTexEnvf) {
                float number = Float.intBitsToFloat(value);
                value = (int) number == number ? (int) number : -1;
            }
            boolean isSet = (op == Ops.glTexParameteri || op == Ops.glTexParameterf)
                    ? parameters.trySetConstant(words[at + 1], words[at + 2], value)
                    : ((op == Ops.glTexEnvi || op == Ops.glTexEnvf)
                            && environment.trySetConstant(words[at + 1], words[at + 2], value));
            if (!isSet) {
                break;
            }
        }
        return at;
    }
}
