package org.cmdlink.internal.syntax;

/** A link is too broken to name a command. */
public final class NoCallException extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Fault fault;

    public NoCallException(Fault fault) {
        super(fault.message(), null, false, false);
        this.fault = fault;
    }

    public static NoCallException malformed(String message, String advice) {
        return new NoCallException(Fault.malformed(message, advice));
    }

    public Fault fault() {
        return fault;
    }
}
