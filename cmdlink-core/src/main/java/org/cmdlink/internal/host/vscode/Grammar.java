package org.cmdlink.internal.host.vscode;

import java.util.List;
import org.cmdlink.internal.markup.Interest;
import org.cmdlink.internal.markup.Occurrence;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.Slot;
import org.cmdlink.internal.markup.Written;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.text.Excerpt;

/** The ways in which a string is read. Only VS Code reads these files, so no link in them is ever rewritten. */
enum Grammar {
    MARKDOWN,
    STEP,
    WELCOME,
    EVENT,
    TOUR_COMMAND;

    private static final String ON_COMMAND = "onCommand:";

    List<Occurrence> read(Excerpt string, Interest interest) {
        String text = string.text();
        return switch (this) {
            case MARKDOWN -> markdown(string, interest);
            case STEP -> LinkedText.read(string, Surface.WALKTHROUGH, interest);
            case WELCOME -> LinkedText.read(string, Surface.WELCOME, interest);
            case EVENT ->
                text.startsWith(ON_COMMAND)
                        ? whole(string, string.from(ON_COMMAND.length()), Surface.EVENT)
                        : List.of();
            case TOUR_COMMAND -> whole(string, string, Surface.UNENCODED);
        };
    }

    private static List<Occurrence> markdown(Excerpt string, Interest interest) {
        Scan scan = new Scan();
        MarkdownMarkup.FOR_FILES.read(string, interest.withoutBrackets(), scan);
        return scan.occurrences().stream()
                .map(occurrence -> occurrence.withSlot(Slot.KEEP))
                .toList();
    }

    private static List<Occurrence> whole(Excerpt string, Excerpt call, Surface surface) {
        Excerpt address = Excerpt.builder(call.source())
                .put(VsCodeSyntax.SCHEME, call.start(0), call.start(0))
                .append(call)
                .build();
        return List.of(Occurrence.of(string.span(), new Written.Destination(address, surface), Slot.KEEP));
    }
}
