package org.cmdlink.internal.run.editor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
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
import org.cmdlink.internal.catalog.PackagedCatalog;
import org.cmdlink.internal.project.ProjectLayout;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.FileMessage;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/**
 * Finds the text to replace when a command is renamed. A rename changes every use of the command and nothing else, or it
 * is refused.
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
            return CommandOccurrences.idIn(reference.span(), reference.name());
        });
    }

    /**
     * Returns the spans to replace with the new id.
     *
     * @param others the other projects that the editor has open, which may use the command too
     * @throws CmdlinkException if the rename would be incomplete or would break something
     */
    public List<SourceSpan> spansToReplace(Source file, int offset, String newId, Collection<EditorSession> others) {
        Navigation navigation = new Navigation(session);
        Navigation.CommandReference reference = navigation
                .commandAt(file, offset)
                .orElseThrow(() -> new CmdlinkException("there is no command at the cursor"));
        CommandName name = reference.name();
        CommandName renamed = new CommandName(name.catalog(), newId);
        if (!ID.matcher(newId).matches()) {
            throw new CmdlinkException(
                    Phrases.quote(newId) + " is not a valid id: use letters, digits, '.', '-' and '_'");
        } else if (session.checked()
                .flatMap(project -> project.project().index().find(renamed))
                .isPresent()) {
            throw new CmdlinkException("there is a command '" + renamed + "' already");
        }
        Set<Path> declaringFiles = filesOf(requireEditableDeclarations(reference));
        List<EditorSession> users = Stream.concat(
                        Stream.of(session),
                        others.stream()
                                .filter(other ->
                                        !other.equals(session) && sharesCommand(other, reference, declaringFiles)))
                .toList();
        Map<List<Object>, SourceSpan> occurrences = new LinkedHashMap<>();
        users.stream()
                .flatMap(user -> CommandOccurrences.find(user, name).stream())
                .forEach(span -> occurrences.put(List.of(span.source().path(), span.start()), span));
        Map<Path, String> texts = textsAfter(occurrences.values(), newId);
        users.forEach(user -> checkOutcome(user, texts, name, renamed));
        return List.copyOf(occurrences.values());
    }

    /**
     * Returns whether a name means the same command in another project. It does unless that project declares its own.
     *
     * @throws CmdlinkException if the project links to a name that is too short to tell, and does not import the command
     */
    private static boolean sharesCommand(
            EditorSession other, Navigation.CommandReference reference, Set<Path> declaringFiles) {
        Navigation navigation = new Navigation(other);
        Set<Path> ownFiles = filesOf(navigation.declarations(reference));
        if (!ownFiles.isEmpty()) {
            return !Collections.disjoint(ownFiles, declaringFiles);
        } else if (reference.name().id().contains(".")) {
            return true;
        }
        navigation.linksTo(reference.name()).stream().findFirst().ifPresent(link -> {
            throw new CmdlinkException("the command can't be renamed safely: the link at "
                    + link.span().source().path() + ":" + link.span().line()
                    + " may mean it, but its project does not import it");
        });
        return false;
    }

    private static Set<Path> filesOf(List<SourceSpan> spans) {
        return spans.stream().map(span -> span.source().path()).collect(Collectors.toSet());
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
                                    + ", which does not contain the id literally or can't be edited"));
        }
        if (found.stream().anyMatch(span -> span.source().text().startsWith(PackagedCatalog.EXPORT_HEADER))) {
            throw new CmdlinkException(
                    "'" + reference.name()
                            + "' is declared in Java; rename it there, list the old id under 'replaces', build the module, and run the goal 'fix'");
        }
        Path root = ProjectLayout.of(session.folder()).root();
        found.stream()
                .filter(span -> !span.source().path().startsWith(root))
                .findFirst()
                .ifPresent(span -> {
                    throw new CmdlinkException("'" + reference.name() + "' is declared outside the project, in "
                            + span.source().name());
                });
        return found;
    }

    private static Map<Path, String> textsAfter(Collection<SourceSpan> occurrences, String newId) {
        Map<Path, String> texts = new HashMap<>();
        occurrences.stream()
                .collect(Collectors.groupingBy(span -> span.source().path()))
                .forEach((file, spans) -> texts.put(
                        file,
                        Edit.apply(
                                spans.get(0).source().text(),
                                spans.stream()
                                        .map(span -> span.replaceWith(newId))
                                        .toList())));
        return texts;
    }

    /** Applies the rename in memory, and throws if that causes a new problem or leaves fewer links to the command. */
    private static void checkOutcome(
            EditorSession session, Map<Path, String> texts, CommandName name, CommandName renamed) {
        EditorSession after = session.withTexts(texts);
        Function<ReportedProblem, List<Object>> key =
                problem -> List.of(problem.file(), problem.line(), problem.rule());
        Set<List<Object>> existingProblems =
                session.problems().stream().map(key).collect(Collectors.toSet());
        Optional<String> reason = after.configurationError()
                .map(FileMessage::text)
                .or(() -> after.problems().stream()
                        .filter(problem -> !existingProblems.contains(key.apply(problem)))
                        .findFirst()
                        .map(problem -> problem.position() + " would have a new problem: " + problem.message()));
        if (reason.isEmpty()
                && new Navigation(after).linksTo(renamed).size()
                        < new Navigation(session).linksTo(name).size()) {
            reason = Optional.of("some links would no longer be read as links to it");
        }
        if (reason.isPresent()) {
            throw new CmdlinkException("the command can't be renamed everywhere: " + reason.get());
        }
    }
}
