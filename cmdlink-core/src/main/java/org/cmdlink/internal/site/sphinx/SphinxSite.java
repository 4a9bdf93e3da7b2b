package org.cmdlink.internal.site.sphinx;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.markdown.MarkdownMarkup;
import org.cmdlink.internal.markup.rst.RstMarkup;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.site.SitePageResolver;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/**
 * A Sphinx site, which is the folder of a {@code conf.py}. That file is checked as a document too, because
 * {@code rst_prolog}, {@code rst_epilog} and {@code myst_substitutions} add text to the pages.
 *
 * <p>Mirrors {@code Project.discover} and {@code BuildEnvironment.relfn2path} in Sphinx 5.3.0.
 */
final class SphinxSite implements Site {
    private final Path configuration;
    private final Path folder;
    private final SiteFiles files;
    private final GeneratorHook hook;
    private final MystMarkup myst;
    private final Map<String, Markup> markupsBySuffix = new LinkedHashMap<>();
    private final List<Glob> included;
    private final List<Glob> excluded;
    private final List<Glob> assets;
    private final TranslationFolders translations;

    SphinxSite(Source source, SphinxConfiguration settings, SiteFiles files) {
        configuration = source.path();
        folder = PathText.resolve(
                source.folder(),
                files.generatorSettings().get("srcdir").string().orElse("."));
        this.files = files;
        hook = new GeneratorHook(
                "cmdlink_sphinx.py",
                List.of("sphinx_links.py", "sphinx_sources.py"),
                configuration,
                files.isPluginRun() || GeneratorHook.isNamedIn(source.text(), "cmdlink_sphinx", "cmdlink.sphinx"),
                "extensions.append(\"cmdlink.sphinx\")");
        myst = new MystMarkup(settings.texts("myst_enable_extensions"));
        Map<String, String> suffixes = settings.entries("source_suffix");
        boolean hasMyst = settings.texts("extensions").stream().anyMatch(name -> name.startsWith("myst_"));
        (suffixes.isEmpty() ? Map.of(".rst", "") : suffixes)
                .forEach((suffix, fileType) -> markupsBySuffix.put(suffix, markupForSuffix(suffix, fileType, hasMyst)));
        if (hasMyst) {
            markupsBySuffix.putIfAbsent(".md", myst);
        }
        included = globs(settings, "include_patterns");
        excluded = globs(settings, "exclude_patterns");
        assets = globs(settings, "templates_path", "html_static_path", "html_extra_path");
        translations = new TranslationFolders(
                (settings.has("locale_dirs") ? settings.texts("locale_dirs") : List.of("locales"))
                        .stream().map(path -> PathText.resolve(folder, path)).toList(),
                files.generatorSettings().get("language").string().orElse(""));
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public boolean contains(Path file) {
        return file.startsWith(folder)
                || file.equals(configuration)
                || translations.domainOf(file).isPresent();
    }

    @Override
    public List<Path> documentFolders() {
        return Stream.concat(Stream.of(folder), translations.folders().stream()).toList();
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        Optional<String> domain = translations.domainOf(file);
        if (domain.isPresent()) {
            return Optional.of(forExtension(new TranslationMarkup(this, domain.get())));
        } else if (file.equals(configuration)) {
            return Optional.of(forExtension((source, context) -> readSettings(source, contextForPage(file, context))));
        } else if (matches(assets, file)) {
            return sourceMarkup(file).isEmpty() ? files.staticFileMarkup(file, hook) : Optional.empty();
        } else if (matches(excluded, file)) {
            return Optional.empty();
        } else if (isPage(file)) {
            return sourceMarkup(file)
                    .map(markup -> forExtension((source, context) -> markup.read(source, contextForPage(file, context)))
                            .mapOccurrences(StandInLinks::withLineBreaksKept));
        }
        return sourceMarkup(file).isEmpty() && !files.isPluginRun()
                ? files.defaultMarkup().apply(file)
                : Optional.empty();
    }

    @Override
    public PageResolver pageResolver() {
        return new SitePageResolver(files.project(), List.copyOf(markupsBySuffix.keySet())) {
            @Override
            protected Path siteRoot(LinkContext context) {
                return folder;
            }

            @Override
            protected boolean isPage(Path source) {
                return SphinxSite.this.isPage(source);
            }

            /**
             * Leaves the URL to the hook, if that is installed. The URL depends on the builder ({@code page.html} or
             * {@code page/}), which is chosen on Sphinx's command line.
             */
            @Override
            protected Optional<PageLink> linkTo(Path source, PageName page, LinkContext context) {
                return hook.installed()
                        ? Optional.of(PageLink.ofUrl(
                                GeneratorHook.PAGE_URL_PREFIX + page.toUrl(relativeStem(folder, source))))
                        : Optional.empty();
            }
        };
    }

    @Override
    public void addToOutput(RewriteOutput output) {
        output.add(hook, this);
        output.editsByLink().forEach((file, links) -> {
            String text = output.textOf(file);
            List<String> pairs = links.stream()
                    .flatMap(edits -> StandInLinks.rewrittenAndOriginal(text, edits).stream())
                    .map(pair -> Json.array(pair.stream().map(Json::quote).toList()))
                    .distinct()
                    .toList();
            output.describe(file, "originals", Json.array(pairs));
            List<Edit> appended = output.edits().getOrDefault(file, Set.of()).stream()
                    .filter(edit -> edit.start() == text.length())
                    .map(edit -> Edit.insert(0, edit.text()))
                    .toList();
            output.describe(file, "definitions", Json.quote(Edit.apply("", appended)));
            translations.pathOf(file).ifPresent(path -> output.describe(file, "translation", Json.quote(path)));
        });
    }

    /** Makes a markup write its links for cmdlink's extension, if the site uses that. */
    private Markup forExtension(Markup markup) {
        return hook.installed() ? markup.mapOccurrences(StandInLinks::withStandInUrl) : markup;
    }

    /** Returns the markup for an entry of {@code source_suffix}. The file type is empty if the entry names none. */
    private Markup markupForSuffix(String suffix, String fileType, boolean hasMyst) {
        if (hasMyst && (fileType.isEmpty() ? suffix.equals(".md") : !fileType.equals("restructuredtext"))) {
            return myst;
        }
        return suffix.equals(".md") ? MarkdownMarkup.FOR_FILES : new RstMarkup();
    }

    /** Returns the source file at a path below the site's folder, if there is one. */
    Optional<Path> existingSource(String path) {
        return files.project()
                .resolve(folder, path)
                .filter(file -> file.startsWith(folder) && sourceMarkup(file).isPresent() && Files.isRegularFile(file));
    }

    /** Returns the page of a text domain's name, or else the first page in the folder of that name, or else the site's index. */
    Path firstPageOf(String domain) {
        Stream<Path> inFolder = files.project().resolve(folder, domain).stream()
                .flatMap(subfolder -> files.project().listings().entries(subfolder).stream());
        return Stream.of(pagesNamed(domain), inFolder.filter(this::isPage), pagesNamed("index"))
                .flatMap(pages -> pages)
                .findFirst()
                .orElse(folder.resolve("index.rst"));
    }

    private Stream<Path> pagesNamed(String name) {
        return markupsBySuffix.keySet().stream().flatMap(suffix -> existingSource(name + suffix).stream());
    }

    private boolean isPage(Path file) {
        return file.startsWith(folder)
                && sourceMarkup(file).isPresent()
                && (included.isEmpty() || matches(included, file))
                && !matches(excluded, file)
                && !matches(assets, file);
    }

    /** Returns the markup for the file's suffix, or empty if Sphinx does not treat such files as sources. */
    Optional<Markup> sourceMarkup(Path file) {
        return markupsBySuffix.entrySet().stream()
                .filter(entry -> file.toString().endsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /**
     * Returns a context that resolves includes as Sphinx does: relative to the page, even inside an included file, or
     * to the site's folder if the path starts with {@code /}.
     */
    private ReadContext contextForPage(Path page, ReadContext context) {
        return context.withPathResolver((from, path) -> Optional.of(PathText.resolve(
                path.startsWith("/") ? folder : requireNonNull(page.getParent()), path.replaceFirst("^/", ""))));
    }

    private ScanResult readSettings(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        SphinxConfiguration settings = new SphinxConfiguration(source, Json.Literal.ABSENT);
        Stream.of("rst_prolog", "rst_epilog")
                .flatMap(name -> settings.strings(name).stream())
                .forEach(string -> RstMarkup.readEmbedded(string.lines(), context, scan, string::escape));
        for (PythonString string : settings.strings("myst_substitutions")) {
            scan.mapOccurrencesAddedBy(
                    () -> myst.read(string.value(), context, scan), link -> link.mapEachEdit(string::escape));
        }
        return scan;
    }

    private boolean matches(List<Glob> globs, Path file) {
        return !globs.isEmpty() && globs.stream().anyMatch(glob -> glob.matches(PathText.relative(folder, file)));
    }

    private static List<Glob> globs(SphinxConfiguration settings, String... names) {
        List<Glob> globs = new ArrayList<>();
        for (String pattern :
                Stream.of(names).flatMap(name -> settings.texts(name).stream()).toList()) {
            try {
                globs.add(Glob.of(pattern));
            } catch (IllegalArgumentException e) {
                throw new UnreadableException(Phrases.quote(pattern) + " is not a valid path pattern");
            }
        }
        return globs;
    }

    /** Sphinx's command line chooses the output folder, so it is recognized by the usual name or by its {@code .buildinfo}. */
    @Override
    public List<Path> outputFolders() {
        Stream<Path> marked = files.all().stream()
                .filter(file -> file.endsWith(".buildinfo"))
                .map(file -> requireNonNull(file.getParent()));
        return Stream.concat(Stream.of(folder.resolve("_build")), marked).toList();
    }
}
