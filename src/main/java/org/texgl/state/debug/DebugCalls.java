package org.texgl.state.debug;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.texgl.client.Pointer;
import org.texgl.state.schema.Choices;
import org.texgl.state.schema.GlError;

/** The calls of KHR_debug that control, insert and read messages. */
public final class DebugCalls {
    public static final int MAX_GROUPS = 64;
    private static final Choices PROGRAM_SOURCES = Choices.of(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_SOURCE_THIRD_PARTY);
    private static final Choices TYPES = Choices.range(GL_DEBUG_TYPE_ERROR, 6)
            .later(GL_DEBUG_TYPE_MARKER, GL_DEBUG_TYPE_PUSH_GROUP, GL_DEBUG_TYPE_POP_GROUP);
    private static final Choices SEVERITIES =
            Choices.range(GL_DEBUG_SEVERITY_HIGH, 3).later(GL_DEBUG_SEVERITY_NOTIFICATION);
    private static final Choices ANY_SOURCE =
            Choices.range(GL_DEBUG_SOURCE_API, 6).later(GL_DONT_CARE);
    private static final Choices ANY_TYPE = TYPES.later(GL_DONT_CARE);
    private static final Choices ANY_SEVERITY = SEVERITIES.later(GL_DONT_CARE);

    private final DebugOutput output;
    /** What each open group will say when it is popped. */
    private final Deque<Message> farewells = new ArrayDeque<>();

    public DebugCalls(DebugOutput output) {
        this.output = output;
    }

    public void control(int source, int type, int severity, int count, Pointer ids, boolean enabled) {
        ANY_SOURCE.require(false, "source", source);
        ANY_TYPE.require(false, "type", type);
        ANY_SEVERITY.require(false, "severity", severity);
        GlError.requireNotNegative("count", count);
        if (count > 0 && (source == GL_DONT_CARE || type == GL_DONT_CARE || severity != GL_DONT_CARE)) {
            throw GlError.invalidOperation(
                    "with ids, the source and type must be given and the severity must be GL_DONT_CARE");
        }
        ids.require(4L * count);
        for (int i = 0; i < Math.max(1, count); i++) {
            output.filters.getFirst().add(source, type, severity, count == 0 ? null : ids.getInt(4L * i), enabled);
        }
    }

    public void insert(int source, int type, int id, int severity, int length, Pointer text) {
        PROGRAM_SOURCES.require(false, "source", source);
        TYPES.require(false, "type", type);
        SEVERITIES.require(false, "severity", severity);
        output.send(new Message(source, type, id, severity, CText.read(text, length, DebugOutput.MAX_LENGTH)));
    }

    public void pushGroup(int source, int id, int length, Pointer given) {
        PROGRAM_SOURCES.require(false, "source", source);
        String text = CText.read(given, length, DebugOutput.MAX_LENGTH);
        GlError.requireRoom("debug group", output.filters.size(), MAX_GROUPS);
        output.filters.push(output.filters.getFirst().copy());
        farewells.push(new Message(source, GL_DEBUG_TYPE_POP_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION, text));
        output.send(new Message(source, GL_DEBUG_TYPE_PUSH_GROUP, id, GL_DEBUG_SEVERITY_NOTIFICATION, text));
    }

    public void popGroup() {
        GlError.requirePushed("debug group", farewells.size());
        output.filters.pop();
        output.send(farewells.pop());
    }

    public int readLog(
            int most,
            int room,
            Pointer sources,
            Pointer types,
            Pointer ids,
            Pointer severities,
            Pointer lengths,
            Pointer texts) {
        GlError.requireNotNegative("bufSize", texts.isNull() ? 0 : room);
        int count = 0;
        long bytes = 0;
        for (Message message : output.log) {
            int length = texts.isNull() ? 0 : message.bytes().length + 1;
            if (count == Integer.toUnsignedLong(most) || (length > 0 && bytes + length > room)) {
                break;
            }
            bytes += length;
            count++;
        }
        List<Pointer> columns = List.of(sources, types, ids, severities, lengths);
        for (Pointer column : columns) {
            column.requireWritable(column.isNull() ? 0 : 4L * count);
        }
        texts.requireWritable(bytes);
        long at = 0;
        for (int i = 0; i < count; i++) {
            Message message = output.log.remove();
            byte[] text = message.bytes();
            int[] row = {message.source(), message.type(), message.id(), message.severity(), text.length + 1};
            for (int c = 0; c < row.length; c++) {
                if (!columns.get(c).isNull()) {
                    columns.get(c).putInt(4L * i, row[c]);
                }
            }
            if (!texts.isNull()) {
                CText.write(texts, at, text, text.length);
                at += text.length + 1;
            }
        }
        return count;
    }
}
