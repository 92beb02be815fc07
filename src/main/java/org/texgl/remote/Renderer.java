package org.texgl.remote;

import java.io.IOException;
import java.util.Objects;
import org.texgl.bridge.Failures;
import org.texgl.bridge.LibraryClasses;
import org.texgl.bridge.Transport;
import org.texgl.runtime.Daemons;

/** The Java side of texgl-renderer, which serves programs that are in other processes. */
final class Renderer implements Transport {
    private Renderer() {}

    /** Called through JNI, which has given the methods below their bodies. */
    static void run(boolean isShared) {
        if (isShared) {
            Daemons.start("texgl loader", new Initializer());
        }
        Transport transport = new Renderer();
        for (long connection = transport.accept(); connection != -1; connection = transport.accept()) {
            if (!Tenant.start(transport, connection)) {
                transport.hangUp(connection);
            }
        }
    }

    /** A class whose initializer fails, as for lack of memory, is lost to every later program. So all run at the start. */
    private static final class Initializer implements Runnable {
        @Override
        public void run() {
            try {
                LibraryClasses.load(Objects.requireNonNull(System.getProperty("texgl.internal.jar")), true);
            } catch (IOException | ClassNotFoundException e) {
                Failures.print(e);
            }
        }
    }

    @Override
    public native long accept();

    @Override
    public native boolean receive(long connection, long notice);

    @Override
    public native boolean reply(long connection, boolean isAccepted);

    @Override
    public native void hangUp(long connection);

    @Override
    public native void release(long notice);

    @Override
    public native boolean awaitTurn(long notice, boolean orRelease);

    @Override
    public native void passTurn(long notice, int side);
}
