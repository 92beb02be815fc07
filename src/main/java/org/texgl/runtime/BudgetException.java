package org.texgl.runtime;

/** An allocation would exceed the memory budget, or the system refused it. */
public final class BudgetException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BudgetException(String message) {
        super(message, null, false, false);
    }
}
