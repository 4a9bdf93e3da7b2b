package org.cmdlink.internal.run.editor;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;
import org.cmdlink.internal.catalog.load.CommandNameFinder;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Leads from a link to its command's declaration, and from either to all its links. */
public record Navigation(EditorSession session) {
    static final CommandNameFinder NAMES = new CommandNameFinder(Registry.VOCABULARY.manifests());

    /** A command, and the place under the cursor that names it. */
    record Named(CommandName name, @Nullable CommandSpec command, SourceSpan place) {}

    /** Plain text about a link. */
    public record Description(SourceSpan link, String text) {}

    /** The command's title and description, and the link's arguments as it gets them. */
    public Optional<Description> describe(Source file, int offset) {
        return linkAt(file, offset).map(link -> {
            CommandSpec command = link.bound().command();
            Stream<String> about = command == null
                    ? Stream.empty()
                    : Stream.concat(Stream.ofNullable(command.title()), Stream.ofNullable(command.description()));
            Stream<String> arguments = link.bound().arguments().stream()
                    .map(argument -> requireNonNullElse(argument.name(), "argument " + (argument.position() + 1)) + ": "
                            + (argument.value() instanceof Value.Prompt prompt
                                    ? "asks for " + prompt.text()
                                    : argument.value().json()));
            return new Description(
                    link.span(),
                    Placeholders.restore(
                            Stream.of(Stream.of(link.bound().name().toString()), about, arguments)
                                    .flatMap(lines -> lines)
                                    .collect(Collectors.joining("\n")),
                            file));
        });
    }

    public List<SourceSpan> definitions(Source file, int offset) {
        return commandAt(file, offset).map(this::declarations).orElse(List.of());
    }

    public List<SourceSpan> references(Source file, int offset, boolean withDeclarations) {
        return commandAt(file, offset).stream()
                .flatMap(named -> Stream.concat(
                        withDeclarations ? declarations(named).stream() : Stream.empty(),
                        linksTo(named.name).stream().map(link -> link.written().nameAt())))
                .toList();
    }

    Optional<Named> commandAt(Source file, int offset) {
        return linkAt(file, offset)
                .map(link -> new Named(
                        link.bound().name(),
                        link.bound().command(),
                        link.written().nameAt()))
                .or(() -> session
                        .checked()
                        .filter(unused -> session.configuration()
                                .anyMatch(read -> read.path().equals(file.path())))
                        .stream()
                        .flatMap(project -> project.project().index().commands().stream())
                        .filter(command -> isAround(file, offset, command.name().id()))
                        .flatMap(command -> Stream.concat(
                                        NAMES.declaring(command.name(), file).stream(),
                                        NAMES.using(command.name(), file).stream())
                                .filter(span -> span.start() <= offset && offset <= span.end())
                                .map(span -> new Named(command.name(), command, span)))
                        .findFirst());
    }

    List<SourceSpan> declarations(Named named) {
        return session.configuration()
                .flatMap(file -> NAMES.declaring(named.name, file).stream())
                .toList();
    }

    /** Each once, however many documents read it. */
    List<ResolvedLink> linksTo(CommandName name) {
        Set<List<Object>> seen = new HashSet<>();
        return session.checked().stream()
                .flatMap(project -> project.mergedResults().links().stream())
                .filter(link -> link.command().equals(name.toString()))
                .map(link -> link.position().path())
                .distinct()
                .flatMap(file -> session.source(file).stream())
                .flatMap(file -> session.links(file, span -> true).stream())
                .filter(link -> link.bound().name().equals(name)
                        && seen.add(
                                List.of(link.span().source().path(), link.span().start())))
                .toList();
    }

    private Optional<ResolvedLink> linkAt(Source file, int offset) {
        return session.links(file, span -> span.start() <= offset && offset <= span.end()).stream()
                .max(Comparator.comparingInt(link -> link.span().start()));
    }

    private static boolean isAround(Source file, int offset, String id) {
        return IntStream.rangeClosed(offset - id.length(), offset)
                .anyMatch(start -> file.text().startsWith(id, start));
    }
}
