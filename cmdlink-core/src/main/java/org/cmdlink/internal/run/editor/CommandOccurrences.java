package org.cmdlink.internal.run.editor;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandUsageFinder;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.host.Host;
import org.cmdlink.internal.io.walk.FolderWalk;
import org.cmdlink.internal.project.Registry;
import org.cmdlink.internal.report.FilePosition;
import org.cmdlink.internal.run.CheckedProject;
import org.cmdlink.internal.run.ResolvedLink;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.SourceSpan;

/** Finds every place in one project that names a command. It refuses to guess about a place that may or may not. */
final class CommandOccurrences {
    /** Matches the names of the files whose quoted strings may be read by a program. Prose only mentions a command. */
    private static final Pattern CODE_OR_DATA = Pattern.compile(
            "(?i)(?!package-lock).*\\.(?:jsonc?|tour|code-workspace|xml|e4xmi|ya?ml|toml|x?html?|[cm]?[jt]sx?|vue|svelte|java|kt|groovy|scala|xtend|py|rb|rs|go|cs|fs|lua)");

    private static final IdPattern QUOTED = new IdPattern("[\"'`]-?(%1$s)[\"'`]");

    private final EditorSession session;
    private final CheckedProject project;
    private final CommandName name;
    private final Path root;
    private final List<CommandUsageFinder> finders;
    private final Map<Start, SourceSpan> certain = new LinkedHashMap<>();
    private final Map<Start, String> doubts = new LinkedHashMap<>();
    private final Set<Start> namesakes = new HashSet<>();

    private record Start(Path file, int offset) {
        static Start of(SourceSpan span) {
            return new Start(span.source().path(), span.start());
        }
    }

    private CommandOccurrences(EditorSession session, CheckedProject project, CommandName name) {
        this.session = session;
        this.project = project;
        this.name = name;
        root = project.project().root();
        finders = project.project().index().services().usageFinders();
    }

    /**
     * Returns the spans of the command's id, without a catalog's name before it.
     *
     * @throws CmdlinkException with the first place that is in doubt
     */
    static List<SourceSpan> find(EditorSession session, CommandName name) {
        return session.checked()
                .map(project -> new CommandOccurrences(session, project, name).findAll())
                .orElse(List.of());
    }

    /**
     * Returns the id in a link's name.
     *
     * @throws CmdlinkException if the link has it in another form, such as with escapes
     */
    static SourceSpan idIn(SourceSpan span, CommandName name) {
        if (!isPlain(span, name)) {
            throw new CmdlinkException("the link at " + FilePosition.of(span.source(), span.start())
                    + " does not spell '" + name.id() + "' plainly");
        }
        return span.source().span(span.end() - name.id().length(), span.end());
    }

    private static boolean isPlain(SourceSpan span, CommandName name) {
        return span.text().equals(name.id()) || span.text().equals(name.toString());
    }

    private List<SourceSpan> findAll() {
        for (ResolvedLink link : new Navigation(session).linksTo(name)) {
            // A link in source code may take its id from a constant, which is found with the code's other strings.
            SourceSpan span = link.call().nameSpan();
            // Other links have no name at all, because the catalog binds their form to the command.
            if (link.call().namePrefix() != null
                    && (isPlain(span, name) || !isCovered(span.source().path()))) {
                add(idIn(span, name));
            }
        }
        List<Source> configuration = session.configurationSources().toList();
        for (Source source : configuration) {
            new Navigation(session).declarationsIn(source, name).forEach(this::add);
            Navigation.NAME_FINDER.findReferences(name, source).forEach(this::add);
            Navigation.NAME_FINDER.findNamesakes(name, source).forEach(span -> namesakes.add(Start.of(span)));
        }
        for (CommandUsageFinder finder : finders) {
            for (CommandUsageFinder.Usage usage : finder.findUsages(
                    name.id(), !namesakes.isEmpty(), project.inventory().documents(), session::source)) {
                if (usage.doubt().isEmpty()) {
                    add(usage.span());
                } else {
                    doubt(usage.span(), usage.doubt());
                }
            }
        }
        otherFiles(configuration).flatMap(file -> session.source(file).stream()).forEach(this::searchText);
        doubts.keySet().removeAll(certain.keySet());
        doubts.values().stream().findFirst().ifPresent(doubt -> {
            throw new CmdlinkException("the command can't be renamed safely: " + doubt);
        });
        return List.copyOf(certain.values());
    }

    /** Returns the files that may name a command, including the editor's own settings, which lie in a hidden folder. */
    private Stream<Path> otherFiles(List<Source> configuration) {
        Stream<Path> editorFiles = Stream.concat(
                        Stream.of(session.folder()), configuration.stream().map(Source::folder))
                .flatMap(folder -> project.project().files().listings().entries(folder.resolve(".vscode")).stream());
        Set<Path> documents = Set.copyOf(project.inventory().documents());
        return Stream.concat(project.inventory().files().stream().map(FolderWalk.FoundFile::file), editorFiles)
                .filter(file -> documents.contains(file) || isCodeOrData(file))
                .distinct();
    }

    /** Finds the references that are the same in every file, and doubts each other string that equals the id. */
    private void searchText(Source file) {
        for (IdPattern pattern : Registry.fromAllHosts(Host::commandReferences)) {
            pattern.find(name.toString(), file).forEach(span -> add(idIn(span, name)));
        }
        if (isCodeOrData(file.path())
                && !isCovered(file.path())
                && !file.path().equals(project.project().settings().catalog())) {
            Stream.of(name.id(), name.toString())
                    .flatMap(text -> QUOTED.find(text, file).stream())
                    .map(span -> idIn(span, name))
                    .filter(span -> !namesakes.contains(Start.of(span)))
                    .forEach(span -> doubt(span, "cmdlink can't tell whether it names the command"));
        }
    }

    private static boolean isCodeOrData(Path file) {
        return CODE_OR_DATA.matcher(PathText.name(file)).matches();
    }

    private boolean isCovered(Path file) {
        return finders.stream().anyMatch(finder -> finder.covers(file));
    }

    private void add(SourceSpan span) {
        if (span.source().path().startsWith(root)) {
            certain.putIfAbsent(Start.of(span), span);
        }
    }

    private void doubt(SourceSpan span, String reason) {
        if (span.source().path().startsWith(root)) {
            doubts.putIfAbsent(
                    Start.of(span),
                    "see the string at " + FilePosition.of(span.source(), span.start()) + "; " + reason);
        }
    }
}
