package org.cmdlink.internal.markup;

/** Which links the later stages want. It lets a reader pass over the rest without knowing any host. */
public interface Interest {
    /** Wants no link at all. */
    Interest NONE = written -> false;

    /** Whether {@code [=name]_} is a link. It is plain text while the project has no commands. */
    default boolean brackets() {
        return false;
    }

    /** Whether there is a command of this name. */
    default boolean declares(String name) {
        return false;
    }

    /** Whether this is a command link, sound or not. Quick enough to ask of every link. */
    boolean claims(Written written);

    /** The same of an ordinary link's destination. Text that trails the destination does not change a yes. */
    default boolean claims(String destination) {
        return claims(new Written.Destination(destination));
    }

    /** For text that nothing rewrites, where a bracket link could never work. */
    default Interest withoutBrackets() {
        Interest whole = this;
        return new Interest() {
            @Override
            public boolean claims(Written written) {
                return whole.claims(written);
            }
        };
    }

    /** Whether XML text may have an element that it {@link #claims}. */
    default boolean mayClaimElementsIn(String xml) {
        return false;
    }

    /** Whether this destination can only be meant as a command link, even with no link markup before it. */
    default boolean claimsInProse(String destination) {
        return false;
    }
}
