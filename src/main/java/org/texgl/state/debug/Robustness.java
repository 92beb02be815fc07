package org.texgl.state.debug;

import static org.texgl.state.schema.Enums.*;

import org.texgl.shader.run.Watchdog;
import org.texgl.state.schema.Families;
import org.texgl.state.schema.Family;
import org.texgl.state.schema.Property;
import org.texgl.state.schema.Schema;

/** What a context promises about bad indices and resets (ARB_robustness). Every access is bounds-checked, whether or not that was asked for. */
public final class Robustness extends Family {
    private static final Schema SCHEMA = new Schema(0).later();
    private static final Property ROBUST = SCHEMA.flag(GL_CONTEXT_ROBUST_ACCESS, 0);
    private static final Property STRATEGY = SCHEMA.integer(GL_RESET_NOTIFICATION_STRATEGY, GL_NO_RESET_NOTIFICATION);

    private final DebugOutput debug;
    private final Watchdog watchdog;
    private boolean hasReportedReset;

    public Robustness(Families families, DebugOutput debug, Watchdog watchdog) {
        super(families, SCHEMA);
        this.debug = debug;
        this.watchdog = watchdog;
    }

    public void promise(boolean isRobust, boolean noticesResets) {
        values.put(ROBUST, isRobust);
        values.put(STRATEGY, noticesResets ? GL_LOSE_CONTEXT_ON_RESET : GL_NO_RESET_NOTIFICATION);
        debug.addFlags(isRobust ? GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT : 0);
        if (noticesResets) {
            watchdog.allowReset();
        }
    }

    /** GL_NO_ERROR after a report says that the reset is over. For a context that is lost with its JVM, the C library answers. */
    public int resetStatus() {
        boolean isNews = watchdog.hasReset() && !hasReportedReset;
        hasReportedReset |= isNews;
        return isNews ? GL_GUILTY_CONTEXT_RESET : GL_NO_ERROR;
    }
}
