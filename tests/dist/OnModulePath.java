import org.junit.jupiter.api.Test;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.lwjgl.opengl.GL11;
import org.texgl.gdx.Libgdx;
import org.texgl.junit.WithGL;
import org.texgl.lwjgl.Lwjgl;

/** A test for which texgl is a module, and the other libraries are on the class path. Prints how many tests passed. */
@WithGL
public class OnModulePath {
    @Test
    void binds() {
        Lwjgl.bind();
        Libgdx.bind();
        GL11.glFinish();
    }

    public static void main(String[] args) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(OnModulePath.class))
                                .build(),
                        listener);
        listener.getSummary()
                .getFailures()
                .forEach(failure -> failure.getException().printStackTrace());
        System.out.println(listener.getSummary().getTestsSucceededCount());
    }
}
