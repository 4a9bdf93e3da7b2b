package org.cmdlink.internal.run.editor;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.check.BoundArgument;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Completes command names, parameter names and values in a link. It replaces the word at the cursor with a marker,
 * parses the file again, and looks at which part of the link contains the marker.
 */
public record Completion(EditorSession session) {
    /** Stands in for the word at the cursor. It needs no escaping, and is unlikely to occur in a document. */
    private static final String MARKER = "zqcursor";

    private static final int MAX_OFFERS = 200;

    /** The part of a link that an offer completes. */
    public enum Kind {
        COMMAND,
        PARAMETER,
        VALUE
    }

    /**
     * A completion item.
     *
     * @param label the name that the editor lists
     * @param detail a short description, which may be empty
     * @param word the text to replace
     * @param text the replacement, escaped as the link needs it
     */
    public record Offer(Kind kind, String label, String detail, SourceSpan word, String text) {}

    /**
     * Returns the offers that contain the part of the word before the cursor. The number of commands or values is
     * limited to {@link #MAX_OFFERS}.
     */
    public List<Offer> offersAt(Source file, int offset) {
        SourceSpan word = wordAt(file, offset);
        // In a URL such as kiln://settings/he, the name or value may start after any slash.
        for (int start = word.start(); start <= offset; start++) {
            if (start == word.start() || file.text().charAt(start - 1) == '/') {
                List<Offer> offers = offersFor(file.span(start, word.end()), offset);
                if (!offers.isEmpty()) {
                    return offers;
                }
            }
        }
        return List.of();
    }

    private List<Offer> offersFor(SourceSpan word, int offset) {
        Source file = word.source();
        String typed = file.text().substring(word.start(), offset);
        String line = file.text()
                .substring(Math.max(file.lineStart(word.line()), word.start() - Limits.LINK_CHARS), word.start());
        if (line.chars().noneMatch(c -> ":=#".indexOf(c) >= 0) && !mayHaveMacros(file)) {
            return List.of();
        }
        for (String closingText : ClosingTextGuesser.guess(line)) {
            List<Offer> offers = offers(new TrialEdit(session, word, closingText), typed);
            if (!offers.isEmpty()) {
                return offers;
            }
        }
        return List.of();
    }

    private boolean mayHaveMacros(Source file) {
        return session.checked()
                .filter(project -> !Registry.additionalMarkupsOf(
                                file.path(), project.project().index())
                        .isEmpty())
                .isPresent();
    }

    private static List<Offer> offers(TrialEdit trial, String typed) {
        ResolvedLink link = trial.parseWith(MARKER).orElse(null);
        if (link == null) {
            return List.of();
        }
        Function<ResolvedLink, Optional<String>> name =
                parsed -> Optional.of(parsed.call().name().toString());
        if (link.call().name().toString().contains(MARKER)) {
            return matchingOffers(
                    Kind.COMMAND,
                    CompletionCandidates.commands(link.index(), link.call().isHostId()),
                    typed,
                    trial,
                    link,
                    name);
        }
        Optional<BoundArgument> marked = link.bound().arguments().stream()
                .filter(argument -> argument.text().contains(MARKER))
                .findFirst();
        Stream<Offer> values = marked.stream()
                .flatMap(argument -> matchingOffers(
                        Kind.VALUE,
                        CompletionCandidates.values(link, argument, typed),
                        typed,
                        trial,
                        link,
                        parsed -> parsed.bound().arguments().stream()
                                .filter(other -> other.position() == argument.position())
                                .findFirst()
                                .map(BoundArgument::text))
                        .stream());
        return Stream.concat(values, parameterOffers(trial, link, typed)).toList();
    }

    /**
     * Returns the parameters that the link does not name yet, or none if a parameter name can't appear at the cursor.
     */
    private static Stream<Offer> parameterOffers(TrialEdit trial, ResolvedLink link, String typed) {
        CommandSpec command = link.bound().command();
        if (command == null || command.signature().parameters().isEmpty()) {
            return Stream.empty();
        }
        Optional<String> separator = link.call().arguments().stream()
                        .anyMatch(argument -> MARKER.equals(argument.name())
                                && !argument.value().equals(Value.none()))
                ? Optional.of("")
                : Stream.of("=", "%3D")
                        .filter(sign -> trial.parseWith(MARKER + sign + "1")
                                .filter(Completion::hasMarkerAsName)
                                .isPresent())
                        .findFirst();
        return separator.stream()
                .flatMap(sign -> command.signature().parameters().stream()
                        .filter(parameter -> containsIgnoringCase(parameter.name(), typed)
                                && link.call().arguments().stream()
                                        .noneMatch(argument -> parameter.name().equals(argument.name())))
                        .map(parameter -> new Offer(
                                Kind.PARAMETER,
                                parameter.name(),
                                requireNonNullElse(
                                        parameter.title(), parameter.type().description()),
                                trial.word(),
                                parameter.name() + sign)));
    }

    private static boolean hasMarkerAsName(ResolvedLink link) {
        return link.call().arguments().stream().anyMatch(argument -> MARKER.equals(argument.name()));
    }

    /**
     * Returns an offer for each candidate that continues the text before the word and contains the typed text. Each is
     * escaped so that the link parses back to the candidate.
     *
     * @param candidates the description of each candidate, by its text
     * @param marked the link as it parses with the marker in place of the word
     * @param part returns the part of a link that is being completed
     */
    private static List<Offer> matchingOffers(
            Kind kind,
            Map<String, String> candidates,
            String typed,
            TrialEdit trial,
            ResolvedLink marked,
            Function<ResolvedLink, Optional<String>> part) {
        String markedPart = part.apply(marked).orElse(MARKER);
        String prefix = markedPart.substring(0, Math.max(0, markedPart.indexOf(MARKER)));
        // Each trial parses the file, so candidates with the same special characters share one escaper.
        Map<String, Optional<UnaryOperator<String>>> escapers = new HashMap<>(Map.of("", Optional.of(text -> text)));
        return candidates.keySet().stream()
                .filter(candidate -> candidate.startsWith(prefix)
                        && containsIgnoringCase(candidate.substring(prefix.length()), typed))
                .sorted(Comparator.comparing((String candidate) -> !candidate.startsWith(typed, prefix.length()))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(MAX_OFFERS)
                .flatMap(candidate -> {
                    String rest = candidate.substring(prefix.length());
                    return escapers
                            .computeIfAbsent(
                                    ValueEscapers.specialCharactersIn(rest),
                                    unused -> ValueEscapers.ALL.stream()
                                            .filter(escaper -> trial.parseWith(escaper.apply(rest))
                                                    .flatMap(part)
                                                    .equals(Optional.of(markedPart.replace(MARKER, rest))))
                                            .findFirst())
                            .map(escaper -> new Offer(
                                    kind,
                                    candidate,
                                    candidates.getOrDefault(candidate, ""),
                                    trial.word(),
                                    escaper.apply(rest)))
                            .stream();
                })
                .toList();
    }

    private static boolean containsIgnoringCase(String candidate, String typed) {
        return candidate.toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT));
    }

    /**
     * Returns the name or path around an offset. It excludes the digits of a preceding percent escape, such as
     * {@code %22}, and the start of a {@code ://settings/} URL.
     */
    static SourceSpan wordAt(Source file, int offset) {
        String text = file.text();
        IntPredicate inWord = at -> at >= 0
                && at < text.length()
                && (Character.isLetterOrDigit(text.charAt(at)) || "./_-".indexOf(text.charAt(at)) >= 0);
        int start = offset;
        int end = offset;
        while (inWord.test(start - 1)) {
            start--;
        }
        while (inWord.test(end) && !text.startsWith("/>", end)) {
            end++;
        }
        if (text.startsWith("%", start - 1) && offset - start >= 2) {
            start += 2;
        }
        return file.span(start, end);
    }
}
