package org.texgl.state.texture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.runtime.Settings;
import org.texgl.state.object.SharedNames;

/** With TEXGL_DUMP, passes each texture that has changed to the {@link DumpPage}. */
final class TextureDump {
    private static final String DIRECTORY = Settings.text("TEXGL_DUMP");
    private static final @Nullable DumpPage PAGE = DIRECTORY.isEmpty() ? null : new DumpPage(DIRECTORY);

    private final SharedNames<Texture> names;
    private final List<Texture> defaults;
    private final boolean strict;
    private int seenVersion;

    TextureDump(SharedNames<Texture> names, List<Texture> defaults, boolean strict) {
        this.names = names;
        this.defaults = defaults;
        this.strict = strict;
    }

    void update() {
        if (PAGE != null && seenVersion != names.get().version) {
            seenVersion = names.get().version;
            List<Texture> changed = new ArrayList<>(defaults);
            changed.addAll(names.get().all());
            changed.removeIf(texture -> !texture.exists
                    || texture.isDumped
                    || (texture.name == 0 && texture.images().get(0, 0) == null));
            changed.sort(Comparator.comparingLong(texture -> Integer.toUnsignedLong(texture.name)));
            PAGE.add(changed, strict);
        }
    }
}
