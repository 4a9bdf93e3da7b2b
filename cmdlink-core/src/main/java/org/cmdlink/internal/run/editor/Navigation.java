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
import org.cmdlink.internal.catalog.NamesInSource;
import org.cmdlink.internal.catalog.load.CommandNameFinder;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.Placeholders;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Implements the editor features hover, go to definition and find references for commands. */
public record Navigation(EditorSession session) {
    static final CommandNameFinder NAME_FINDER = new CommandNameFinder(Registry.CATALOG_SCHEMA.manifests());

    /** A command name under the cursor. {@code command} is null if the name is not declared. */
    record CommandReference(CommandName name, @Nullable CommandSpec command, SourceSpan span) {}

    /** The plain text to show when the user hovers over a link. */
    public record Description(SourceSpan link, String text) {}

    /**
     * Describes the link at an offset: the command's name, title and description, and the arguments that it receives.
     * Returns empty if there is no link.
     */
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
                .flatMap(reference -> Stream.concat(
                        withDeclarations ? declarations(reference).stream() : Stream.empty(),
                        linksTo(reference.name).stream().map(link -> link.call().nameSpan())))
                .toList();
    }

    Optional<CommandReference> commandAt(Source file, int offset) {
        return linkAt(file, offset)
                .map(link -> new CommandReference(
                        link.bound().name(), link.bound().command(), link.call().nameSpan()))
                .or(() -> commandInConfigurationAt(file, offset));
    }

    /** Returns the command that a catalog or manifest names at an offset, or empty if there is none. */
    private Optional<CommandReference> commandInConfigurationAt(Source file, int offset) {
        Optional<CheckedProject> checked = session.checked();
        if (checked.isEmpty()
                || session.configurationSources()
                        .noneMatch(source -> source.path().equals(file.path()))) {
            return Optional.empty();
        }
        return checked.get().project().index().commands().stream()
                .filter(command -> occursAt(file, offset, command.name().id()))
                .flatMap(command -> Stream.concat(
                                declarationsIn(file, command.name()),
                                NAME_FINDER.findReferences(command.name(), file).stream())
                        .filter(span -> span.start() <= offset && offset <= span.end())
                        .map(span -> new CommandReference(command.name(), command, span)))
                .findFirst();
    }

    List<SourceSpan> declarations(CommandReference reference) {
        return session.configurationSources()
                .flatMap(file -> declarationsIn(file, reference.name))
                .toList();
    }

    /** Returns where a catalog, a manifest or a source file of the application declares a command. */
    Stream<SourceSpan> declarationsIn(Source file, CommandName name) {
        Stream<SourceSpan> imported = session.checked().stream()
                .flatMap(project -> project.project().index().facts(NamesInSource.class).stream())
                .filter(names -> names.file().equals(file.path()))
                .flatMap(names -> names.declarationsOf(name, file).stream());
        return Stream.concat(imported, NAME_FINDER.findDeclarations(name, file).stream());
    }

    /** Returns the links to a command. Each link is returned once, even if several documents include it. */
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

    /** Returns whether {@code id} occurs in the text at a range that contains or touches the offset. */
    private static boolean occursAt(Source file, int offset, String id) {
        return IntStream.rangeClosed(offset - id.length(), offset)
                .anyMatch(start -> file.text().startsWith(id, start));
    }
}
