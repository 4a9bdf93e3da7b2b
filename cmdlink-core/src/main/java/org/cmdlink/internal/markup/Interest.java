package org.cmdlink.internal.markup;

/** Which links the later stages want. It lets a reader pass over the rest without knowing any host. */
public interface Interest {
    /** Whether {@code [=name]_} is a link. It is plain text while the project has no commands. */
    boolean brackets();

    /** Whether there is a command of this name. */
    boolean declares(String name);

    /** Whether this is a command link, sound or not. Quick enough to ask of every link. */
    boolean claims(Written written);

    /** The same of an ordinary link's destination. Text that trails the destination does not change a yes. */
    default boolean claims(String destination) {
        return claims(new Written.Destination(destination));
    }

    /** Whether this destination can only be meant as a command link, even with no link markup before it. */
    boolean claimsInProse(String destination);
}
