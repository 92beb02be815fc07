package org.texgl.gdx;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.Clipboard;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.state.Ownership;

/** Has the application answer as a desktop one does. libGDX turns point sprites on only for that type. */
final class DesktopApplication extends Overrides {
    private final Clipboard clipboard = new OwnClipboard();

    DesktopApplication(Application headless) {
        super(headless);
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        return switch (method.getName()) {
            case "getType" -> Application.ApplicationType.Desktop;
            case "getGraphics" -> Gdx.graphics;
            case "getClipboard" -> clipboard;
            case "postRunnable" -> {
                if (Ownership.current() != null) {
                    var _ = Bindings.gl();
                }
                PostedRunnables.ALL.post((Runnable) Objects.requireNonNull(arguments)[0]);
                yield null;
            }
            default -> passOn(proxy, method, arguments);
        };
    }

    private static final class OwnClipboard implements Clipboard {
        private volatile String contents = "";

        @Override
        public boolean hasContents() {
            return !contents.isEmpty();
        }

        @Override
        public String getContents() {
            return contents;
        }

        @Override
        public void setContents(String text) {
            contents = text;
        }
    }
}
