package org.cmdlink.internal.site.sphinx;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.MappedText;
import org.cmdlink.internal.text.SourceSpan;

/**
 * A string literal.
 *
 * @param content what stands between its quotes
 */
record PythonString(SourceSpan content, boolean raw, String quote) {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([\\\\'\"])|(n)|(\\R))");
    private static final Pattern LINE_END = Pattern.compile("\\\\\\\\|(\\\\n|\\R)");

    MappedText value() {
        MappedText typed = MappedText.of(content);
        return raw
                ? typed
                : typed.replace(
                        ESCAPE,
                        escape -> escape.group(1) != null ? escape.group(1) : escape.group(2) != null ? "\n" : "");
    }

    /** Its lines as they are written. */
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

    /** Makes an edit of its value fit between its quotes. */
    Edit escape(Edit edit) throws UnwritableException {
        String mark = quote.substring(0, 1);
        if (raw && (edit.text().contains(quote) || edit.text().endsWith(mark))) {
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
                                .replace(mark, "\\" + mark)
                                .replaceAll("\\R", "\\\\n"));
    }
}
