package org.texgl.bridge;

/** What a renderer needs of the operating system, which native/renderer provides. Addresses here are the renderer's own. */
public interface Transport {
    /** Waits for a program, and returns its connection, or -1 when no more will come. */
    long accept();

    /** Waits for a notice, and maps the memory that comes with it. False if the program has ended, or is not to be heard. */
    boolean receive(long connection, long notice);

    boolean reply(long connection, boolean isAccepted);

    void hangUp(long connection);

    /** Lets go of all that came with a notice. */
    void release(long notice);

    /** These take the notice of a channel. Waiting may end early, and returns whether what it waits for has come. */
    boolean awaitTurn(long notice, boolean orRelease);

    void passTurn(long notice, int side);
}
