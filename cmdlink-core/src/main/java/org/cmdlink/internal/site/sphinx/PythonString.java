package org.cmdlink.internal.site.sphinx;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * A Python string literal in a {@code conf.py}.
 *
 * @param content the source text between the quotes
 * @param raw whether the literal has the prefix {@code r}
 * @param quote the delimiter, which is one or three quote characters
 */
record PythonString(SourceSpan content, boolean raw, String quote) {
    /** Matches an escaped backslash or quote (group 1), {@code \n} (group 2), or a line continuation (group 3). */
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([\\\\'\"])|(n)|(\\R))");
    /** Matches {@code \n} or a real line break in group 1. It also matches {@code \\}, so that this is skipped. */
    private static final Pattern LINE_END = Pattern.compile("\\\\\\\\|(\\\\n|\\R)");

    /** Returns the string's value. Only the escapes that {@link #ESCAPE} matches are decoded. */
    MappedText value() {
        MappedText sourceText = MappedText.of(content);
        return raw ? sourceText : sourceText.replace(ESCAPE, PythonString::unescape);
    }

    private static String unescape(MatchResult escape) {
        if (escape.group(1) != null) {
            return escape.group(1);
        }
        return escape.group(2) != null ? "\n" : "";
    }

    /** Returns the source text of each line. Lines end at a line break and, unless the string is raw, at {@code \n}. */
    List<SourceSpan> lines() {
        List<SourceSpan> lines = new ArrayList<>();
        int start = 0;
        for (Matcher end = LINE_END.matcher(content.text()); end.find(); ) {
            if (end.group(1) != null && !(raw && end.group().startsWith("\\"))) {
                lines.add(content.source().span(content.start() + start, content.start() + end.start()));
                start = end.end();
            }
        }
        lines.add(content.source().span(content.start() + start, content.end()));
        return lines;
    }

    /**
     * Escapes the new text of an edit so that it is valid inside this literal.
     *
     * @throws UnwritableException if the string is raw and the text would close it
     */
    Edit escape(Edit edit) throws UnwritableException {
        String quoteCharacter = quote.substring(0, 1);
        if (raw && (edit.text().contains(quote) || edit.text().endsWith(quoteCharacter))) {
            throw new UnwritableException(
                    "it needs a quote, which would end this raw string; drop the r before the string");
        }
        return raw
                ? edit
                : new Edit(
                        edit.start(),
                        edit.end(),
                        edit.text()
                                .replace("\\", "\\\\")
                                .replace(quoteCharacter, "\\" + quoteCharacter)
                                .replaceAll("\\R", "\\\\n"));
    }
}
