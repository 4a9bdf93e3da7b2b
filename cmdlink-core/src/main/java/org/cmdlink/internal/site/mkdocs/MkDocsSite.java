package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.io.git.GitStyleExclusions;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SitePageResolver;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;

/** The documents' folder of a {@code mkdocs.yml}. */
final class MkDocsSite implements Site {
    private static final List<String> ENDINGS = List.of(".md", ".markdown", ".mdown", ".mkdn", ".mkd");

    /** Tells the hook that a snippet is a sample, which it must take from its source. */
    private static final String AS_WRITTEN = "././";

    private final Path folder;
    private final List<Path> overrides;
    private final SiteFiles files;
    private final GeneratorHook hook;
    private final GitStyleExclusions excluded;
    private final boolean directoryAddresses;
    private final PythonMarkdown markdown;

    MkDocsSite(Configuration configuration, SiteFiles files) {
        Path top = configuration.source().folder();
        this.files = files;
        folder = files.resolve(top, configuration.get("docs_dir").string().orElse("docs"));
        overrides = configuration.get("theme").get("custom_dir").strings().stream()
                .map(path -> files.resolve(top, path))
                .toList();
        hook = GeneratorHook.of(
                MkDocsSite.class,
                "cmdlink_mkdocs.py",
                configuration.source().path(),
                String.join(" ", configuration.get("hooks").strings()),
                output -> "hooks: [" + output + "/cmdlink_mkdocs.py]");
        excluded = new GitStyleExclusions(
                ".*\n/templates/\n" + configuration.get("exclude_docs").string().orElse(""));
        directoryAddresses = !configuration.get("use_directory_urls").compact().equals("false");
        Map<String, Json> extensions = configuration.extensions();
        Json snippets = extensions.getOrDefault("snippets", Json.Literal.ABSENT);
        // Snippets are looked for from the working folder, which is nearly always that of the configuration.
        List<Path> bases = Stream.concat(snippets.get("base_path").strings().stream(), Stream.of("."))
                .map(path -> files.resolve(top, path))
                .distinct()
                .toList();
        markdown = new PythonMarkdown(
                extensions.keySet(),
                bases,
                snippets.get("auto_append").strings(),
                configuration.named("plugins").containsKey("macros"));
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public boolean holds(Path file) {
        return file.startsWith(folder) || overrides.stream().anyMatch(file::startsWith);
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        if (file.startsWith(folder) && !isPublished(file)) {
            return Optional.empty();
        }
        return isPublished(file) && isMarkdown(file) ? Optional.of(markdown) : files.unchanged(file, hook);
    }

    @Override
    public PageResolver pages() {
        return new SitePageResolver(
                files.project(),
                Stream.concat(ENDINGS.stream(), Stream.of(".html")).toList()) {
            @Override
            protected Path root(LinkContext around) {
                return folder;
            }

            @Override
            protected boolean isPage(Path source) {
                return isPublished(source);
            }

            /** A snippet may end up in pages of any depth, so there only the hook can tell the way. */
            @Override
            protected Optional<PageLink> link(Path source, PageName page, LinkContext around) {
                Optional<String> late = Optional.of(GeneratorHook.PAGE + page.after(PathText.relative(folder, source)))
                        .filter(unused -> hook.installed());
                String path = PathText.relative(around.pageFolder(), source);
                return Optional.of(new PageLink(
                        late.or(() -> Optional.of(page.after(stemFrom(around.pageFolder(), source) + ".html"))
                                .filter(unused -> !directoryAddresses)),
                        Optional.of(page.after(path))
                                .filter(unused ->
                                        late.isEmpty() || around.file().equals(around.page()))));
            }
        };
    }

    @Override
    public void publish(RewriteOutput output) {
        output.fileReferences(this)
                .filter(output::showsRewritten)
                .toList()
                .forEach(sample -> output.edit(sample.in(), Edit.insert(sample.start(), AS_WRITTEN)));
        output.add(hook, this);
    }

    private boolean isPublished(Path file) {
        return file.startsWith(folder) && !excluded.match(PathText.relative(folder, file));
    }

    private static boolean isMarkdown(Path file) {
        return ENDINGS.stream().anyMatch(file.toString()::endsWith);
    }
}
