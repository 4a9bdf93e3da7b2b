package org.cmdlink.internal.host.vscode.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.host.vscode.link.LinkSurface;
import org.cmdlink.internal.host.vscode.link.VsCodeSyntax;
import org.cmdlink.internal.link.LinkFilter;
import org.cmdlink.internal.link.LinkOccurrence;
import org.cmdlink.internal.link.LinkReplacer;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.text.MappedText;

/**
 * The ways in which VS Code interprets a string in a manifest, a message bundle or a tour. Each constant finds the
 * links in one kind of string. Only VS Code reads these files, so their links are never rewritten.
 */
enum StringGrammar {
    /** Ordinary Markdown. */
    MARKDOWN,
    /** A setting's Markdown description, in which {@code `#key#`} also links to another setting. */
    SETTING,
    /** Plain text. Its links don't work, and are found so that they can be reported. */
    PLAIN,
    /** A message that code displays, in any format that {@link MessageLinkFinder} accepts. */
    MESSAGE,
    /** A walkthrough step's description, which is {@link LinkedText}. */
    STEP,
    /** A view's welcome content, which is {@link LinkedText}. */
    WELCOME,
    /** A walkthrough step's completion event, such as {@code onCommand:app.open}. */
    EVENT,
    /** A command of a CodeTour step, such as {@code app.open?["a.txt"]}. */
    TOUR_COMMAND;

    private static final String ON_COMMAND = "onCommand:";
    private static final String SETTING_URL_PREFIX = "vscode://settings/";
    private static final Pattern SETTING_LINK = Pattern.compile("([`'])#([^#\\s`']++)#\\1");

    List<LinkOccurrence> read(MappedText string, LinkFilter linkFilter) {
        return switch (this) {
            case MARKDOWN -> markdownLinks(string, linkFilter);
            case SETTING ->
                Stream.concat(markdownLinks(string, linkFilter).stream(), settingLinks(string, linkFilter))
                        .toList();
            case PLAIN ->
                LinkedText.read(string, LinkSurface.PLAIN, linkFilter).stream()
                        .filter(link -> !link.isNearMiss())
                        .toList();
            case MESSAGE -> MessageLinkFinder.WHOLE.read(string, linkFilter);
            case STEP -> LinkedText.read(string, LinkSurface.WALKTHROUGH, linkFilter);
            case WELCOME -> LinkedText.read(string, LinkSurface.WELCOME, linkFilter);
            case EVENT -> eventLinks(string);
            case TOUR_COMMAND -> wholeStringLink(string, string, LinkSurface.UNENCODED);
        };
    }

    /** Returns whether a link in this kind of string runs its command. */
    boolean hasLinks() {
        return this != PLAIN && this != EVENT;
    }

    private static List<LinkOccurrence> eventLinks(MappedText event) {
        if (event.text().startsWith(VsCodeSyntax.SCHEME)) {
            Mistake mistake = Mistake.malformed(
                            "VS Code has no completion event 'command:', so the step never completes",
                            "write onCommand:ID")
                    .withReplacement(event.slice(0, VsCodeSyntax.SCHEME.length()), ON_COMMAND);
            return List.of(
                    LinkOccurrence.nearMiss(event.span(), new RawLink.Destination(event, LinkSurface.EVENT), mistake));
        }
        return event.text().startsWith(ON_COMMAND)
                ? wholeStringLink(event, event.sliceFrom(ON_COMMAND.length()), LinkSurface.EVENT)
                : List.of();
    }

    private static List<LinkOccurrence> markdownLinks(MappedText string, LinkFilter linkFilter) {
        ScanResult scan = new ScanResult();
        MarkdownMarkup.FOR_FILES.read(string, linkFilter.withoutBracketLinks(), scan);
        return scan.occurrences().stream()
                .map(occurrence -> occurrence.withReplacer(LinkReplacer.KEEP))
                .toList();
    }

    private static Stream<LinkOccurrence> settingLinks(MappedText text, LinkFilter linkFilter) {
        return SETTING_LINK
                .matcher(text.text())
                .results()
                .filter(found -> linkFilter.recognizes(SETTING_URL_PREFIX + found.group(2)))
                .map(found -> LinkOccurrence.of(
                        text.span(found.start(), found.end()),
                        new RawLink.Destination(
                                withPrefix(SETTING_URL_PREFIX, text.slice(found.start(2), found.end(2)))),
                        LinkReplacer.KEEP));
    }

    /** Prepends a prefix that is implied but doesn't appear in the source file. */
    private static MappedText withPrefix(String prefix, MappedText text) {
        return MappedText.builder(text.source())
                .appendReplacement(prefix, text.sourceStart(0), text.sourceStart(0))
                .append(text)
                .build();
    }

    /** Returns one link that spans a whole string, for a call that is written without the {@code command:} scheme. */
    private static List<LinkOccurrence> wholeStringLink(MappedText string, MappedText call, LinkSurface surface) {
        MappedText url = withPrefix(VsCodeSyntax.SCHEME, call);
        return List.of(LinkOccurrence.of(string.span(), new RawLink.Destination(url, surface), LinkReplacer.KEEP));
    }
}
