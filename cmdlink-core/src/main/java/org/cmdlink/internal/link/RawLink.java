package org.cmdlink.internal.link;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/**
 * The content of a link with its markup removed, and with the source position of each character. Markup readers produce
 * it, and link syntaxes parse it into a command call.
 */
public sealed interface RawLink {
    /**
     * Returns the link's content without its label and line breaks. Baseline files store this text, so its format must
     * never change.
     */
    String subject();

    /** The URL of an ordinary link as it appears in the rendered page, such as {@code cmd:app.open?path=a.txt}. */
    record Destination(MappedText url, Context context) implements RawLink {
        public Destination(MappedText url) {
            this(url, Medium.PAGE);
        }

        public String href() {
            return url.text();
        }

        @Override
        public String subject() {
            return href();
        }
    }

    /**
     * The kind of text that a destination appears in. A host may define its own kinds, and parse URLs differently in
     * each.
     */
    interface Context {}

    /** The contexts that the markup readers use: a page (HTML, or a markup that is rendered as HTML) or an XML file. */
    enum Medium implements Context {
        PAGE,
        XML
    }

    /**
     * A finished page, in which cmdlink's target {@code html} has written the destination.
     *
     * @param metadata the value of the link's attribute {@code data-cmdlink}, or an empty string
     */
    record Rewritten(String metadata) implements Context {}

    /**
     * An XML element that may itself be a command call, such as {@code <action>} in an Eclipse cheat sheet.
     *
     * @param attributes returns an attribute's value by name; the element must have that attribute
     */
    record Element(XmlElement element, Function<String, MappedText> attributes) implements RawLink {
        @Override
        public String subject() {
            return String.join(" ", element.attributes().values());
        }
    }

    /** A bracket link, such as {@code [=fileref /setup.py]_}. The words are its arguments. */
    record Bracket(MappedText name, List<Argument> arguments) implements RawLink {
        @Override
        public String subject() {
            return name.text() + Argument.join(arguments);
        }
    }

    /**
     * An AsciiDoc macro, such as {@code cmd:app.open[Open,path=a.txt]}. The words are its arguments, without the label.
     */
    record Macro(MappedText name, List<Argument> arguments) implements RawLink {
        @Override
        public String subject() {
            return name.text() + Argument.join(arguments);
        }
    }

    /**
     * A match of a pattern that the catalog describes, such as <code>{% go app.open %}</code>.
     *
     * @param name the command's name in the link, or the whole match if {@code fixedName} is set
     * @param fixedName the command that the catalog gives for every match, or null
     * @param hasArguments whether the pattern captures arguments at all; if not, it only names its command
     */
    record Match(MappedText name, @Nullable String fixedName, List<Argument> arguments, boolean hasArguments)
            implements RawLink {
        @Override
        public String subject() {
            return (requireNonNullElse(fixedName, name.text()) + Argument.join(arguments)).replaceAll("\\s++", " ");
        }
    }

    /**
     * An argument such as {@code path="a b.txt"}. The value has no quotes, and the name is null for a positional
     * argument.
     */
    record Argument(@Nullable MappedText name, MappedText value) {
        private static String join(List<Argument> words) {
            return words.stream()
                    .map(word -> " " + (word.name == null ? "" : word.name.text() + "=") + word.value.text())
                    .collect(Collectors.joining());
        }
    }
}
