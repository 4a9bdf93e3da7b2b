package org.cmdlink.internal.markup.xml;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Finds the source positions of a well-formed XML start tag and its attribute values, which StAX does not report. */
final class StartTagSpans {
    private final SourceSpan span;
    private final Map<String, SourceSpan> values = new HashMap<>();

    StartTagSpans(Source source, int start) {
        String text = source.text();
        int at = start;
        for (int nameStart = start; text.charAt(at) != '>'; at++) {
            if (text.charAt(at) == '"' || text.charAt(at) == '\'') {
                int close = text.indexOf(text.charAt(at), at + 1);
                String[] words = text.substring(nameStart, at).strip().split("[\\s=]+", 0);
                values.put(words[words.length - 1], source.span(at + 1, close));
                at = close;
                nameStart = close + 1;
            }
        }
        span = source.span(start, at + 1);
    }

    SourceSpan span() {
        return span;
    }

    /** Returns the span of an attribute's raw value without its quotes, or empty if the tag has no such attribute. */
    Optional<SourceSpan> valueOf(String attribute) {
        return Optional.ofNullable(values.get(attribute));
    }
}
