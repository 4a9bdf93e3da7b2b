package org.cmdlink.internal.markup;

import java.util.List;
import org.cmdlink.internal.xml.XmlElement;
import org.jspecify.annotations.Nullable;

/** What a link says once its markup is taken off. It is the input of the link syntaxes. */
public sealed interface Written {
    /** The address of an ordinary link, as the rendered page has it. */
    record Destination(String href, Context context) implements Written {
        public Destination(String href) {
            this(href, Context.PAGE);
        }
    }

    /** An XML element that may be a call in itself. */
    record Element(XmlElement element) implements Written {}

    /** What kind of place a destination stands in. Some hosts read it differently in each. */
    enum Context {
        PAGE,
        XML,
        /** The description of a walkthrough's step. */
        WALKTHROUGH,
        /** The text of an empty view. */
        WELCOME,
        /** No link, but a command whose running is waited for. */
        EVENT,
        /** A call that is no URI, and so has no escapes. */
        UNENCODED
    }

    /** {@code [=name words]_}. */
    record Bracket(String name, List<Word> words) implements Written {}

    /** AsciiDoc's {@code cmd:name[label,words]}. The label is none of the words. */
    record Macro(String name, List<Word> words) implements Written {}

    /** A value without its quotes, with its name if it was given one. */
    record Word(@Nullable String name, String value) {}
}
