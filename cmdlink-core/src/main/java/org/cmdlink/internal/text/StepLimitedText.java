package org.cmdlink.internal.text;

/**
 * Text that allows only a limited number of character reads. It bounds the work of a third-party parser or a user's
 * regular expression on any input. Unlike a timeout, it behaves the same on every machine.
 */
public final class StepLimitedText implements CharSequence {
    private final String text;
    private final String limitMessage;
    private long readsLeft;

    /**
     * Wraps a text. Reading more than {@link Limits#maxSteps} characters throws an {@link UnreadableException} whose
     * message starts with {@code subject}.
     */
    public StepLimitedText(String text, String subject) {
        this.text = text;
        limitMessage = subject + " takes more than the limit of " + Limits.STEPS_PER_CHAR + " steps for each character";
        readsLeft = Limits.maxSteps(text.length());
    }

    @Override
    public char charAt(int index) {
        if (--readsLeft < 0) {
            throw new UnreadableException(limitMessage);
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
