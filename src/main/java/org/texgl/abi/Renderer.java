package org.texgl.abi;

/** The Java side of texgl-renderer, which serves programs that are in other processes. */
final class Renderer implements Transport {
    private Renderer() {}

    /** Called through JNI, which has given the methods below their bodies. */
    static void run() {
        Transport transport = new Renderer();
        for (long connection = transport.accept(); connection != -1; connection = transport.accept()) {
            if (!Tenant.start(transport, connection)) {
                transport.hangUp(connection);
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
