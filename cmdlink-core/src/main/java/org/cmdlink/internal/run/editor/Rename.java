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
import org.cmdlink.internal.catalog.load.CatalogLoader;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.report.ReportedProblem;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Gives a command another id, in its declarations, its links and their translations. It does all of that or nothing. */
public record Rename(EditorSession session) {
    private static final Pattern ID = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*+");

    /**
     * The id under the cursor, if there is one.
     *
     * @throws CmdlinkException if that command can't be renamed
     */
    public Optional<SourceSpan> idAt(Source file, int offset) {
        return new Navigation(session).commandAt(file, offset).map(named -> {
            declarations(named);
            return idIn(named.place(), named.name());
        });
    }

    /**
     * The places to write a new id in.
     *
     * @throws CmdlinkException with the reason, if that would leave anything undone or broken
     */
    public List<SourceSpan> places(Source file, int offset, String newId) {
        Navigation navigation = new Navigation(session);
        Navigation.Named named =
                navigation.commandAt(file, offset).orElseThrow(() -> new CmdlinkException("there is no command here"));
        CommandName name = named.name();
        CommandName renamed = new CommandName(name.catalog(), newId);
        if (!ID.matcher(newId).matches()) {
            throw new CmdlinkException(Phrases.quote(newId) + " is no id: use letters, digits, '.', '-' and '_'");
        } else if (session.checked()
                .flatMap(project -> project.project().index().find(renamed))
                .isPresent()) {
            throw new CmdlinkException("there is a command '" + renamed + "' already");
        }
        List<ResolvedLink> links = navigation.linksTo(name);
        Map<List<Object>, SourceSpan> places = new LinkedHashMap<>();
        Stream.of(
                        declarations(named).stream(),
                        links.stream().map(link -> idIn(link.written().nameAt(), name)),
                        session.configuration().flatMap(read -> Navigation.NAMES.using(name, read).stream()),
                        besideLinks(name))
                .flatMap(spans -> spans)
                .forEach(span -> places.put(List.of(span.source().path(), span.start()), span));
        checkOutcome(places.values(), renamed, links.size());
        return List.copyOf(places.values());
    }

    private List<SourceSpan> declarations(Navigation.Named named) {
        List<SourceSpan> found = new Navigation(session).declarations(named);
        CommandSpec command = named.command();
        if (command == null || found.isEmpty()) {
            throw new CmdlinkException("'" + named.name() + "' is "
                    + (command == null
                            ? "declared nowhere"
                            : "declared by " + command.origin().name()
                                    + ", which does not spell it or can't be edited"));
        }
        Path top = CatalogLoader.rootAround(session.folder());
        found.stream()
                .filter(span -> !span.source().path().startsWith(top))
                .findFirst()
                .ifPresent(span -> {
                    throw new CmdlinkException("'" + named.name() + "' is declared outside the project, in "
                            + span.source().name());
                });
        return found;
    }

    private Stream<SourceSpan> besideLinks(CommandName name) {
        Path top = CatalogLoader.rootAround(session.folder());
        return session.checked().stream()
                .flatMap(project -> project.project().index().facts(CommandUsageFinder.class).stream()
                        .flatMap(uses -> uses.of(name.id(), project.inventory().documents(), session::source)))
                .filter(span -> span.source().path().startsWith(top));
    }

    private static SourceSpan idIn(SourceSpan place, CommandName name) {
        if (!place.text().equals(name.id()) && !place.text().equals(name.toString())) {
            throw new CmdlinkException("the link at " + FilePosition.of(place.source(), place.start())
                    + " does not spell '" + name.id() + "' plainly");
        }
        return place.source().span(place.end() - name.id().length(), place.end());
    }

    /** Checks the project as it would be. */
    private void checkOutcome(Collection<SourceSpan> places, CommandName renamed, int links) {
        Map<Path, String> texts = new HashMap<>();
        places.stream()
                .collect(Collectors.groupingBy(span -> span.source().path()))
                .forEach((file, spans) -> texts.put(
                        file,
                        Edit.apply(
                                spans.get(0).source().text(),
                                spans.stream()
                                        .map(span -> span.replaceWith(renamed.id()))
                                        .toList())));
        EditorSession after = session.with(texts);
        Function<ReportedProblem, List<Object>> key =
                problem -> List.of(problem.file(), problem.line(), problem.rule());
        Set<List<Object>> known = session.problems().stream().map(key).collect(Collectors.toSet());
        after.fault()
                .map(EditorSession.Fault::message)
                .or(() -> after.problems().stream()
                        .filter(problem -> !known.contains(key.apply(problem)))
                        .findFirst()
                        .map(problem -> problem.position() + " would have a new problem: " + problem.message()))
                .or(() -> Optional.of("some links would no longer be read as links to it")
                        .filter(unused -> new Navigation(after).linksTo(renamed).size() < links))
                .ifPresent(reason -> {
                    throw new CmdlinkException("the command can't be renamed whole: " + reason);
                });
    }
}
