package org.cmdlink.internal.host.vscode.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.host.vscode.link.Surface;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.link.Interest;
import org.cmdlink.internal.link.Occurrence;
import org.cmdlink.internal.link.Slot;
import org.cmdlink.internal.link.Written;
import org.cmdlink.internal.markup.Scan;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.text.Excerpt;

/** The ways in which a string is read. Only VS Code reads these files, so no link in them is ever rewritten. */
enum Grammar {
    MARKDOWN,
    SETTING,
    PLAIN,
    MESSAGE,
    STEP,
    WELCOME,
    EVENT,
    TOUR_COMMAND;

    private static final String ON_COMMAND = "onCommand:";
    private static final String TO_SETTING = "vscode://settings/";
    private static final Pattern SETTING_LINK = Pattern.compile("([`'])#([^#\\s`']++)#\\1");

    List<Occurrence> read(Excerpt string, Interest interest) {
        String text = string.text();
        return switch (this) {
            case MARKDOWN -> markdown(string, interest);
            case SETTING ->
                Stream.concat(markdown(string, interest).stream(), settingLinks(string, interest))
                        .toList();
            case PLAIN ->
                LinkedText.read(string, Surface.PLAIN, interest).stream()
                        .filter(link -> !link.isNearMiss())
                        .toList();
            case MESSAGE -> FreeText.WHOLE.read(string, interest);
            case STEP -> LinkedText.read(string, Surface.WALKTHROUGH, interest);
            case WELCOME -> LinkedText.read(string, Surface.WELCOME, interest);
            case EVENT ->
                text.startsWith(ON_COMMAND)
                        ? whole(string, string.from(ON_COMMAND.length()), Surface.EVENT)
                        : List.of();
            case TOUR_COMMAND -> whole(string, string, Surface.UNENCODED);
        };
    }

    /** Whether a click on a link in such text runs it. */
    boolean hasLinks() {
        return this != PLAIN && this != EVENT;
    }

    private static List<Occurrence> markdown(Excerpt string, Interest interest) {
        Scan scan = new Scan();
        MarkdownMarkup.FOR_FILES.read(string, interest.withoutBrackets(), scan);
        return scan.occurrences().stream()
                .map(occurrence -> occurrence.withSlot(Slot.KEEP))
                .toList();
    }

    private static Stream<Occurrence> settingLinks(Excerpt text, Interest interest) {
        return SETTING_LINK
                .matcher(text.text())
                .results()
                .filter(found -> interest.claims(TO_SETTING + found.group(2)))
                .map(found -> Occurrence.of(
                        text.span(found.start(), found.end()),
                        new Written.Destination(after(TO_SETTING, text.part(found.start(2), found.end(2)))),
                        Slot.KEEP));
    }

    private static Excerpt after(String implied, Excerpt written) {
        return Excerpt.builder(written.source())
                .put(implied, written.start(0), written.start(0))
                .append(written)
                .build();
    }

    private static List<Occurrence> whole(Excerpt string, Excerpt call, Surface surface) {
        Excerpt address = after(VsCodeSyntax.SCHEME, call);
        return List.of(Occurrence.of(string.span(), new Written.Destination(address, surface), Slot.KEEP));
    }
}
