package org.cmdlink.internal.run.plugin;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.report.output.Report;
import org.cmdlink.internal.run.CheckedDocument;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.targets.RuntimeScript;
import org.cmdlink.internal.text.HtmlText;

/**
 * What the check of a site's sources has found, as far as the check of its finished pages needs it.
 *
 * @param report the problems that were reported
 * @param excluded tests whether the user's settings leave out a file's problems
 * @param writtenUrls the URLs of the rewritten links
 * @param script the script that the site has got, if its target needs one
 */
record CheckedSources(
        CheckedProject check,
        Report report,
        Predicate<Path> excluded,
        Set<String> writtenUrls,
        Optional<RuntimeScript> script) {
    /** Matches the start of a link up to the end of its command's name, which no converter changes. */
    private static final Pattern LINK_START = Pattern.compile("\\[=[\\w.:-]++|cmd:[\\w.:-]++");

    /** Matches the escape before that start: a backslash, also one before a Markdown label, or an AsciiDoc passthrough. */
    private static final Pattern ESCAPE =
            Pattern.compile("(?:\\\\(?:\\[[^\\n]{0,200}\\(|link:)?|\\\\]\\(|\\\\\\(|\\+|\\$\\$|pass:[a-z,]*+\\[)$");

    /** Matches the rest of a link whose closing bracket or underscore is escaped. */
    private static final Pattern ESCAPED_END = Pattern.compile("[^\\]\\n]*(?:\\\\[\\[\\]]|]\\\\)");

    /** Returns whether a page's source has a problem like this one, even if that is suppressed, or whether any source has reported it. */
    boolean knows(ReportedProblem problem, Path source) {
        return Stream.concat(
                        report.problems().stream(),
                        documentOf(source).stream().flatMap(document -> document.problems().stream()))
                .anyMatch(known -> known.rule() == problem.rule()
                        && (known.message().equals(problem.message())
                                || known.subject().equals(problem.subject())));
    }

    /** Returns whether a page's source, or a file that it includes, escapes a text that looks like a link. */
    boolean escapes(String text, Path source) {
        Matcher start = LINK_START.matcher(text);
        return start.find()
                && documentOf(source).stream()
                        .flatMap(document -> Stream.concat(
                                Stream.of(document.path()), document.includedFiles().includedLines().keySet().stream()))
                        .flatMap(file -> check.project().reader().readIfPossible(file).stream())
                        .anyMatch(file -> hasEscaped(file.text(), start.group()));
    }

    private Optional<CheckedDocument> documentOf(Path source) {
        return check.document(check.inventory().documentOf(source));
    }

    /** An escape stands before the link, or inside it as a backslash or a character reference. */
    private static boolean hasEscaped(String source, String start) {
        Pattern link = Pattern.compile(Pattern.quote(start));
        String unescaped = HtmlText.unescapeAttribute(source).replace("\\", "");
        return link.matcher(unescaped).results().count()
                        > link.matcher(source).results().count()
                || link.matcher(source)
                        .results()
                        .anyMatch(found -> ESCAPE.matcher(source)
                                        .region(Math.max(0, found.start() - 220), found.start())
                                        .find()
                                || ESCAPED_END
                                        .matcher(source)
                                        .region(found.end(), source.length())
                                        .lookingAt());
    }
}
