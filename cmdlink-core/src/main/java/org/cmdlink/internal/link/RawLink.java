package org.cmdlink.internal.link;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cmdlink.internal.format.XmlElement;
import org.cmdlink.internal.text.MappedText;
import org.jspecify.annotations.Nullable;

/** What a link says once its markup is taken off, with the place of each character. The link syntaxes read this. */
public sealed interface RawLink {
    /** What it says, without its label and its line breaks. Baselines hold this text, so it must never change. */
    String subject();

    /** The address of an ordinary link, as the rendered page has it. */
    record Destination(MappedText url, Context context) implements RawLink {
        public Destination(MappedText address) {
            this(address, Medium.PAGE);
        }

        public String href() {
            return url.text();
        }

        @Override
        public String subject() {
            return href();
        }
    }

    /** What kind of place a destination stands in. A host may have kinds of its own, and read it differently in each. */
    interface Context {}

    /** The kinds that markups know. */
    enum Medium implements Context {
        PAGE,
        XML
    }

    /**
     * An XML element that may be a call in itself.
     *
     * @param attributes gives the value of one that the element has
     */
    record Element(XmlElement element, Function<String, MappedText> attributes) implements RawLink {
        @Override
        public String subject() {
            return String.join(" ", element.attributes().values());
        }
    }

    /** {@code [=name words]_}. */
    record Bracket(MappedText name, List<Word> words) implements RawLink {
        @Override
        public String subject() {
            return name.text() + Word.joined(words);
        }
    }

    /** AsciiDoc's {@code cmd:name[label,words]}. The label is none of the words. */
    record Macro(MappedText name, List<Word> words) implements RawLink {
        @Override
        public String subject() {
            return name.text() + Word.joined(words);
        }
    }

    /** A value without its quotes, with its name if it was given one. */
    record Word(@Nullable MappedText name, MappedText value) {
        private static String joined(List<Word> words) {
            return words.stream()
                    .map(word -> " " + (word.name == null ? "" : word.name.text() + "=") + word.value.text())
                    .collect(Collectors.joining());
        }
    }
}
