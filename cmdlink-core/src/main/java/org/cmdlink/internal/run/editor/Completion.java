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
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Limits;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Offers commands, the names of parameters, and values. */
public record Completion(EditorSession session) {
    private static final String MARK = "zqcursor";
    private static final int MOST = 200;

    /** The kinds of offer. */
    public enum Kind {
        COMMAND,
        PARAMETER,
        VALUE
    }

    /** Something to put in place of a word, and what it is called and described as. */
    public record Offer(Kind kind, String label, String detail, SourceSpan word, String text) {}

    /** At most some hundreds, which hold what is typed of the word. */
    public List<Offer> at(Source file, int offset) {
        SourceSpan word = wordAt(file, offset);
        String typed = file.text().substring(word.start(), offset);
        String line = file.text()
                .substring(Math.max(file.lineStart(word.line()), word.start() - Limits.LINK_CHARS), word.start());
        if (line.chars().noneMatch(c -> ":=#".indexOf(c) >= 0)) {
            return List.of();
        }
        for (String closer : ClosingTextGuesser.after(line)) {
            List<Offer> offers = offers(new TrialEdit(session, word, closer), typed);
            if (!offers.isEmpty()) {
                return offers;
            }
        }
        return List.of();
    }

    private static List<Offer> offers(TrialEdit probe, String typed) {
        ResolvedLink link = probe.read(MARK).orElse(null);
        if (link == null) {
            return List.of();
        }
        Function<ResolvedLink, Optional<String>> name =
                read -> Optional.of(read.written().name().toString());
        if (link.written().name().toString().contains(MARK)) {
            return fit(
                    Kind.COMMAND,
                    CompletionCandidates.commands(link.index(), link.written().hostId()),
                    typed,
                    probe,
                    link,
                    name);
        }
        Optional<BoundArgument> marked = link.bound().arguments().stream()
                .filter(argument -> argument.text().contains(MARK))
                .findFirst();
        Stream<Offer> values = marked.stream()
                .flatMap(argument -> fit(
                        Kind.VALUE,
                        CompletionCandidates.values(link, argument, typed),
                        typed,
                        probe,
                        link,
                        read -> read.bound().arguments().stream()
                                .filter(other -> other.position() == argument.position())
                                .findFirst()
                                .map(BoundArgument::text))
                        .stream());
        return Stream.concat(values, parameters(probe, link, typed)).toList();
    }

    /** Those that the link does not name yet, if a name can stand here. */
    private static Stream<Offer> parameters(TrialEdit probe, ResolvedLink link, String typed) {
        CommandSpec command = link.bound().command();
        if (command == null || command.signature().parameters().isEmpty()) {
            return Stream.empty();
        }
        Optional<String> equals = link.written().arguments().stream()
                        .anyMatch(given ->
                                MARK.equals(given.name()) && !given.value().equals(Value.none()))
                ? Optional.of("")
                : Stream.of("=", "%3D")
                        .filter(sign -> probe.read(MARK + sign + "1")
                                .filter(Completion::namesMark)
                                .isPresent())
                        .findFirst();
        return equals.stream()
                .flatMap(sign -> command.signature().parameters().stream()
                        .filter(parameter -> holds(parameter.name(), typed)
                                && link.written().arguments().stream()
                                        .noneMatch(given -> parameter.name().equals(given.name())))
                        .map(parameter -> new Offer(
                                Kind.PARAMETER,
                                parameter.name(),
                                requireNonNullElse(
                                        parameter.title(), parameter.type().description()),
                                probe.word(),
                                parameter.name() + sign)));
    }

    private static boolean namesMark(ResolvedLink link) {
        return link.written().arguments().stream().anyMatch(given -> MARK.equals(given.name()));
    }

    /** Keeps the choices that go on from what stands before the word, each written so that it reads back as itself. */
    private static List<Offer> fit(
            Kind kind,
            Map<String, String> choices,
            String typed,
            TrialEdit probe,
            ResolvedLink marked,
            Function<ResolvedLink, Optional<String>> part) {
        String around = part.apply(marked).orElse(MARK);
        String before = around.substring(0, Math.max(0, around.indexOf(MARK)));
        Map<String, Optional<UnaryOperator<String>>> escapes = new HashMap<>(Map.of("", Optional.of(text -> text)));
        return choices.keySet().stream()
                .filter(choice -> choice.startsWith(before) && holds(choice.substring(before.length()), typed))
                .sorted(Comparator.comparing((String choice) -> !choice.startsWith(typed, before.length()))
                        .thenComparing(Comparator.naturalOrder()))
                .limit(MOST)
                .flatMap(choice -> {
                    String rest = choice.substring(before.length());
                    return escapes
                            .computeIfAbsent(
                                    ValueEscapers.signsIn(rest),
                                    unused -> ValueEscapers.ALL.stream()
                                            .filter(escape -> probe.read(escape.apply(rest))
                                                    .flatMap(part)
                                                    .equals(Optional.of(around.replace(MARK, rest))))
                                            .findFirst())
                            .map(escape -> new Offer(
                                    kind, choice, choices.getOrDefault(choice, ""), probe.word(), escape.apply(rest)))
                            .stream();
                })
                .toList();
    }

    private static boolean holds(String choice, String typed) {
        return choice.toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT));
    }

    /** The name or path around an offset, without the end of an escape before it. */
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
        } else if (text.startsWith("://settings/", start - 1) && offset - start >= "//settings/".length()) {
            start += "//settings/".length();
        }
        return file.span(start, end);
    }
}
