package org.texgl.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.texgl.pixel.Settings;

/** With TEXGL_DUMP, passes each texture that has changed to the {@link DumpPage}. */
final class TextureDump {
    private static final String DIRECTORY = Settings.text("TEXGL_DUMP");
    private static final @Nullable DumpPage PAGE = DIRECTORY.isEmpty() ? null : new DumpPage(DIRECTORY);

    private final Context context;
    private int seenVersion;

    TextureDump(Context context) {
        this.context = context;
    }

    void update() {
        if (PAGE != null && seenVersion != context.shared.textureVersion) {
            seenVersion = context.shared.textureVersion;
            List<Texture> changed = new ArrayList<>(List.of(context.textures.defaults));
            changed.addAll(context.shared.textures.all());
            changed.removeIf(texture -> !texture.exists
                    || texture.isDumped
                    || (texture.name == 0 && texture.images().get(0, 0) == null));
            changed.sort(Comparator.comparingLong(texture -> Integer.toUnsignedLong(texture.name)));
            PAGE.add(changed, context.strict);
        }
    }
}
