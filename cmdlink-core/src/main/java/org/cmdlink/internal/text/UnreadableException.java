package org.cmdlink.internal.text;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;

/** Thrown when a file can't be read or exceeds a limit. The message states the cause, without the file's name. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UnreadableException(String cause) {
        super(cause, null, false, false);
    }

    /** Returns the cause as text, which is never null. */
    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }

    public static UnreadableException tooLarge(String subject) {
        return new UnreadableException(subject + " larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
    }

    public static UnreadableException tooLong(String what) {
        return new UnreadableException(what + " is longer than the limit of " + (Limits.LINK_CHARS >> 10) + " KiB");
    }

    /** Returns the exception that reports a {@link StackOverflowError} in a third-party parser. */
    public static UnreadableException stackOverflow() {
        return new UnreadableException(
                nestedTooDeep("its parts").getMessage() + ", or repeat so often that they overflow Java's stack");
    }

    public static UnreadableException nestedTooDeep(String what) {
        return new UnreadableException(what + " are nested deeper than the limit of " + Limits.NESTING + " levels");
    }

    /** Runs a reader, and throws an {@code UnreadableException} if it runs out of stack or memory. */
    public static <T> T catchingExhaustion(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (StackOverflowError e) {
            throw stackOverflow();
        } catch (OutOfMemoryError e) {
            throw new UnreadableException("it needs more memory than the "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MiB that Java may use");
        }
    }
}
