package org.texgl.runtime;

import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/**
 * What a renderer can ask of a program in another process, while it serves one of that program's calls. Addresses are
 * the program's, and mean nothing here. The program does what is asked in order, and before its call returns.
 */
public interface Link {
    Program program();

    /** The size of the program's pointers. */
    int addressBytes();

    /** Memory to read into, which lasts until the call ends. */
    MemorySegment room(long bytes);

    /** The bytes are there after {@link #awaitReads}. */
    void read(long address, MemorySegment to, long offset, long bytes);

    void awaitReads();

    /** The same in a call that has no result, and will ask nothing more. The program may then go on while the call ends. */
    void awaitLastReads();

    boolean hasLeft();

    /** Reads up to a zero, or {@code limit} bytes if none comes. */
    MemorySegment readText(long address, int limit);

    void write(long address, MemorySegment from, long offset, long bytes);

    /** Returns where in the {@link #outbox} to put a row, or less, that is to go to an address. Put it there at once. */
    long place(long address, int bytes);

    MemorySegment outbox();

    /** Changes some bits of a byte. */
    void writeBits(long address, int mask, int bits);

    /** Returns the address of a copy that the program holds until it is told to {@link #free} it. */
    long lend(MemorySegment contents);

    void free(long address);

    /**
     * Memory that both processes have.
     *
     * @param address where the program has it
     * @param handle the program's own record of it
     */
    record Shared(MemorySegment memory, long address, long handle) {}

    /** Null if no more can be shared. */
    @Nullable
    Shared share(long bytes);

    void unshare(Shared shared);

    /** Returns the address of a C string that stays for ever. */
    long keep(String text);

    void print(String line);

    /** Returns when the program's GLDEBUGPROC has. The numbers are its first four arguments. */
    void callBack(long function, int[] numbers, String text, long userData);
}
