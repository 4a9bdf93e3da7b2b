package org.cmdlink.internal.site.sphinx;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.check.PageLink;
import org.cmdlink.internal.check.PageName;
import org.cmdlink.internal.check.PageResolver;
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
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.Source;
import org.cmdlink.internal.text.UnreadableException;

/** The folder of a {@code conf.py}. That file is a document too, for the text that it adds to every page. */
final class SphinxSite implements Site {
    private final Path configuration;
    private final Path folder;
    private final SiteFiles files;
    private final GeneratorHook hook;
    private final Myst myst;
    private final Map<String, Markup> markups = new LinkedHashMap<>();
    private final List<Glob> included;
    private final List<Glob> excluded;
    private final List<Glob> assets;

    SphinxSite(Source source, PythonSettings settings, SiteFiles files) {
        configuration = source.path();
        folder = source.folder();
        this.files = files;
        hook = GeneratorHook.of(
                SphinxSite.class,
                "cmdlink_sphinx.py",
                configuration,
                source.text(),
                output -> "import os, sys; sys.path.append(os.path.abspath(\"" + output
                        + "\")); extensions.append(\"cmdlink_sphinx\")");
        myst = new Myst(settings.texts("myst_enable_extensions"), hook.installed());
        Map<String, String> endings = settings.entries("source_suffix");
        boolean hasMyst = settings.texts("extensions").stream().anyMatch(name -> name.startsWith("myst_"));
        (endings.isEmpty() ? Map.of(".rst", "") : endings)
                .forEach((ending, kind) -> markups.put(
                        ending,
                        hasMyst && (kind.isEmpty() ? ending.equals(".md") : !kind.equals("restructuredtext"))
                                ? myst
                                : ending.equals(".md") ? MarkdownMarkup.FOR_FILES : new RstMarkup()));
        if (hasMyst) {
            markups.putIfAbsent(".md", myst);
        }
        included = globs(settings, "include_patterns");
        excluded = globs(settings, "exclude_patterns");
        assets = globs(settings, "templates_path", "html_static_path", "html_extra_path");
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        if (file.equals(configuration)) {
            return Optional.of((source, context) -> readSettings(source, inPage(file, context)));
        } else if (matches(assets, file)) {
            return files.unchanged(file, hook)
                    .filter(unused -> sourceMarkup(file).isEmpty());
        } else if (matches(excluded, file)) {
            return Optional.empty();
        }
        return isPage(file)
                ? sourceMarkup(file).map(markup -> (source, context) -> markup.read(source, inPage(file, context)))
                : files.stock().apply(file).filter(unused -> sourceMarkup(file).isEmpty());
    }

    @Override
    public PageResolver pages() {
        return new SitePageResolver(files.project(), List.copyOf(markups.keySet())) {
            @Override
            protected Path root(LinkContext around) {
                return folder;
            }

            @Override
            protected boolean isPage(Path source) {
                return SphinxSite.this.isPage(source);
            }

            /** The form of an address is the builder's, which only the command line names. */
            @Override
            protected Optional<PageLink> link(Path source, PageName page, LinkContext around) {
                return Optional.of(PageLink.at(GeneratorHook.PAGE + page.after(stemFrom(folder, source))))
                        .filter(unused -> hook.installed());
            }
        };
    }

    @Override
    public void publish(RewriteOutput output) {
        output.add(hook, this);
    }

    private boolean isPage(Path file) {
        return holds(file)
                && sourceMarkup(file).isPresent()
                && (included.isEmpty() || matches(included, file))
                && !matches(excluded, file)
                && !matches(assets, file);
    }

    private Optional<Markup> sourceMarkup(Path file) {
        return markups.entrySet().stream()
                .filter(entry -> file.toString().endsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Sphinx resolves every include from the page, also one in an included file. */
    private ReadContext inPage(Path page, ReadContext context) {
        return context.resolvingBy((from, path) -> PathText.resolve(
                path.startsWith("/") ? folder : requireNonNull(page.getParent()), path.replaceFirst("^/", "")));
    }

    private ScanResult readSettings(Source source, ReadContext context) {
        ScanResult scan = new ScanResult();
        PythonSettings settings = new PythonSettings(source);
        Stream.of("rst_prolog", "rst_epilog")
                .flatMap(name -> settings.strings(name).stream())
                .forEach(string -> RstMarkup.readEmbedded(string.lines(), context, scan, string::escape));
        for (PythonString string : settings.strings("myst_substitutions")) {
            scan.adapting(() -> myst.read(string.value(), context, scan), link -> link.mapEachEdit(string::escape));
        }
        return scan;
    }

    private boolean matches(List<Glob> globs, Path file) {
        return !globs.isEmpty() && globs.stream().anyMatch(glob -> glob.matches(PathText.relative(folder, file)));
    }

    private static List<Glob> globs(PythonSettings settings, String... names) {
        List<Glob> globs = new ArrayList<>();
        for (String pattern :
                Stream.of(names).flatMap(name -> settings.texts(name).stream()).toList()) {
            try {
                globs.add(Glob.of(pattern));
            } catch (IllegalArgumentException e) {
                throw new UnreadableException(Phrases.quote(pattern) + " is no pattern of paths");
            }
        }
        return globs;
    }
}
