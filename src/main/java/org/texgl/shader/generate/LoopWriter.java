package org.texgl.shader.generate;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.texgl.shader.code.Op;

/**
 * Writes the class of a {@link RowLoop}. Each operation gives the bits that {@link Op#apply} does.
 *
 * @param <V> what stands for a node's value
 */
abstract class LoopWriter<V> {
    /** The locals of {@link RowLoop#run}. */
    private static final int ROWS = 1;

    private static final int PLACES = 2;
    private static final int TABLE = 3;
    private static final int COUNT = 4;
    static final int LANE = 5;

    final LoopBody body;
    final MethodVisitor code;
    private final ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final List<@Nullable V> values = new ArrayList<>();

    /** The JVM's options find the class by its name. */
    LoopWriter(String name, LoopBody body) {
        this.body = body;
        // This version needs no stack map frames.
        type.visit(
                Opcodes.V1_5,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
                "org/texgl/shader/generate/" + name,
                null,
                "java/lang/Object",
                new String[] {"org/texgl/shader/generate/RowLoop"});
        MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        end(constructor);
        code = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[F[I[FI)V", null, null);
    }

    /** These three take the local that has a float of the table, or a row. Those are the first after {@link #LANE}, one for each node. */
    abstract V uniform(int local);

    abstract V load(int row);

    abstract void store(V value, int row);

    abstract V apply(int node);

    /** Pushes how many lanes a turn does. */
    abstract void pushStep();

    final int firstFreeLocal() {
        return LANE + 1 + body.size();
    }

    final V operand(int node, int index) {
        return Objects.requireNonNull(values.get(body.operand(node, index)));
    }

    final RowLoop define() {
        writeLoop();
        end(code);
        try {
            return (RowLoop) MethodHandles.lookup()
                    .defineHiddenClass(type.toByteArray(), true)
                    .lookupClass()
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load a generated loop", e);
        }
    }

    private static void end(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
    }

    private void writeLoop() {
        for (int node = 0, place = 0; node < body.size(); node++) {
            if (!body.op(node).isArithmetic() && body.op(node) != Op.CONSTANT) {
                readPlace(node, place++);
            }
        }
        Label turn = new Label();
        Label end = new Label();
        code.visitInsn(Opcodes.ICONST_0);
        code.visitVarInsn(Opcodes.ISTORE, LANE);
        code.visitLabel(turn);
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        code.visitVarInsn(Opcodes.ILOAD, COUNT);
        code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
        for (int node = 0; node < body.size(); node++) {
            values.add(write(node));
        }
        code.visitVarInsn(Opcodes.ILOAD, LANE);
        pushStep();
        code.visitInsn(Opcodes.IADD);
        code.visitVarInsn(Opcodes.ISTORE, LANE);
        code.visitJumpInsn(Opcodes.GOTO, turn);
        code.visitLabel(end);
    }

    private @Nullable V write(int node) {
        int local = LANE + 1 + node;
        return switch (body.op(node)) {
            case UNIFORM -> uniform(local);
            case INPUT -> load(local);
            case CONSTANT -> null;
            case ASSIGN -> {
                store(operand(node, 0), local);
                yield null;
            }
            default -> apply(node);
        };
    }

    private void readPlace(int node, int place) {
        boolean isUniform = body.op(node) == Op.UNIFORM;
        code.visitVarInsn(Opcodes.ALOAD, isUniform ? TABLE : ROWS);
        code.visitVarInsn(Opcodes.ALOAD, PLACES);
        code.visitLdcInsn(place);
        code.visitInsn(Opcodes.IALOAD);
        code.visitInsn(isUniform ? Opcodes.FALOAD : Opcodes.AALOAD);
        code.visitVarInsn(isUniform ? Opcodes.FSTORE : Opcodes.ASTORE, LANE + 1 + node);
    }
}
