package org.texgl.bridge;

import java.io.IOException;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The classes in the library's jar, other than those that need AWT or another library. */
public final class LibraryClasses {
    private static final Pattern LIBRARY =
            Pattern.compile("(org/texgl/(?!cli/|gdx/|junit/|lwjgl/|.*Frames).*)\\.class");

    /** These need the vector module, or make stubs that only Java callers use. */
    private static final Pattern LOADED_ON_DEMAND = Pattern.compile(".*(Kernels|Lanes|bindings|NativeCallback).*");

    private LibraryClasses() {}

    public static void load(String jarPath, boolean initializes) throws IOException, ClassNotFoundException {
        try (ZipFile jar = new ZipFile(jarPath)) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                Matcher name = LIBRARY.matcher(entry.getName());
                if (name.matches()
                        && !(initializes
                                && LOADED_ON_DEMAND.matcher(entry.getName()).matches())) {
                    Class.forName(name.group(1).replace('/', '.'), initializes, LibraryClasses.class.getClassLoader());
                }
            }
        }
    }
}
