package org.texgl.remote;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.texgl.bridge.Bridge;
import org.texgl.bridge.FrameMemory;
import org.texgl.bridge.Protocol;
import org.texgl.bridge.Protocol.News;
import org.texgl.bridge.SharedBlock;
import org.texgl.bridge.Transport;
import org.texgl.runtime.Budget;
import org.texgl.runtime.Collector;
import org.texgl.runtime.Daemons;
import org.texgl.runtime.Program;
import org.texgl.runtime.Settings;

/** A program that a renderer serves, from its first notice until all that it had is freed. Nothing that it sends is trusted. */
final class Tenant implements Runnable {
    private static final News[] NEWS = News.values();
    private static final int MOST_SETTINGS = 16;

    /** Copies of client memory last for one call, so a small budget for objects is no reason to refuse them. */
    private static final long LEAST_COPY_BUDGET = 1L << 30;

    private final Transport transport;
    private final long connection;
    private final FrameMemory frames = new FrameMemory();
    private final Bridge bridge = new Bridge(frames);
    private final List<Channel> channels = new ArrayList<>();
    private ClientTasks.@Nullable Owner owner;

    private Tenant(Transport transport, long connection) {
        this.transport = transport;
        this.connection = connection;
    }

    static boolean start(Transport transport, long connection) {
        try {
            return Daemons.start("texgl tenant", new Tenant(transport, connection)) != null;
        } catch (OutOfMemoryError e) {
            return false;
        }
    }

    @Override
    public void run() {
        try {
            while (hear()) {
                // Each notice is dealt with as it comes.
            }
        } catch (RuntimeException | OutOfMemoryError expected) {
            // The program sent garbage, or there is no room for it. It learns that from the hang-up.
        } finally {
            try {
                clearOut();
            } finally {
                transport.hangUp(connection);
            }
        }
    }

    private boolean hear() {
        SharedBlock block = new SharedBlock(transport);
        boolean isKept = false;
        try {
            if (!transport.receive(connection, block.notice())) {
                return false;
            }
            if (block.getInt(Protocol.NOTICE_MARK) != Protocol.BUILD_MARK) {
                return transport.reply(connection, false);
            }
            News news = NEWS[block.getInt(Protocol.NOTICE_NEWS)];
            if (news == News.RECALL) {
                frames.remove(block.getLong(Protocol.NOTICE_ADDRESS));
            } else {
                isKept = news == News.FRAME ? frames.add(block) : open(block);
            }
            return transport.reply(connection, isKept || news == News.RECALL);
        } finally {
            if (!isKept) {
                block.close();
            }
        }
    }

    private boolean open(SharedBlock block) {
        if (block.memory().byteSize() != Protocol.CHANNEL_SIZE || channels.size() == Protocol.MOST_CHANNELS) {
            return false;
        }
        if (owner == null) {
            Program program = new Program(new Settings(settingsIn(block.memory())), true);
            owner = new ClientTasks.Owner(
                    program,
                    block.getLong(Protocol.NOTICE_ADDRESS_BYTES) == Integer.BYTES ? Integer.BYTES : Long.BYTES,
                    new Budget(Math.max(program.budget.limit, LEAST_COPY_BUDGET), true),
                    new ConcurrentHashMap<>(),
                    frames);
        }
        Channel channel = new Channel(transport, block, owner, bridge);
        boolean hasStarted = channel.start();
        if (!hasStarted && channels.isEmpty()) {
            // A refusal would tell the program that the reason has been printed.
            throw new IllegalStateException("there is no thread to serve the program");
        }
        return hasStarted && channels.add(channel);
    }

    private static Map<String, String> settingsIn(MemorySegment channel) {
        Map<String, String> settings = new HashMap<>();
        long at = Protocol.CHANNEL_OUTBOX;
        for (int i = 0; i < MOST_SETTINGS && channel.get(JAVA_BYTE, at) != 0; i++) {
            String entry = channel.getString(at);
            settings.put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
            // Its length in bytes is not the string's if it is not UTF-8.
            while (channel.get(JAVA_BYTE, at) != 0) {
                at++;
            }
            at++;
        }
        return settings;
    }

    private void clearOut() {
        if (owner != null && !channels.isEmpty()) {
            owner.program().end();
            for (Channel channel : channels) {
                channel.stop();
            }
            Program.serve(channels.getFirst().tasks);
            bridge.close();
            owner.program().budget.freeAll();
            owner.copies().freeAll();
            for (Channel channel : channels) {
                channel.close();
            }
        }
        frames.clear();
        Collector.review();
    }
}
