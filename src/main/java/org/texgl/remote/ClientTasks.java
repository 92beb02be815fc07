package org.texgl.remote;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.texgl.bridge.FrameMemory;
import org.texgl.bridge.Protocol;
import org.texgl.bridge.Protocol.Task;
import org.texgl.runtime.Budget;
import org.texgl.runtime.BudgetException;
import org.texgl.runtime.Link;
import org.texgl.runtime.Memory;
import org.texgl.runtime.Program;

/**
 * Collects what a program is to do, in its channel, until the renderer needs the outcome or the request ends. Writes to a
 * program that has ended are dropped, and reads throw.
 */
@SuppressWarnings("EnumOrdinal") // C knows the constants by their order.
final class ClientTasks implements Link {
    private static final int CACHE_LINE = 64;
    private static final long OUTBOX_END = Protocol.CHANNEL_OUTBOX + Protocol.OUTBOX_BYTES;
    private static final long INBOX_END = Protocol.CHANNEL_INBOX + Protocol.INBOX_BYTES;

    /**
     * What a program's channels have in common.
     *
     * @param copies the budget for what does not fit in an inbox
     * @param texts the addresses of the strings that it keeps
     */
    record Owner(Program program, int addressBytes, Budget copies, Map<String, Long> texts, FrameMemory frames) {}

    /** Bytes that are read by way of the outbox, as their place is not shared. */
    private record Delivery(long from, MemorySegment to, long offset, long bytes) {}

    private final Channel channel;
    private final MemorySegment memory;
    private final Owner owner;
    private final List<Delivery> deliveries = new ArrayList<>();
    private final List<Memory> overflow = new ArrayList<>();
    private int count;
    private boolean hasReads;
    private boolean hasLeft;
    private long outboxAt = Protocol.CHANNEL_OUTBOX;
    private long inboxAt = Protocol.CHANNEL_INBOX;

    /** The last task, which the next may only have to lengthen. */
    private Task lastTask = Task.FREE;

    private long lastAddress;
    private long lastOffset;
    private long lastBytes;

    ClientTasks(Channel channel, MemorySegment memory, Owner owner) {
        this.channel = channel;
        this.memory = memory;
        this.owner = owner;
    }

    /** Returns how many tasks there are, for the program to run as its call ends. */
    int takeAll() {
        int all = count;
        clear();
        return all;
    }

    void endCall() {
        hasLeft = false;
        inboxAt = Protocol.CHANNEL_INBOX;
        while (!overflow.isEmpty()) {
            overflow.removeLast().free();
        }
    }

    private void clear() {
        count = 0;
        hasReads = false;
        outboxAt = Protocol.CHANNEL_OUTBOX;
        deliveries.clear();
    }

    private void runAll() {
        runAll(false);
    }

    private void runAll(boolean mayLeave) {
        try {
            if (hasLeft) {
                throw new IllegalStateException("the program has left the call");
            }
            hasLeft = mayLeave;
            if (channel.exchange(count, mayLeave)) {
                for (Delivery each : deliveries) {
                    MemorySegment.copy(memory, each.from, each.to, each.offset, each.bytes);
                }
            } else if (hasReads) {
                program().requirePresent();
            }
        } finally {
            clear();
        }
    }

    /** Makes room for a task and for some bytes in the outbox, and returns where those go. */
    private long reserve(long bytes) {
        if (count == Protocol.MOST_TASKS || outboxAt + bytes > OUTBOX_END) {
            runAll();
        }
        outboxAt += bytes;
        return outboxAt - bytes;
    }

    /** Returns where the task is. */
    private long add(Task task, long address, long offset, long bytes) {
        boolean lengthens = count > 0
                && task == lastTask
                && (task == Task.READ || task == Task.WRITE)
                && address == lastAddress + lastBytes
                && offset == lastOffset + lastBytes;
        if (!lengthens) {
            count++;
            lastTask = task;
            lastAddress = address;
            lastOffset = offset;
            lastBytes = 0;
        }
        lastBytes += bytes;
        long at = Protocol.CHANNEL_TASKS + (count - 1L) * Protocol.CLIENT_TASK_SIZE;
        memory.set(JAVA_LONG, at + Protocol.CLIENT_TASK_KIND, task.ordinal());
        memory.set(JAVA_LONG, at + Protocol.CLIENT_TASK_ADDRESS, lastAddress);
        memory.set(JAVA_LONG, at + Protocol.CLIENT_TASK_OFFSET, lastOffset);
        memory.set(JAVA_LONG, at + Protocol.CLIENT_TASK_BYTES, lastBytes);
        return at;
    }

    @Override
    public Program program() {
        return owner.program;
    }

    @Override
    public int addressBytes() {
        return owner.addressBytes;
    }

    @Override
    public MemorySegment room(long bytes) {
        long at = (inboxAt + CACHE_LINE - 1) & -CACHE_LINE;
        if (bytes > INBOX_END - at) {
            overflow.add(new Memory(owner.copies, bytes));
            return overflow.getLast().segment();
        }
        MemorySegment room = memory.asSlice(at, bytes);
        inboxAt = at + bytes;
        return room;
    }

    @Override
    public void read(long address, MemorySegment to, long offset, long bytes) {
        Objects.checkFromIndexSize(offset, bytes, to.byteSize());
        if (to.scope().equals(memory.scope())) {
            reserve(0);
            add(Task.READ, address, to.address() - memory.address() + offset, bytes);
            hasReads = true;
            return;
        }
        for (long done = 0, part; done < bytes; done += part) {
            part = Math.min(bytes - done, Protocol.OUTBOX_BYTES);
            long at = reserve(part);
            add(Task.READ, address + done, at, part);
            deliveries.add(new Delivery(at, to, offset + done, part));
            hasReads = true;
        }
    }

    @Override
    public void awaitReads() {
        if (hasReads) {
            runAll();
        }
    }

    @Override
    public void awaitLastReads() {
        if (hasReads) {
            runAll(true);
        }
    }

    @Override
    public boolean hasLeft() {
        return hasLeft;
    }

    @Override
    public MemorySegment readText(long address, int limit) {
        MemorySegment text = room(limit);
        long at = reserve(limit);
        add(Task.READ_TEXT, address, at, limit);
        deliveries.add(new Delivery(at, text, 0, limit));
        hasReads = true;
        runAll();
        return text;
    }

    @Override
    public void write(long address, MemorySegment from, long offset, long bytes) {
        for (long done = 0, part; done < bytes; done += part) {
            part = Math.min(bytes - done, Protocol.OUTBOX_BYTES);
            MemorySegment.copy(from, offset + done, memory, place(address + done, (int) part), part);
        }
    }

    @Override
    public long place(long address, int bytes) {
        long at = reserve(bytes);
        add(Task.WRITE, address, at, bytes);
        return at;
    }

    @Override
    public MemorySegment outbox() {
        return memory;
    }

    @Override
    public void writeBits(long address, int mask, int bits) {
        reserve(0);
        add(Task.WRITE_BITS, address, mask, bits);
    }

    @Override
    public long lend(MemorySegment contents) {
        reserve(0);
        long task = add(Task.ALLOCATE, 0, 0, contents.byteSize());
        hasReads = true;
        runAll();
        long address = memory.get(JAVA_LONG, task + Protocol.CLIENT_TASK_ADDRESS);
        if (address == 0) {
            throw new BudgetException("the program has no " + contents.byteSize() + " bytes to give");
        }
        write(address, contents, 0, contents.byteSize());
        return address;
    }

    @Override
    public void free(long address) {
        reserve(0);
        add(Task.FREE, address, 0, 0);
    }

    /** Half of the blocks are left for frames, and a 32-bit program has no addresses to spare. */
    @Override
    public @Nullable Shared share(long bytes) {
        if (addressBytes() < Long.BYTES || owner.frames.count() >= Protocol.MOST_FRAMES / 2) {
            return null;
        }
        reserve(0);
        long task = add(Task.SHARE, 0, 0, bytes);
        hasReads = true;
        runAll();
        long address = memory.get(JAVA_LONG, task + Protocol.CLIENT_TASK_ADDRESS);
        return address == 0
                ? null
                : new Shared(
                        owner.frames.slice(address, bytes),
                        address,
                        memory.get(JAVA_LONG, task + Protocol.CLIENT_TASK_OFFSET));
    }

    @Override
    public void unshare(Shared shared) {
        reserve(0);
        add(Task.UNSHARE, shared.handle(), 0, 0);
    }

    private static MemorySegment withZero(String text) {
        return MemorySegment.ofArray((text + '\0').getBytes(UTF_8));
    }

    @Override
    public long keep(String text) {
        Long known = owner.texts.get(text);
        if (known != null) {
            return known;
        }
        long address = lend(withZero(text));
        // Another thread must not be given the address before the text is there.
        runAll();
        owner.texts.put(text, address);
        return address;
    }

    @Override
    public void print(String line) {
        MemorySegment text = withZero(line);
        long at = reserve(text.byteSize());
        MemorySegment.copy(text, 0, memory, at, text.byteSize());
        add(Task.PRINT, 0, at, text.byteSize());
    }

    @Override
    public void callBack(long function, int[] numbers, String message, long userData) {
        MemorySegment text = withZero(message);
        long at = reserve(Protocol.CALLBACK_SIZE + text.byteSize());
        MemorySegment.copy(numbers, 0, memory, JAVA_INT_UNALIGNED, at + Protocol.CALLBACK_NUMBERS, numbers.length);
        memory.set(JAVA_LONG_UNALIGNED, at + Protocol.CALLBACK_USER_DATA, userData);
        MemorySegment.copy(text, 0, memory, at + Protocol.CALLBACK_SIZE, text.byteSize());
        add(Task.CALL_BACK, function, at, text.byteSize() - 1);
        runAll();
    }
}
