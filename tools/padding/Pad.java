import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Appends dead code to each method that is marked NotInlined, and takes the mark away, so that a second run changes
 * nothing. The argument is the directory of classes.
 */
final class Pad extends ClassVisitor {
    private static final String MARK = "Lorg/texgl/simd/NotInlined;";

    /** HotSpot's FreqInlineSize: it inlines no method with more bytes than this. */
    private static final int PADDING = 325;

    private boolean padsAll;
    private boolean isChanged;

    private Pad(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    public static void main(String[] args) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                ClassWriter writer = new ClassWriter(0);
                Pad pad = new Pad(writer);
                new ClassReader(Files.readAllBytes(file)).accept(pad, 0);
                if (pad.isChanged) {
                    Files.write(file, writer.toByteArray());
                }
            }
        }
    }

    @Override
    public AnnotationVisitor visitAnnotation(String type, boolean isVisible) {
        padsAll |= type.equals(MARK);
        return type.equals(MARK) ? null : super.visitAnnotation(type, isVisible);
    }

    @Override
    public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
        return new MethodPadder(
                super.visitMethod(access, name, type, signature, thrown), padsAll && !name.startsWith("<"));
    }

    private final class MethodPadder extends MethodVisitor {
        private boolean pads;

        MethodPadder(MethodVisitor next, boolean pads) {
            super(Opcodes.ASM9, next);
            this.pads = pads;
        }

        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean isVisible) {
            pads |= type.equals(MARK);
            return type.equals(MARK) ? null : super.visitAnnotation(type, isVisible);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            if (pads) {
                // The verifier checks dead code too, so it gets something to throw at its end.
                visitFrame(Opcodes.F_FULL, 0, null, 1, new Object[] {"java/lang/Throwable"});
                for (int i = 0; i < PADDING; i++) {
                    visitInsn(Opcodes.NOP);
                }
                visitInsn(Opcodes.ATHROW);
                isChanged = true;
            }
            super.visitMaxs(Math.max(stack, 1), locals);
        }
    }
}
