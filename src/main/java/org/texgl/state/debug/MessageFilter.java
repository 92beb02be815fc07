package org.texgl.state.debug;

import static org.texgl.state.schema.Enums.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which messages one debug group lets through. The last rule that matches decides. */
final class MessageFilter {
    private final List<Rule> rules = new ArrayList<>();

    /** GL_DONT_CARE matches anything, and so does a null id. */
    private record Rule(
            int source, int type, int severity, @Nullable Integer id, boolean enabled) {
        boolean covers(int otherSource, int otherType, int otherSeverity, @Nullable Integer otherId) {
            return matches(source, otherSource)
                    && matches(type, otherType)
                    && matches(severity, otherSeverity)
                    && (id == null || id.equals(otherId));
        }

        private static boolean matches(int pattern, int value) {
            return pattern == GL_DONT_CARE || pattern == value;
        }
    }

    MessageFilter copy() {
        MessageFilter copy = new MessageFilter();
        copy.rules.addAll(rules);
        return copy;
    }

    void add(int source, int type, int severity, @Nullable Integer id, boolean enabled) {
        Rule rule = new Rule(source, type, severity, id, enabled);
        rules.removeIf(old -> rule.covers(old.source, old.type, old.severity, old.id));
        rules.add(rule);
    }

    boolean allows(Message message) {
        for (Rule rule : rules.reversed()) {
            if (rule.covers(message.source(), message.type(), message.severity(), message.id())) {
                return rule.enabled;
            }
        }
        return message.severity() != GL_DEBUG_SEVERITY_LOW;
    }
}
