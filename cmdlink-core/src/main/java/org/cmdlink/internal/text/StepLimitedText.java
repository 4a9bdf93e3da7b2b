package org.cmdlink.internal.text;

/**
 * Text that may only be read so often. It bounds the work of a parser or a pattern that is not ours, whatever shape
 * of input makes that go round in circles, and does so alike on every machine.
 */
public final class StepLimitedText implements CharSequence {
    private final String text;
    private final String refusal;
    private long readsLeft;

    /** Reading more than {@link Limits#steps} characters throws an {@link UnreadableException} about the subject. */
    public StepLimitedText(String text, String subject) {
        this.text = text;
        refusal = subject + " takes more than the limit of " + Limits.STEPS_PER_CHAR + " steps for each character";
        readsLeft = Limits.steps(text.length());
    }

    @Override
    public char charAt(int index) {
        if (--readsLeft < 0) {
            throw new UnreadableException(refusal);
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
