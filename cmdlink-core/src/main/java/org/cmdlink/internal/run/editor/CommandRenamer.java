package org.cmdlink.internal.run.editor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.CommandUsageFinder;
import org.cmdlink.internal.project.Project;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds the text to replace when a command is renamed: its declarations, its links and their translations. It refuses a
 * rename that it can't do completely.
 */
public record CommandRenamer(EditorSession session) {
    private static final Pattern ID = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*+");

    /**
     * Returns the command id under the cursor, or empty if there is none.
     *
     * @throws CmdlinkException if the command can't be renamed
     */
    public Optional<SourceSpan> idAt(Source file, int offset) {
        return new Navigation(session).commandAt(file, offset).map(reference -> {
            requireEditableDeclarations(reference);
            return idIn(reference.span(), reference.name());
        });
    }

    /**
     * Returns the spans to replace with the new id.
     *
     * @throws CmdlinkException if the rename would be incomplete or would break something
     */
    public List<SourceSpan> spansToReplace(Source file, int offset, String newId) {
        Navigation navigation = new Navigation(session);
        Navigation.CommandReference reference =
                navigation.commandAt(file, offset).orElseThrow(() -> new CmdlinkException("there is no command here"));
        CommandName name = reference.name();
        CommandName renamed = new CommandName(name.catalog(), newId);
        if (!ID.matcher(newId).matches()) {
            throw new CmdlinkException(Phrases.quote(newId) + " is no id: use letters, digits, '.', '-' and '_'");
        } else if (session.checked()
                .flatMap(project -> project.project().index().find(renamed))
                .isPresent()) {
            throw new CmdlinkException("there is a command '" + renamed + "' already");
        }
        List<ResolvedLink> links = navigation.linksTo(name);
        Map<List<Object>, SourceSpan> occurrences = new LinkedHashMap<>();
        Stream.of(
                        requireEditableDeclarations(reference).stream(),
                        links.stream().map(link -> idIn(link.call().nameSpan(), name)),
                        session.configurationSources()
                                .flatMap(source -> Navigation.NAME_FINDER.findReferences(name, source).stream()),
                        usesOutsideLinks(name))
                .flatMap(spans -> spans)
                .forEach(span -> occurrences.put(List.of(span.source().path(), span.start()), span));
        checkOutcome(occurrences.values(), renamed, links.size());
        return List.copyOf(occurrences.values());
    }

    /** Returns the declarations of a command, or throws if there is none or one is outside the project. */
    private List<SourceSpan> requireEditableDeclarations(Navigation.CommandReference reference) {
        List<SourceSpan> found = new Navigation(session).declarations(reference);
        CommandSpec command = reference.command();
        if (command == null || found.isEmpty()) {
            throw new CmdlinkException("'" + reference.name() + "' is "
                    + (command == null
                            ? "declared nowhere"
                            : "declared by " + command.origin().name()
                                    + ", which does not spell it or can't be edited"));
        }
        Path root = Project.findRoot(session.folder());
        found.stream()
                .filter(span -> !span.source().path().startsWith(root))
                .findFirst()
                .ifPresent(span -> {
                    throw new CmdlinkException("'" + reference.name() + "' is declared outside the project, in "
                            + span.source().name());
                });
        return found;
    }

    /** Returns the uses of the command that hosts find outside links. */
    private Stream<SourceSpan> usesOutsideLinks(CommandName name) {
        Path root = Project.findRoot(session.folder());
        return session.checked().stream()
                .flatMap(project -> project.project().index().facts(CommandUsageFinder.class).stream()
                        .flatMap(uses ->
                                uses.findUsages(name.id(), project.inventory().documents(), session::source)))
                .filter(span -> span.source().path().startsWith(root));
    }

    private static SourceSpan idIn(SourceSpan span, CommandName name) {
        if (!span.text().equals(name.id()) && !span.text().equals(name.toString())) {
            throw new CmdlinkException("the link at " + FilePosition.of(span.source(), span.start())
                    + " does not spell '" + name.id() + "' plainly");
        }
        return span.source().span(span.end() - name.id().length(), span.end());
    }

    /** Applies the rename in memory, and throws if that causes a new problem or leaves fewer links to the command. */
    private void checkOutcome(Collection<SourceSpan> occurrences, CommandName renamed, int linkCount) {
        Map<Path, String> texts = new HashMap<>();
        occurrences.stream()
                .collect(Collectors.groupingBy(span -> span.source().path()))
                .forEach((file, spans) -> texts.put(
                        file,
                        Edit.apply(
                                spans.get(0).source().text(),
                                spans.stream()
                                        .map(span -> span.replaceWith(renamed.id()))
                                        .toList())));
        EditorSession after = session.withTexts(texts);
        Function<ReportedProblem, List<Object>> key =
                problem -> List.of(problem.file(), problem.line(), problem.rule());
        Set<List<Object>> existingProblems =
                session.problems().stream().map(key).collect(Collectors.toSet());
        Optional<String> reason = after.configurationError()
                .map(EditorSession.ConfigurationError::message)
                .or(() -> after.problems().stream()
                        .filter(problem -> !existingProblems.contains(key.apply(problem)))
                        .findFirst()
                        .map(problem -> problem.position() + " would have a new problem: " + problem.message()));
        if (reason.isEmpty() && new Navigation(after).linksTo(renamed).size() < linkCount) {
            reason = Optional.of("some links would no longer be read as links to it");
        }
        if (reason.isPresent()) {
            throw new CmdlinkException("the command can't be renamed whole: " + reason.get());
        }
    }
}
