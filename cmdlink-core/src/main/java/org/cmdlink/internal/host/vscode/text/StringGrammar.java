package org.cmdlink.internal.host.vscode.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.host.vscode.link.LinkSurface;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.text.MappedText;

/** The ways in which a string is read. Only VS Code reads these files, so no link in them is ever rewritten. */
enum StringGrammar {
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

    List<LinkOccurrence> read(MappedText string, LinkFilter linkFilter) {
        String text = string.text();
        return switch (this) {
            case MARKDOWN -> markdown(string, linkFilter);
            case SETTING ->
                Stream.concat(markdown(string, linkFilter).stream(), settingLinks(string, linkFilter))
                        .toList();
            case PLAIN ->
                LinkedText.read(string, LinkSurface.PLAIN, linkFilter).stream()
                        .filter(link -> !link.isNearMiss())
                        .toList();
            case MESSAGE -> MessageLinkFinder.WHOLE.read(string, linkFilter);
            case STEP -> LinkedText.read(string, LinkSurface.WALKTHROUGH, linkFilter);
            case WELCOME -> LinkedText.read(string, LinkSurface.WELCOME, linkFilter);
            case EVENT ->
                text.startsWith(ON_COMMAND)
                        ? whole(string, string.sliceFrom(ON_COMMAND.length()), LinkSurface.EVENT)
                        : List.of();
            case TOUR_COMMAND -> whole(string, string, LinkSurface.UNENCODED);
        };
    }

    /** Whether a click on a link in such text runs it. */
    boolean hasLinks() {
        return this != PLAIN && this != EVENT;
    }

    private static List<LinkOccurrence> markdown(MappedText string, LinkFilter linkFilter) {
        ScanResult scan = new ScanResult();
        MarkdownMarkup.FOR_FILES.read(string, linkFilter.withoutBrackets(), scan);
        return scan.occurrences().stream()
                .map(occurrence -> occurrence.withReplacer(LinkReplacer.KEEP))
                .toList();
    }

    private static Stream<LinkOccurrence> settingLinks(MappedText text, LinkFilter linkFilter) {
        return SETTING_LINK
                .matcher(text.text())
                .results()
                .filter(found -> linkFilter.claims(TO_SETTING + found.group(2)))
                .map(found -> LinkOccurrence.of(
                        text.span(found.start(), found.end()),
                        new RawLink.Destination(after(TO_SETTING, text.slice(found.start(2), found.end(2)))),
                        LinkReplacer.KEEP));
    }

    private static MappedText after(String implied, MappedText written) {
        return MappedText.builder(written.source())
                .appendReplacement(implied, written.sourceStart(0), written.sourceStart(0))
                .append(written)
                .build();
    }

    private static List<LinkOccurrence> whole(MappedText string, MappedText call, LinkSurface surface) {
        MappedText address = after(VsCodeSyntax.SCHEME, call);
        return List.of(LinkOccurrence.of(string.span(), new RawLink.Destination(address, surface), LinkReplacer.KEEP));
    }
}
