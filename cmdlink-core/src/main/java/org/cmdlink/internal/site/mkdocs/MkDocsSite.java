package org.cmdlink.internal.site.mkdocs;

import java.nio.file.Files;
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

/**
 * An MkDocs site: the {@code docs_dir} of a {@code mkdocs.yml}, and the theme's {@code custom_dir}. The choice of
 * published files mirrors {@code mkdocs.structure.files.get_files} in MkDocs 1.4.2, plus the {@code exclude_docs}
 * setting of later versions.
 */
final class MkDocsSite implements Site {
    private static final List<String> FILE_EXTENSIONS = List.of(".md", ".markdown", ".mdown", ".mkdn", ".mkd");

    /** A path prefix that tells the hook to read a snippet from its source, because it is shown as code. */
    private static final String CODE_SAMPLE_PREFIX = "././";

    private final Path folder;
    private final Path outputFolder;
    private final MountedFolders mounts;
    private final List<Path> themeFolders;
    private final SiteFiles files;
    private final GeneratorHook hook;
    private final GitStyleExclusions excluded;
    private final PageSelection selection;
    private final boolean useDirectoryUrls;
    private final PythonMarkdownMarkup markdown;

    MkDocsSite(MkDocsConfiguration configuration, SiteFiles files) {
        Path configurationFolder = configuration.source().folder();
        this.files = files;
        folder = PathText.resolve(
                configurationFolder, configuration.get("docs_dir").string().orElse("docs"));
        outputFolder = PathText.resolve(
                configurationFolder, configuration.get("site_dir").string().orElse("site"));
        mounts = new MountedFolders(configuration, folder, files);
        themeFolders = configuration.get("theme").get("custom_dir").strings().stream()
                .map(path -> PathText.resolve(configurationFolder, path))
                .toList();
        hook = new GeneratorHook(
                "cmdlink_mkdocs.py",
                List.of("mkdocs_links.py"),
                configuration.source().path(),
                files.isPluginRun()
                        || configuration.optionsByName("plugins").containsKey("cmdlink")
                        || configuration.get("hooks").strings().stream()
                                .anyMatch(path -> path.contains("cmdlink_mkdocs")),
                "plugins: [cmdlink]");
        excluded = new GitStyleExclusions(
                ".*\n/templates/\n" + configuration.get("exclude_docs").string().orElse(""));
        selection = new PageSelection(configuration, files);
        useDirectoryUrls = !configuration.get("use_directory_urls").compact().equals("false");
        Map<String, Json> extensions = configuration.extensions();
        Json snippets = extensions.getOrDefault("snippets", Json.Literal.ABSENT);
        // Snippet paths are relative to MkDocs's working folder, which is nearly always the configuration's folder.
        List<Path> snippetFolders = Stream.concat(snippets.get("base_path").strings().stream(), Stream.of("."))
                .map(path -> PathText.resolve(configurationFolder, path))
                .distinct()
                .toList();
        Json include = extensions.get("markdown_include.include");
        Path includeFolder = include == null
                ? null
                : PathText.resolve(
                        configurationFolder, include.get("base_path").string().orElse("."));
        markdown = new PythonMarkdownMarkup(
                extensions.keySet(),
                snippetFolders,
                snippets.get("auto_append").strings(),
                includeFolder,
                configuration.optionsByName("plugins").containsKey("macros"));
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public boolean contains(Path file) {
        return isInDocs(file) || themeFolders.stream().anyMatch(file::startsWith);
    }

    @Override
    public List<Path> documentFolders() {
        return Stream.concat(Stream.of(folder), mounts.folders().stream()).toList();
    }

    @Override
    public List<Path> outputFolders() {
        return List.of(outputFolder);
    }

    @Override
    public List<Path> mountedConfigurations() {
        return mounts.configurations();
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        if (isInDocs(file) && (!isPublished(file) || (isMarkdown(file) && selection.isSkipped(nameOf(file), file)))) {
            return Optional.empty();
        }
        return isPublished(file) && isMarkdown(file) ? Optional.of(markdown) : files.staticFileMarkup(file, hook);
    }

    @Override
    public PageResolver pageResolver() {
        return new SitePageResolver(
                files.project(),
                Stream.concat(FILE_EXTENSIONS.stream(), Stream.of(".html")).toList()) {
            @Override
            protected Path siteRoot(LinkContext context) {
                return folder;
            }

            @Override
            protected boolean isPage(Path source) {
                return isPublished(source);
            }

            @Override
            protected Stream<Path> findPages(Path from, String name) {
                Optional<Path> generated = files.project()
                        .resolve(mounts.toSitePath(from), name + ".md")
                        .filter(page -> selection.isBuilt(PathText.relative(folder, page)));
                return Stream.concat(findFiles(from, name), generated.stream());
            }

            /** Resolves the name in the merged site, and then looks in the folder that is mounted there. */
            private Stream<Path> findFiles(Path from, String name) {
                if (mounts.folders().isEmpty()) {
                    return super.findPages(from, name);
                }
                return files.project().resolve(mounts.toSitePath(from), name).stream()
                        .flatMap(sitePath -> {
                            Path docs = mounts.childAt(sitePath).orElse(folder);
                            return super.findPages(docs, PathText.relative(mounts.toSitePath(docs), sitePath));
                        });
            }

            /**
             * Offers both a URL and a relative source path for MkDocs to resolve. A snippet can be included in pages at
             * any depth, so a link in one leaves the URL to the hook, if that is installed. So does a link to a page without a file.
             */
            @Override
            protected Optional<PageLink> linkTo(Path file, PageName page, LinkContext context) {
                Path source = mounts.toSitePath(file);
                Path pageFolder = mounts.toSitePath(context.pageFolder());
                Optional<String> url = Optional.empty();
                if (hook.installed()) {
                    url = Optional.of(GeneratorHook.PAGE_URL_PREFIX + page.toUrl(PathText.relative(folder, source)));
                } else if (!useDirectoryUrls) {
                    url = Optional.of(page.toUrl(relativeStem(pageFolder, source) + ".html"));
                }
                String path = PathText.relative(pageFolder, source);
                boolean leftToHook =
                        hook.installed() && (!context.file().equals(context.page()) || !Files.exists(file));
                return Optional.of(new PageLink(url, leftToHook ? Optional.empty() : Optional.of(page.toUrl(path))));
            }
        };
    }

    @Override
    public void addToOutput(RewriteOutput output) {
        output.fileReferences(this)
                .filter(output::showsRewritten)
                .toList()
                .forEach(sample ->
                        output.addEdit(sample.includingFile(), Edit.insert(sample.start(), CODE_SAMPLE_PREFIX)));
        output.add(hook, this);
    }

    private boolean isPublished(Path file) {
        return isInDocs(file) && !excluded.excludes(nameOf(file)) && !selection.isOmittedDraft(nameOf(file), file);
    }

    private String nameOf(Path file) {
        return PathText.relative(folder, mounts.toSitePath(file));
    }

    private boolean isInDocs(Path file) {
        return mounts.toSitePath(file).startsWith(folder);
    }

    private static boolean isMarkdown(Path file) {
        return FILE_EXTENSIONS.stream().anyMatch(file.toString()::endsWith);
    }
}
