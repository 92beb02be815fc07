package org.texgl.state.texture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.Program;
import org.texgl.state.object.SharedNames;

/** With TEXGL_DUMP, passes each texture that has changed to the {@link DumpPage}. */
final class TextureDump {
    private static final Map<Program, DumpPage> PAGES = new WeakHashMap<>();

    private final @Nullable DumpPage page = pageOf(Program.current());

    private final SharedNames<Texture> names;
    private final List<Texture> defaults;
    private final boolean strict;
    private int seenVersion;

    TextureDump(SharedNames<Texture> names, List<Texture> defaults, boolean strict) {
        this.names = names;
        this.defaults = defaults;
        this.strict = strict;
    }

    private static synchronized @Nullable DumpPage pageOf(Program program) {
        String directory = program.settings.dumpDirectory;
        return directory.isEmpty() ? null : PAGES.computeIfAbsent(program, _ -> new DumpPage(directory));
    }

    boolean isOn() {
        return page != null;
    }

    void update() {
        if (page != null && seenVersion != names.get().version) {
            seenVersion = names.get().version;
            List<Texture> changed = new ArrayList<>(defaults);
            changed.addAll(names.get().all());
            changed.removeIf(texture -> !texture.exists
                    || texture.isDumped
                    || (texture.name == 0 && texture.images().get(0, 0) == null));
            changed.sort(Comparator.comparingLong(texture -> Integer.toUnsignedLong(texture.name)));
            page.add(changed, strict);
        }
    }
}
