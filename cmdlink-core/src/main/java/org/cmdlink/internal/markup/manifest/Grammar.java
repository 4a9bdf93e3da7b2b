package org.cmdlink.internal.markup.manifest;

import java.util.List;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.text.Excerpt;
import org.cmdlink.internal.text.Span;

/** The ways in which a string is read. Only VS Code reads these files, so no link in them is ever rewritten. */
enum Grammar {
    MARKDOWN,
    STEP,
    WELCOME,
    EVENT,
    TOUR_COMMAND;

    private static final String ON_COMMAND = "onCommand:";
    private static final String SCHEME = "command:";

    List<Occurrence> read(Excerpt string, Interest interest) {
        String text = string.text();
        return switch (this) {
            case MARKDOWN -> markdown(string, interest);
            case STEP -> LinkedText.read(string, Written.Context.WALKTHROUGH, interest);
            case WELCOME -> LinkedText.read(string, Written.Context.WELCOME, interest);
            case EVENT ->
                text.startsWith(ON_COMMAND)
                        ? whole(string, text.substring(ON_COMMAND.length()), Written.Context.EVENT)
                        : List.of();
            case TOUR_COMMAND -> whole(string, text, Written.Context.UNENCODED);
        };
    }

    private static List<Occurrence> markdown(Excerpt string, Interest interest) {
        Scan scan = new Scan();
        MarkdownMarkup.FOR_FILES.read(string, interest.withoutBrackets(), scan);
        return scan.occurrences().stream()
                .map(occurrence -> new Occurrence(
                        occurrence.span(), occurrence.call(), occurrence.written(), occurrence.flaw(), Slot.KEEP))
                .toList();
    }

    private static List<Occurrence> whole(Excerpt string, String call, Written.Context context) {
        Span span = string.span(0, string.text().length());
        return List.of(Occurrence.of(span, span, new Written.Destination(SCHEME + call, context), Slot.KEEP));
    }
}
